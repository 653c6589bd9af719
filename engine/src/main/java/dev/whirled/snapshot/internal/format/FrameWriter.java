package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Utf8Buffer;
import java.nio.charset.StandardCharsets;

/** Writes the one spelling that a screen or a sequence has. */
public final class FrameWriter {
    static final String MAGIC = "whirled-frame ";
    static final int VERSION = 1;
    /** A zero-width space. It stands between two cells that would otherwise be read as one. */
    static final char CELL_BREAK = '\u200b';

    private FrameWriter() {}

    public static byte[] write(Content content) {
        Utf8Buffer out =
                new Utf8Buffer((content.first().width() + 32) * (content.first().height() + 2));
        out.ascii(MAGIC).number(VERSION).ascii(' ').ascii(content.shape()).ascii('\n');
        for (Shot shot : content.shots()) {
            if (content.sequence()) {
                out.ascii("\nframe ")
                        .text(shot.quotedName())
                        .ascii(' ')
                        .ascii(shot.durationText())
                        .ascii('\n');
            }
            appendScreen(shot.screen(), out);
        }
        checkSize(out.size());
        return out.toByteArray();
    }

    public static String text(Content content) {
        return new String(write(content), StandardCharsets.UTF_8);
    }

    /** Returns a screen's rows and style lines, as they stand in a file. */
    public static String body(Screen screen) {
        Utf8Buffer out = new Utf8Buffer();
        appendScreen(screen, out);
        return out.toString();
    }

    static void checkSize(int size) {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new IllegalArgumentException("This snapshot needs a file of more than "
                    + (Limits.MAX_FILE_BYTES >> 20) + " MB. Use a smaller screen, crop it, or keep fewer frames.");
        }
    }

    private static void appendScreen(Screen screen, Utf8Buffer out) {
        Cells cells = ScreenAccess.cellsOf(screen);
        boolean styled = false;
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            if (!row.writeIfSimple(out.ascii('|'))) {
                out.text(textOf(row));
            }
            checkSize(out.ascii('|').ascii('\n').size());
            styled |= row.mayBeStyled();
        }
        StringBuilder below = new StringBuilder();
        Cursor cursor = screen.cursor().orElse(null);
        if (cursor != null) {
            below.append(cursorLine(cursor)).append('\n');
        }
        if (styled) {
            StyleLines.append(cells, below);
        }
        if (!below.isEmpty()) {
            out.ascii('\n').text(below);
        }
    }

    public static String cursorLine(Cursor cursor) {
        return "cursor " + (cursor.row() + 1) + ":" + (cursor.column() + 1) + (cursor.visible() ? "" : " hidden");
    }

    private static StringBuilder textOf(Row row) {
        StringBuilder out = new StringBuilder();
        int previous = -1;
        for (int x = 0; x < row.length(); x += row.width(x)) {
            if (previous >= 0 && Graphemes.joins(out, previous, out.length(), row.glyph(x) & Row.CODE_POINT)) {
                out.append(CELL_BREAK);
            }
            previous = out.length();
            row.appendText(x, x + 1, out);
        }
        return out;
    }
}
