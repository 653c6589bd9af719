package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PointerRows;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Draws a matrix in a frame, with headings and pointers above it and to its left. */
final class MatrixDrawing {
    private static final int WIDEST_EVEN = 6;
    private static final int LONGEST = 16;

    private final MatrixModel matrix;
    private final Room room;
    private final Map<Long, StyledText> rowNames;
    private final boolean headed;
    private final boolean framed;
    private final List<Window.Part> rows;
    private final Map<Integer, Integer> widths = new HashMap<>();

    MatrixDrawing(MatrixModel matrix, Room room) {
        this.matrix = matrix;
        this.room = room;
        rowNames = new TreeMap<>(matrix.rowPointers.pointers());
        int free = room.height() - (matrix.columnPointers.hasPointers() && room.height() > 1 ? 1 : 0);
        headed = (matrix.columnHeadings == null || matrix.columnHeadings.length() > 0) && free > 1;
        free -= headed ? 1 : 0;
        framed = free >= matrix.rows.size() + 2 || (free < matrix.rows.size() && free >= 12);
        rows = Window.choose(
                matrix.rows.size(),
                free - (framed ? 2 : 0),
                1,
                row -> 1,
                focus(matrix.rowPointers, cell -> cell / matrix.columns));
    }

    Picture draw() {
        int nameWidth =
                rows.stream().mapToInt(row -> pointerAt(row).width()).max().orElse(0);
        int headingWidth =
                rows.stream().mapToInt(row -> rowHeading(row).width()).max().orElse(0);
        int left = nameWidth + headingWidth;
        int free = room.width() - left - 3;
        long[] focus = focus(matrix.columnPointers, cell -> cell % matrix.columns);
        int widest = Window.choose(matrix.columns, free / 2, 0, column -> 1, focus).stream()
                .filter(part -> !part.isGap())
                .mapToInt(part -> width(part.index()))
                .reduce(1, Math::max);
        int even = widest <= WIDEST_EVEN ? widest : 1;
        boolean padded = Window.fits(matrix.columns, free + 1, column -> Math.max(even, width(column)) + 2);
        IntUnaryOperator size = column -> Math.max(even, width(column)) + (padded ? 2 : 1);
        int gapWidth = Labels.count(matrix.columns).length() + 2;
        List<Window.Part> columns = Window.choose(matrix.columns, padded ? free + 1 : free, gapWidth, size, focus);
        int[] starts = new int[columns.size() + 1];
        starts[0] = left + 1;
        for (int i = 0; i < columns.size(); i++) {
            starts[i + 1] = starts[i]
                    + (columns.get(i).isGap()
                            ? gapWidth
                            : size.applyAsInt(columns.get(i).index()));
        }
        int after = padded ? 1 : 0;
        int right = starts[columns.size()] + 1 - after;
        PointerRows pointers = columnPointers(columns, starts, after, right + 1);
        int body = (headed ? 1 : 0) + rows.size() + (framed ? 2 : 0);
        int pointerRows = Math.max(0, Math.min(pointers.rows(), room.height() - body));
        int top = pointerRows + (headed ? 1 : 0) + (framed ? 1 : 0);
        Picture picture = new Picture(pointers.width(), pointerRows + body, room);
        picture.wantsWidth |= !padded;
        picture.wantsHeight |= !framed || rows.stream().anyMatch(Window.Part::isGap);
        pointers.draw(picture, pointerRows - 1, pointerRows, -1);
        if (framed) {
            picture.frame(left, top - 1, right - left + 1, rows.size() + 2, Styles.FAINT);
        }
        for (int i = 0; headed && i < columns.size(); i++) {
            Window.Part column = columns.get(i);
            StyledText heading =
                    column.isGap() ? StyledText.of("+" + Labels.count(column.hidden())) : columnHeading(column.index());
            picture.text(starts[i + 1] - after - heading.width(), pointerRows, heading, Styles.FAINT);
        }
        for (int r = 0; r < rows.size(); r++) {
            Window.Part row = rows.get(r);
            int y = top + r;
            picture.text(nameWidth - pointerAt(row).width(), y, pointerAt(row), Styles.POINTER);
            picture.text(left - rowHeading(row).width(), y, rowHeading(row), Styles.FAINT);
            picture.put(left, y, '│', Styles.FAINT);
            picture.put(right, y, '│', Styles.FAINT);
            if (row.isGap()) {
                String notice = "⋮ " + Labels.count(row.hidden()) + (row.hidden() == 1 ? " row" : " rows");
                picture.text(left + 2, y, Labels.line(notice, right - left - 2), Styles.FAINT);
            }
            for (int i = 0; !row.isGap() && i < columns.size(); i++) {
                if (columns.get(i).isGap()) {
                    picture.put(starts[i + 1] - 2, y, '…', Styles.FAINT);
                } else if (matrix.has(row.index(), columns.get(i).index())) {
                    cell(
                            picture,
                            starts[i] + 1,
                            y,
                            starts[i + 1] - starts[i] - 1 - after,
                            padded,
                            row.index(),
                            columns.get(i).index());
                }
            }
        }
        return picture;
    }

