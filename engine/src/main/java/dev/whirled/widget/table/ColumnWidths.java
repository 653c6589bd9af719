package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import dev.whirled.text.internal.GraphemeBreaks;
import dev.whirled.text.internal.LineBreaker;
import dev.whirled.text.internal.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** The width of each column's text. It starts at what the cells need, and can then be stretched or shrunk. */
final class ColumnWidths {
    /** A longer word, such as a URL, is cut sooner than it may squeeze the other columns. */
    private static final int LONGEST_KEPT_WORD = 20;

    private final Format format;
    private final int[] widths;
    private final int[] limits;

    ColumnWidths(List<Entry> entries, Format format) {
        this.format = format;
        boolean flat = format.look.markdown == Markdown.GITHUB;
        widths = new int[format.count()];
        limits = new int[format.count()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Math.max(flat ? 1 : 0, format.column(column).least);
            limits[column] = format.mostWidth(column);
        }
        List<PlacedCell> spanning = new ArrayList<>();
        for (Entry entry : entries) {
            PlacedCell[] cells = entry.cells(widths.length);
            for (int column = 0; column < cells.length; column += cells[column].columns) {
                PlacedCell placed = cells[column];
                if (placed.columns == 1 || flat) {
                    widths[column] = Math.max(
                            widths[column],
                            Math.min(limits[column], format.text(placed).width()));
                } else if (placed.startsIn(entry)) {
                    spanning.add(placed);
                }
            }
        }
        spanning.sort(Comparator.comparingInt(placed -> placed.columns));
        for (PlacedCell placed : spanning) {
            long missing = (long) format.text(placed).width() - room(placed);
            EvenWidths.raise(widths, limits, placed.column, placed.column + placed.columns, missing);
        }
    }

    int count() {
        return widths.length;
    }

    int of(int column) {
        return widths[column];
    }

    /** Returns the columns that a cell has for its text. */
    int room(PlacedCell placed) {
        return placed.columns == 1
                ? widths[placed.column]
                : Math.toIntExact(between(placed.column, placed.column + placed.columns));
    }

    /** Returns the table's width without its margin. */
    long total() {
        return format.look.frame() + between(0, widths.length);
    }

    void stretchTo(int width) {
        EvenWidths.raise(widths, limits, 0, widths.length, width - total());
    }

    /**
     * Narrows the widest columns: first without cutting words, then without cutting widgets off, and if that is not
     * enough, down to one character.
     */
    void shrinkTo(int width, List<Entry> entries) {
        if (total() > width && format.look.markdown == null) {
            int[] least = new int[widths.length];
            Arrays.setAll(least, column -> format.column(column).least);
            int[] characters = floors(entries, least, ColumnWidths::widestCharacter);
            int[] widgets =
                    floors(entries, characters, placed -> placed.cell.widget == null ? 0 : placed.cell.widget.least());
            int[] words = floors(
                    entries,
                    widgets,
                    placed -> placed.columns > 1 ? 0 : Math.min(LONGEST_KEPT_WORD, widestWord(placed.text, placed)));
            for (int[] floors : List.of(words, widgets, characters)) {
                EvenWidths.lower(widths, floors, total() - width);
            }
        }
    }

    /**
     * Widens the columns in which a word of a streamed row would be cut, as far as their limits and the table's
     * {@code room} allow. Unless that room is {@code strict}, short words may exceed it.
     */
    void keepWordsOf(Entry entry, int room, boolean strict) {
        PlacedCell[] cells = entry.cells(widths.length);
        for (int column = 0; column < cells.length; column += cells[column].columns) {
            PlacedCell placed = cells[column];
            int own = room(placed);
            if (placed.text.width() > own
                    && format.look.markdown == null
                    && (placed.role == PlacedCell.Role.TITLE || format.column(column).truncation == null)) {
                long most = Math.max(own + room - total(), strict ? 0 : LONGEST_KEPT_WORD);
                long missing = Math.min(uncut(placed, own), most) - own;
                EvenWidths.raise(widths, limits, column, column + placed.columns, missing);
            }
        }
    }

    /** Returns the room that a cell needs to lose nothing. A widget first adapts to the room that it has. */
    private int uncut(PlacedCell placed, int room) {
        CellWidget widget = placed.cell.widget;
        if (widget == null) {
            return widestWord(placed.text, placed);
        }
        return widget.isDrawing() ? widget.least() : widestWord(widget.at(room), placed);
    }

    private long between(int from, int to) {
        long sum = gaps(from, to);
        for (int column = from; column < to; column++) {
            sum += widths[column];
        }
        return sum;
    }

    private long gaps(int from, int to) {
        long sum = 0;
        for (int column = from + 1; column < to; column++) {
            sum += format.look.gapBefore(column);
        }
        return sum;
    }

    private int[] floors(List<Entry> entries, int[] atLeast, ToIntFunction<PlacedCell> measure) {
        int[] floors = atLeast.clone();
        for (Entry entry : entries) {
            PlacedCell[] cells = entry.cells(widths.length);
            for (int first = 0, end; first < cells.length; first = end) {
                end = first + cells[first].columns;
                // A spanning cell has the gaps too, and asks its columns only for the rest.
                long rest = measure.applyAsInt(cells[first]) - gaps(first, end);
                for (int column = first; column < end; column++) {
                    floors[column] = (int) Math.max(floors[column], rest);
                }
            }
        }
        return floors;
    }

    private int widestWord(StyledText text, PlacedCell placed) {
        return LineBreaker.widestWord(text.toString(), format.column(placed.column).wrapping);
    }

    private static int widestCharacter(PlacedCell placed) {
        String text = placed.text.toString();
        int widest = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = GraphemeBreaks.end(text, start);
            widest = Math.max(widest, Measure.width(text, start, end));
        }
        return widest;
    }
}
