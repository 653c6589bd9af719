package dev.whirled.snapshot.internal.inline;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.store.FileNames;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/**
 * The value of a literal: a screen's lines as a golden file has them. It has no size, so plain blanks at the right and
 * the bottom do not count. Those at the left and the top do, since they say where the text stands.
 */
public final class InlineText {
    private InlineText() {}

    public static String of(Screen screen) {
        return FrameWriter.body(trimmed(screen));
    }

    /** Tells whether a literal waits for its first screen. */
    public static boolean isNew(String value) {
        return value.isBlank();
    }

    /** Reads a literal at the size of the screen that it is compared with, or larger if what it shows needs that. */
    public static Screen read(String value, Screen actual) throws FrameFormatException {
        Screen shown = trimmed(FrameReader.body(value));
        int width = Math.max(shown.width(), actual.width());
        int height = Math.max(shown.height(), actual.height());
        if ((long) width * height > Cells.MAX_CELLS) {
            return shown;
        }
        Cells cells = new Cells(width, height);
        for (int y = 0; y < shown.height(); y++) {
            cells.row(y).copy(ScreenAccess.cellsOf(shown).row(y), 0, 0, shown.width());
        }
        return ScreenAccess.changed(shown, cells, shown.cursor().orElse(null));
    }

    /** Returns a checksum that indentation, blank lines and line ends have no part in, as they have none in the screen. */
    public static String checksum(String value) {
        return FileNames.checksum(value.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Screen trimmed(Screen screen) {
        Cursor cursor = screen.cursor().orElse(new Cursor(0, 0, false));
        int width = cursor.column() + 1;
        int height = cursor.row() + 1;
        for (int y = 0; y < screen.height(); y++) {
            Row row = ScreenAccess.cellsOf(screen).row(y);
            int end = row.length();
            while (end > 0
                    && row.glyph(end - 1) == Row.BLANK
                    && row.style(end - 1) == 0
                    && row.extras(end - 1) == null) {
                end--;
            }
            width = Math.max(width, end);
            height = end > 0 ? Math.max(height, y + 1) : height;
        }
        return screen.crop(0, 0, width, height);
    }
}
