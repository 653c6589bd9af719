package dev.whirled.junit;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A screen as one text, which leads back from a place in it to the cells. */
final class RowText {
    /** The cells of a row from one column up to another. */
    record Columns(int row, int from, int to) {}

    private final Cells cells;
    private final StringBuilder text = new StringBuilder();
    /** Where each row's text starts and ends. */
    private final int[] starts;

    private final int[] ends;

    /**
     * Reads a screen.
     *
     * @param joined whether a row that wrapped runs on into the next, rather than ending in a line feed
     * @param padded whether the blanks that end a line stay
     */
    RowText(Screen screen, boolean joined, boolean padded) {
        cells = ScreenAccess.cellsOf(screen);
        starts = new int[cells.height()];
        ends = new int[cells.height()];
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            boolean last = y == cells.height() - 1;
            boolean runsOn = joined && row.wrapsAt() > 0 && !last;
            int end = runsOn ? Math.min(row.wrapsAt(), row.length()) : row.length();
            while (!runsOn && !padded && end > 0 && row.glyph(end - 1) == Row.BLANK) {
                end--;
            }
            starts[y] = text.length();
            ends[y] = row.appendText(0, end, text).length();
            text.append(runsOn || last ? "" : "\n");
        }
    }

    static boolean hasWraps(Screen screen) {
        Cells cells = ScreenAccess.cellsOf(screen);
        for (int y = 0; y < cells.height(); y++) {
            if (cells.row(y).wrapsAt() > 0) {
                return true;
            }
        }
        return false;
    }

    boolean contains(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    /** Returns the cells of each match that has any. A match that touches a cell takes all of it. */
    List<List<Columns>> find(Pattern pattern) {
        List<List<Columns>> found = new ArrayList<>();
        addMatches(pattern.matcher(text), found);
        return found;
    }

    /** Searches each line as if it were all that there is. */
    List<List<Columns>> findInLines(Pattern pattern) {
        List<List<Columns>> found = new ArrayList<>();
        Matcher matcher = pattern.matcher(text);
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            int feed = text.indexOf("\n", from);
            to = feed < 0 ? text.length() : feed;
            addMatches(matcher.region(from, to), found);
        }
        return found;
    }

    private void addMatches(Matcher matcher, List<List<Columns>> found) {
        while (matcher.find()) {
            List<Columns> parts = new ArrayList<>();
            int near = Arrays.binarySearch(starts, matcher.start());
            for (int y = near < 0 ? -near - 2 : near; y < starts.length && starts[y] < matcher.end(); y++) {
                int from = Math.max(starts[y], matcher.start());
                int to = Math.min(ends[y], matcher.end());
                if (from < to) {
                    int last = columnOf(y, to - 1);
                    parts.add(new Columns(
                            y, columnOf(y, from), last + cells.row(y).width(last)));
                }
            }
            if (!parts.isEmpty()) {
                found.add(parts);
            }
        }
    }

    private int columnOf(int y, int index) {
        Row row = cells.row(y);
        StringBuilder passed = new StringBuilder();
        int x = 0;
        while (row.appendText(x, x + 1, passed).length() <= index - starts[y]) {
            x++;
        }
        return x;
    }
}
