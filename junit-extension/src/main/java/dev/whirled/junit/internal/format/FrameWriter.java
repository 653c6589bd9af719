package dev.whirled.junit.internal.format;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import java.nio.charset.StandardCharsets;

/** Writes the one spelling that a screen or a sequence has. */
public final class FrameWriter {
    static final String MAGIC = "whirled-frame ";
    static final int VERSION = 1;
    /** A zero-width space. It stands between two cells that would otherwise be read as one. */
    static final char CELL_BREAK = '\u200b';

    private FrameWriter() {}

    public static byte[] write(Content content) {
        byte[] bytes = text(content).getBytes(StandardCharsets.UTF_8);
        checkSize(bytes.length);
        return bytes;
    }

    public static String text(Content content) {
        StringBuilder out = new StringBuilder(
                (content.first().width() + 8) * (content.first().height() + 8));
        out.append(MAGIC).append(VERSION).append(' ').append(content.shape()).append('\n');
        for (Shot shot : content.shots()) {
            if (content.sequence()) {
                out.append("\nframe ")
                        .append(shot.quotedName())
                        .append(' ')
                        .append(shot.durationText())
                        .append('\n');
            }
            appendScreen(shot.screen(), out);
        }
        return out.toString();
    }

    /** Returns a screen's rows and style lines, as they stand in a file. */
    public static String body(Screen screen) {
        StringBuilder out = new StringBuilder();
        appendScreen(screen, out);
        return out.toString();
    }

    static void checkSize(int size) {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new IllegalArgumentException("This snapshot needs a file of more than "
                    + (Limits.MAX_FILE_BYTES >> 20) + " MB. Use a smaller screen, crop it, or keep fewer frames.");
        }
    }

    private static void appendScreen(Screen screen, StringBuilder out) {
        Cells cells = ScreenAccess.cellsOf(screen);
        char[] plain = new char[cells.width()];
        for (int y = 0; y < cells.height(); y++) {
            out.append('|');
            appendRow(cells.row(y), plain, out);
            checkSize(out.append("|\n").length());
        }
        int rowsEnd = out.length();
        out.append('\n');
        Cursor cursor = screen.cursor().orElse(null);
        if (cursor != null) {
            out.append("cursor ").append(cursor.row() + 1).append(':').append(cursor.column() + 1);
            out.append(cursor.visible() ? "\n" : " hidden\n");
        }
        StyleLines.append(cells, out);
        if (out.length() == rowsEnd + 1) {
            out.setLength(rowsEnd);
        }
    }

    private static void appendRow(Row row, char[] plain, StringBuilder out) {
        if (row.copySimple(plain)) {
            out.append(plain);
            return;
        }
        int previous = -1;
        for (int x = 0; x < row.length(); x += row.width(x)) {
            if (previous >= 0 && Graphemes.joins(out, previous, out.length(), row.glyph(x) & Row.CODE_POINT)) {
                out.append(CELL_BREAK);
            }
            previous = out.length();
            row.appendText(x, x + 1, out);
        }
    }
}