    private void cell(Picture picture, int x, int y, int width, boolean padded, int row, int column) {
        Style style =
                matrix.styles.isEmpty() ? Style.NONE : matrix.styles.get(row).get(column);
        long cell = matrix.cell(row, column);
        if (matrix.bars == null) {
            StyledText text = matrix.rows.get(row).text(column, LONGEST);
            String side = padded ? " " : "";
            picture.text(
                    x - side.length(),
                    y,
                    StyledText.of(side, " ".repeat(width - text.width()), text, side),
                    matrix.marks.style(cell, style));
            return;
        }
        double value = matrix.rows.get(row).number(column);
        Color mark = matrix.marks.color(cell);
        if (!Double.isNaN(value)) {
            // Seven eighths at most, so that the bars of two rows do not join.
            int eighths = (int) Math.ceil(7 * matrix.bars.share(value));
            char glyph = eighths == 0 ? '_' : BarDrawing.EIGHTHS.charAt(eighths);
            picture.repeat(x, y, width, glyph, mark == null ? Styles.BAR.layer(style) : style.color(mark));
        }
    }

    private PointerRows columnPointers(List<Window.Part> columns, int[] starts, int after, int width) {
        PointerRows pointers = new PointerRows(width, '▼');
        matrix.columnPointers.pointers().forEach((index, name) -> {
            if (index < 0 || index >= matrix.columns) {
                pointers.addOutside(name, index);
            }
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).holds(index)) {
                    pointers.add(
                            starts[i + 1] - after - 1,
                            columns.get(i).isGap() ? StyledText.of(name, "=" + index) : name);
                }
            }
        });
        return pointers;
    }

    /** A pointer whose row is not in view says its index. */
    private StyledText pointerAt(Window.Part row) {
        List<CharSequence> names = new ArrayList<>();
        rowNames.forEach((index, name) -> {
            if (row.holds(Math.max(0, Math.min(matrix.rows.size() - 1, index)))) {
                names.add(
                        row.isGap() || index != row.index()
                                ? StyledText.of(name, "=" + index)
                                : StyledText.of(name, "►"));
            }
        });
        return names.isEmpty() ? StyledText.of("") : StyledText.of(StyledText.join(" ", names), " ");
    }

    private long[] focus(Marks pointers, LongUnaryOperator ofCell) {
        long[] marked = matrix.marks.focus();
        return LongStream.concat(
                        LongStream.concat(Arrays.stream(marked).limit(1).map(ofCell), Arrays.stream(pointers.focus())),
                        Arrays.stream(marked).map(ofCell))
                .toArray();
    }

    private StyledText rowHeading(Window.Part row) {
        StyledText heading = row.isGap() ? StyledText.of("") : heading(matrix.rowHeadings, row.index());
        return heading.isEmpty() ? heading : StyledText.of(heading, " ");
    }

    private StyledText columnHeading(int column) {
        return heading(matrix.columnHeadings, column);
    }

    private static StyledText heading(@Nullable Items headings, int index) {
        return headings == null ? StyledText.of(String.valueOf(index)) : headings.text(index, LONGEST);
    }

    private int width(int column) {
        return widths.computeIfAbsent(
                column,
                unused -> rows.stream()
                        .filter(row -> !row.isGap())
                        .mapToInt(row -> matrix.bars == null
                                ? matrix.rows
                                        .get(row.index())
                                        .text(column, LONGEST)
                                        .width()
                                : 2)
                        .reduce(columnHeading(column).width(), Math::max));
    }
}
