package dev.whirled.junit;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the cells that hold a pattern's matches. */
final class RowText {
    /** The cells of a row from one column up to another. */
    record Columns(int row, int from, int to) {}

    private RowText() {}

    /** Searches each row at its full width. A match that touches a cell takes all of it. */
    static List<Columns> find(Screen screen, Pattern pattern) {
        List<Columns> found = new ArrayList<>();
        for (int y = 0; y < screen.height(); y++) {
            Row row = ScreenAccess.cellsOf(screen).row(y);
            StringBuilder text = new StringBuilder();
            int[] ends = new int[row.length()];
            for (int x = 0; x < ends.length; x++) {
                ends[x] = row.appendText(x, x + 1, text).length();
            }
            int from = 0;
            for (Matcher match = pattern.matcher(text); match.find(); ) {
                if (match.end() > match.start()) {
                    from = columnOf(ends, from, match.start());
                    int last = columnOf(ends, from, match.end() - 1);
                    found.add(new Columns(y, from, last + row.width(last)));
                }
            }
        }
        return found;
    }

    private static int columnOf(int[] ends, int from, int index) {
        int x = from;
        while (ends[x] <= index) {
            x++;
        }
        return x;
    }
}
