package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.CursorShape;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Color;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one screen of a file: its rows, then its cursor, colours and styles. */
final class ScreenReader {
    private static final String RGB = "(#\\p{XDigit}{6})";
    private static final Pattern CURSOR =
            Pattern.compile("cursor (\\d{1,6}):(\\d{1,6})(?:( hidden)|(?: (bar|underline))?(?: " + RGB + ")?)");
    private static final Pattern PALETTE = Pattern.compile("palette (\\w{1,20}) " + RGB);
    private static final Pattern PLACE = Pattern.compile("(?m)^\\h*(?:cursor )?(\\d{1,6}):(?:\\d{1,6}-)?(\\d{1,6})");

    private final FrameLines lines;
    private final Cells cells;
    private @Nullable Cursor cursor;
    private CursorShape cursorShape = CursorShape.BLOCK;
    private int cursorColor;

    private ScreenReader(FrameLines lines, Cells cells) {
        this.lines = lines;
        this.cells = cells;
    }

    static Screen read(FrameLines lines, int width, int height, int version) throws FrameFormatException {
        RowLines rows = new RowLines(lines, height);
        if (rows.count() < height) {
            throw lines.error(
                    FrameReader.unexpected(lines, "row " + (rows.count() + 1) + " of " + height + " between two |"));
        } else if (version > 1) {
            rows.readWidths(lines);
        }
        Cells cells = new Cells(width, height);
        rows.fill(cells, true);
        return new ScreenReader(lines, cells).readLegend(rows, version);
    }

    /** Reads a screen that is as large as the text, whose lines these are, needs. */
    static Screen readUnsized(FrameLines lines, String text) throws FrameFormatException {
        RowLines rows = new RowLines(lines, Integer.MAX_VALUE);
        rows.readWidths(lines);
        int width = Math.max(1, rows.widest());
        int height = Math.max(1, rows.count());
        for (Matcher place = PLACE.matcher(text); place.find(); ) {
            height = Math.max(height, Integer.parseInt(place.group(1)));
            width = Math.max(width, Integer.parseInt(place.group(2)));
        }
        Cells cells = new Cells(width, height);
        rows.fill(cells, false);
        return new ScreenReader(lines, cells).readLegend(rows, Content.VERSION);
    }

    private Screen readLegend(RowLines rows, int version) throws FrameFormatException {
        readCursor(version);
        Appearance appearance = version > 1 ? readColors() : Appearance.USUAL;
        StyleLines.read(lines, cells, version);
        return ScreenAccess.screenOf(
                cells, cursor, appearance, rows.codePointWidths() ? new EmulationDetails(true, List.of()) : null);
    }

    private void readCursor(int version) throws FrameFormatException {
        Matcher line = CURSOR.matcher(lines.peek());
        if (!line.matches() || (version == 1 && (line.group(4) != null || line.group(5) != null))) {
            return;
        }
        cursor = new Cursor(
                Integer.parseInt(line.group(2)) - 1, Integer.parseInt(line.group(1)) - 1, line.group(3) == null);
        if (!cells.contains(cursor.column(), cursor.row())) {
            throw lines.error("the cursor is outside the screen");
        }
        if (line.group(4) != null) {
            cursorShape = CursorShape.valueOf(line.group(4).toUpperCase(Locale.ROOT));
        }
        cursorColor = line.group(5) == null ? 0 : PackedStyle.code(Color.parse(line.group(5)));
        lines.advance();
    }

    private Appearance readColors() {
        boolean reversed = lines.skip("reversed");
        Map<Integer, Integer> palette = new TreeMap<>();
        int color = 0;
        int background = 0;
        for (Matcher line = PALETTE.matcher(""); line.reset(lines.peek()).matches(); lines.advance()) {
            int code = PackedStyle.code(Color.parse(line.group(2)));
            if (line.group(1).equals("on_default")) {
                background = code;
            } else if (Color.parse(line.group(1)).equals(Color.DEFAULT)) {
                color = code;
            } else {
                palette.put(Color.parse(line.group(1)).index(), code);
            }
        }
        return new Appearance(palette, color, background, reversed, cursorShape, cursorColor);
    }
}
