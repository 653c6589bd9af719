package dev.whirled.widget.table;

import dev.whirled.text.internal.GraphemeBreaks;
import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** The width of each column's text. It starts at what the cells need, and can then be stretched or shrunk. */
final class ColumnWidths {
    /** A longer word, such as a URL, is cut sooner than it may squeeze the other columns. */
    private static final int LONGEST_KEPT_WORD = 20;

    private final List<Entry> entries;
    private final Format format;
    private final int gap;
    private final int[] widths;
    private final int[] limits;

    ColumnWidths(List<Entry> entries, int columns, Format format) {
        this.entries = entries;
        this.format = format;
        gap = format.look().gap();
        widths = new int[columns];
        limits = new int[columns];
        Arrays.setAll(widths, column -> format.column(column).least);
        Arrays.setAll(limits, format::mostWidth);
        List<Placed> spanning = new ArrayList<>();
        eachCell(placed -> {
            if (placed.columns > 1) {
                spanning.add(placed);
            } else {
                int needed = Math.min(limits[placed.column], format.text(placed).width());
                widths[placed.column] = Math.max(widths[placed.column], needed);
            }
        });
        spanning.sort(Comparator.comparingInt(placed -> placed.columns));
        for (Placed placed : spanning) {
            long missing = (long) format.text(placed).width() - room(placed);
            Leveling.raise(widths, limits, placed.column, placed.column + placed.columns, missing);
        }
    }

    int count() {
        return widths.length;
    }

    int of(int column) {
        return widths[column];
    }

    /** Returns the columns that a cell has for its text. */
    int room(Placed placed) {
        return Math.toIntExact(between(placed.column, placed.column + placed.columns));
    }

    /** Returns the table's width without its margin. */
    long total() {
        return format.look().frame() + between(0, widths.length);
    }

    void stretchTo(int width) {
        Leveling.raise(widths, limits, 0, widths.length, width - total());
    }

    /** Narrows the widest columns: first without cutting words, then, if that is not enough, down to one character. */
    void shrinkTo(int width) {
        if (total() > width && !format.look().markdown) {
            int[] characters = floors(ColumnWidths::widestCharacter, true);
            int[] words = floors(text -> Math.min(LONGEST_KEPT_WORD, widestWord(text)), false);
            Arrays.setAll(words, column -> Math.max(words[column], characters[column]));
            Leveling.lower(widths, words, total() - width);
            Leveling.lower(widths, characters, total() - width);
        }
    }

    private long between(int from, int to) {
        long sum = (long) gap * (to - from - 1);
        for (int column = from; column < to; column++) {
            sum += widths[column];
        }
        return sum;
    }

    private int[] floors(ToIntFunction<String> measure, boolean spanningToo) {
        int[] floors = new int[widths.length];
        Arrays.setAll(floors, column -> format.column(column).least);
        eachCell(placed -> {
            int needed = placed.columns == 1 || spanningToo ? measure.applyAsInt(placed.cell.text.toString()) : 0;
            // A spanning cell has the gaps too, and asks its columns only for the rest.
            long rest = needed - (long) gap * (placed.columns - 1);
            for (int column = placed.column; column < placed.column + placed.columns; column++) {
                floors[column] = (int) Math.max(floors[column], rest);
            }
        });
        return floors;
    }

    /** Visits each cell once, top to bottom and left to right. */
    private void eachCell(Consumer<Placed> visitor) {
        for (Entry entry : entries) {
            List<Placed> cells = entry.cells(widths.length);
            for (int column = 0; column < cells.size(); column += cells.get(column).columns) {
                Placed placed = cells.get(column);
                if (!(entry instanceof Entry.Row row) || row.index() == placed.lastRow - placed.cell.rows + 1) {
                    visitor.accept(placed);
                }
            }
        }
    }

    private static int widestWord(String text) {
        int widest = 0;
        for (int start = 0, end = 0; end <= text.length(); end++) {
            if (end == text.length() || text.charAt(end) <= ' ') {
                widest = Math.max(widest, Graphemes.width(text, start, end));
                start = end + 1;
            }
        }
        return widest;
    }

    private static int widestCharacter(String text) {
        int widest = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = GraphemeBreaks.end(text, start);
            widest = Math.max(widest, Graphemes.width(text, start, end));
        }
        return widest;
    }
}
