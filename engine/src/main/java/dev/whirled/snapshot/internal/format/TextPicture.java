package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.List;

/** Draws the lines of a snapshot that is text as a screen, for the tools that show pictures. */
public final class TextPicture {
    private static final int MOST_COLUMNS = 160;
    private static final int MOST_ROWS = 1_000;

    private TextPicture() {}

    /** Long lines wrap, and a last row counts the lines that are left out. */
    public static Screen of(List<String> lines) {
        List<String> rows = new ArrayList<>();
        int width = 1;
        int drawn = 0;
        for (; drawn < lines.size() && rows.size() < MOST_ROWS; drawn++) {
            String line = lines.get(drawn);
            for (int from = 0, to; from < line.length(); from = to) {
                int columns = 0;
                for (to = from; to < line.length() && columns < MOST_COLUMNS; ) {
                    int end = Graphemes.cellEnd(line, to);
                    columns += Graphemes.cellWidth(line, to, end);
                    to = end;
                }
                if (rows.size() == MOST_ROWS) {
                    return cut(rows, width, lines.size() - drawn);
                }
                rows.add(line.substring(from, to));
                width = Math.max(width, columns);
            }
        }
        return drawn < lines.size()
                ? cut(rows, width, lines.size() - drawn)
                : Screen.of(width, Math.max(1, rows.size()), String.join("\n", rows));
    }

    private static Screen cut(List<String> rows, int width, int left) {
        String note = "... and " + left + (left == 1 ? " more line" : " more lines") + ", not drawn";
        return Screen.of(Math.max(width, note.length()), rows.size() + 1, String.join("\n", rows) + "\n" + note);
    }
}
