package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PointerRows;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.List;

/** Draws an array as bars that fill the room, over their values, headings and pointers as far as those fit. */
final class BarDrawing {
    static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private static final int WIDEST_LABEL = 12;
    private static final int USUAL_STEP = 6;
    private static final int LEAST_BAR_ROWS = 2;

    private final ArrayModel array;
    private final Range range;
    private final Room room;

    BarDrawing(ArrayModel array, Range range, Room room) {
        this.array = array;
        this.range = range;
        this.room = room;
    }

    Picture draw() {
        int length = array.items.length();
        int valueWidth =
                array.widest(room, i -> array.items.text(i, WIDEST_LABEL).width());
        int headingWidth =
                array.widest(room, i -> array.heading(i, WIDEST_LABEL).width());
        int step = Math.max(
                1, Math.min(room.width() / length, Math.max(USUAL_STEP, Math.max(valueWidth, headingWidth) + 1)));
        int thickness = Math.max(1, step - 1);
        int gapWidth = Labels.count(length).length() + 3;
        List<Window.Part> parts = Window.choose(
                length, room.width(), gapWidth, i -> array.items.nth(i) < 0 ? Window.UNKNOWN : step, array.focus());
        int[] starts = new int[parts.size() + 1];
        int[] middles = new int[parts.size()];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] = starts[i] + (parts.get(i).isGap() ? gapWidth : step);
            middles[i] = starts[i] + (parts.get(i).isGap() ? gapWidth : thickness) / 2;
        }
        int width = starts[parts.size()];
        PointerRows pointers = array.pointers(parts, middles, width);

        // The bars keep their height wherever the pointers are.
        int spare = room.filledHeight() - LEAST_BAR_ROWS;
        int pointerRows = !array.marks.hasPointers() || spare < 0 ? 0 : spare >= 8 ? 2 : 1;
        boolean valued = valueWidth <= thickness && spare > pointerRows;
        boolean headed = array.hasHeadings() && spare > pointerRows + (valued ? 1 : 0);
        int rows = room.filledHeight() - pointerRows - (valued ? 1 : 0) - (headed ? 1 : 0);
        Picture picture = new Picture(pointers.width(), room.filledHeight(), room);
        picture.wantsWidth |= step <= valueWidth;
        picture.wantsHeight = true;
        int headingY = rows + (valued ? 1 : 0);
        int headingStep = array.headings != null || headingWidth <= thickness ? 1 : headingWidth < 5 * step ? 5 : 10;
        for (int i = 0; i < parts.size(); i++) {
            int index = parts.get(i).index();
            if (parts.get(i).isGap()) {
                picture.text(
                        starts[i] + 1, rows - 1, "+" + Labels.count(parts.get(i).hidden()), Styles.FAINT);
                continue;
            }
            Color mark = array.marks.color(index);
            Style style = mark == null
                    ? Styles.BAR.layer(array.style(index))
                    : array.style(index).color(mark);
            bar(picture, starts[i], thickness, rows, array.items.number(index), style);
            if (valued) {
                StyledText value = array.items.text(index, WIDEST_LABEL);
                picture.text(
                        starts[i] + (thickness - value.width() + 1) / 2,
                        rows,
                        value,
                        array.marks.style(index, array.style(index)));
            }
            StyledText heading = array.heading(index, thickness);
            int x = starts[i] + Math.max(0, thickness - heading.width() + 1) / 2;
            boolean clear = step == heading.width() || picture.isFree(x - 1, headingY, 1);
            if (headed && index % headingStep == 0 && clear && x + heading.width() <= picture.width) {
                picture.text(x, headingY, heading, array.marks.frameStyle(index));
            }
        }
        pointers.draw(picture, picture.height - pointerRows, pointerRows, 1);
        return picture;
    }

    /** Zero lies between two rows. A bar above it ends in an eighth of a row, and one below it in a half. */
    private void bar(Picture picture, int x, int thickness, int rows, double value, Style style) {
        if (Double.isNaN(value)) {
            return;
        }
        double zero = range.share(0);
        int under = zero == 0 ? 0 : zero == 1 ? rows : (int) Math.max(1, Math.min(rows - 1, Math.round(zero * rows)));
        int over = rows - under;
        double share = range.share(value);
        if (share > zero) {
            long eighths = Math.max(1, Math.round(8 * over * (share - zero) / (1 - zero)));
            for (int row = 0; 8L * row < eighths; row++) {
                picture.repeat(
                        x, over - 1 - row, thickness, EIGHTHS.charAt((int) Math.min(8, eighths - 8L * row)), style);
            }
        } else if (share < zero) {
            long halves = Math.max(1, Math.round(2 * under * (zero - share) / zero));
            for (int row = 0; 2L * row < halves; row++) {
                picture.repeat(x, over + row, thickness, halves - 2L * row > 1 ? '█' : '▀', style);
            }
        } else {
            picture.repeat(x, Math.max(0, over - 1), thickness, '_', style);
        }
    }
}
