package dev.whirled.snapshot.internal.inline;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.format.Content;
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

    public static String of(Content content) {
        return FrameWriter.body(trimmed(content));
    }

    /** Reads a value that is not blank. It passes a screen whose {@link #trimmed} form it equals. */
    public static Content read(String value) throws FrameFormatException {
        return trimmed(FrameReader.body(value));
    }

    /** Returns a snapshot without the blanks that do not count. Text has none. */
    public static Content trimmed(Content content) {
        return content.isText() ? content : Content.of(trimmed(content.first()), content.program());
    }

    /** Returns a snapshot whose screen covers another's. */
    public static Content grown(Content content, Content other) {
        return content.isText() || other.isText()
                ? content
                : Content.of(grown(content.first(), other.first()), content.program());
    }

    /** Adds blanks to a screen until it covers another, so that the two can be shown side by side. */
    public static Screen grown(Screen screen, Screen other) {
        int width = Math.max(screen.width(), other.width());
        int height = Math.max(screen.height(), other.height());
        if ((width == screen.width() && height == screen.height()) || (long) width * height > Cells.MAX_CELLS) {
            return screen;
        }
        Cells cells = new Cells(width, height);
        for (int y = 0; y < screen.height(); y++) {
            cells.row(y).copy(ScreenAccess.cellsOf(screen).row(y), 0, 0, screen.width());
        }
        return ScreenAccess.changed(screen, cells, screen.cursor().orElse(null));
    }

    /** Returns a checksum that indentation, blank lines and line ends have no part in, as they have none in the screen. */
    public static String checksum(String value) {
        return FileNames.checksum(value.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a screen without the blanks that do not count. */
    public static Screen trimmed(Screen screen) {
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
