package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Color;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one screen of a file: its rows, then its cursor, background and style lines. */
final class ScreenReader {
    private static final Pattern CURSOR = Pattern.compile("cursor (\\d{1,6}):(\\d{1,6})( hidden)?");
    private static final Pattern RUN = Pattern.compile("(\\d{1,6}):(\\d{1,6})(?:-(\\d{1,6}))? ([#\\w ]{1,200}) \".*\"");
    private static final Pattern BACKGROUND = Pattern.compile(StyleLines.BACKGROUND + "([#\\w]{1,20})");

    private final FrameLines lines;
    private final Cells cells;

    private ScreenReader(FrameLines lines, Cells cells) {
        this.lines = lines;
        this.cells = cells;
    }

    static Screen read(FrameLines lines, int width, int height) throws FrameFormatException {
        ScreenReader reader = new ScreenReader(lines, new Cells(width, height));
        for (int y = 0; y < height; y++) {
            reader.readRow(y);
        }
        Cursor cursor = reader.readCursor();
        long base = reader.readBackground();
        for (long done = 0; !lines.atEnd() && !lines.peek().startsWith("frame "); lines.advance()) {
            done = reader.readRun(base, done);
        }
        return ScreenAccess.screenOf(reader.cells, cursor);
    }

    private void readRow(int y) throws FrameFormatException {
        String line = lines.peek();
        if (line.length() < 2 || !line.startsWith("|") || !line.endsWith("|")) {
            throw lines.error(
                    FrameReader.unexpected(lines, "row " + (y + 1) + " of " + cells.height() + " between two |"));
        }
        String text = line.substring(1, line.length() - 1);
        Row row = cells.row(y);
        int x = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = Graphemes.cellEnd(text, start);
            int width = Graphemes.cellWidth(text, start, end);
            if (width == 0 && text.charAt(start) != FrameWriter.CELL_BREAK) {
                throw lines.error("no screen has the character " + Quoting.escape(text.codePointAt(start))
                        + " in a cell of its own"
                        + (text.charAt(start) == '\t' ? "; an editor may have turned spaces into tabs" : ""));
            } else if (width > 0 && x + width <= row.length()) {
                row.put(x, text, start, end, width, 0);
            }
            x += width;
        }
        if (x != row.length()) {
            throw lines.error("row " + (y + 1) + " is " + x + " columns wide, but the first line says " + row.length()
                    + "; the file was edited, cut off, or saved in a legacy code page");
        }
        lines.advance();
    }

    private @Nullable Cursor readCursor() throws FrameFormatException {
        Matcher line = CURSOR.matcher(lines.peek());
        if (!line.matches()) {
            return null;
        }
        Cursor cursor = new Cursor(
                Integer.parseInt(line.group(2)) - 1, Integer.parseInt(line.group(1)) - 1, line.group(3) == null);
        if (!cells.contains(cursor.column(), cursor.row())) {
            throw lines.error("the cursor is outside the screen");
        }
        lines.advance();
        return cursor;
    }

    private long readBackground() {
        Matcher line = BACKGROUND.matcher(lines.peek());
        if (!line.matches()) {
            return 0;
        }
        long base = PackedStyle.withBackground(0, PackedStyle.code(Color.parse(line.group(1))));
        for (int y = 0; y < cells.height(); y++) {
            cells.row(y).restyle(0, cells.width(), base);
        }
        lines.advance();
        return base;
    }

    /** Applies a style line that starts at or after cell number {@code done}, and returns the number after its end. */
    private long readRun(long base, long done) throws FrameFormatException {
        Matcher run = RUN.matcher(lines.peek());
        if (!run.matches()) {
            throw lines.error(FrameReader.unexpected(lines, "a style line such as 2:3-6 green bold \"peas\""));
        }
        int y = Integer.parseInt(run.group(1)) - 1;
        int from = Integer.parseInt(run.group(2)) - 1;
        int to = run.group(3) == null ? from + 1 : Integer.parseInt(run.group(3));
        if (!cells.contains(from, y) || to <= from || to > cells.width()) {
            throw lines.error("these columns are outside the " + cells.width() + "x" + cells.height() + " screen");
        } else if ((long) y * cells.width() + from < done) {
            throw lines.error("this style line overlaps the one before or is out of order, as after a bad merge");
        } else if (cells.row(y).width(from) == 0 || cells.row(y).width(to - 1) == 2) {
            throw lines.error("these columns hold half of a wide character");
        }
        cells.row(y)
                .restyle(from, to, StyleLines.parse(List.of(run.group(4).strip().split(" +", -1)), base));
        return (long) y * cells.width() + to;
    }
}
