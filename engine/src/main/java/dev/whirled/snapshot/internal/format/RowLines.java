package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of one screen in a file, with the lines below them that say how wide their characters are. */
final class RowLines {
    private static final Pattern CELL = Pattern.compile("cell (\\d{1,6}):(\\d{1,6}) width ([12])");

    private record Line(String text, int number) {}

    private final List<Line> rows = new ArrayList<>();
    private final Map<Long, Integer> ownWidths = new HashMap<>();
    private boolean codePointWidths;

    /** Reads the lines of as many rows as there are, up to a limit. */
    RowLines(FrameLines lines, int mostRows) {
        for (; rows.size() < mostRows && isRow(lines.peek()); lines.advance()) {
            rows.add(new Line(lines.peek().substring(1, lines.peek().length() - 1), lines.number()));
        }
    }

    void readWidths(FrameLines lines) {
        codePointWidths = lines.skip(FrameWriter.CODE_POINT_WIDTHS);
        for (Matcher cell = CELL.matcher(""); cell.reset(lines.peek()).matches(); lines.advance()) {
            ownWidths.put(
                    key(Integer.parseInt(cell.group(2)) - 1, Integer.parseInt(cell.group(1)) - 1),
                    Integer.parseInt(cell.group(3)));
        }
    }

    int count() {
        return rows.size();
    }

    boolean codePointWidths() {
        return codePointWidths;
    }

    int widest() throws FrameFormatException {
        int widest = 0;
        for (int y = 0; y < rows.size(); y++) {
            widest = Math.max(widest, lay(y, null));
        }
        return widest;
    }

    /** Puts the text into cells. With {@code exact}, each row must fill its width. */
    void fill(Cells cells, boolean exact) throws FrameFormatException {
        for (int y = 0; y < rows.size(); y++) {
            int width = lay(y, cells.row(y));
            if (exact && width != cells.width()) {
                throw new FrameFormatException(
                        rows.get(y).number,
                        "row " + (y + 1) + " is " + width + " columns wide, but the first line says " + cells.width()
                                + "; the file was edited, cut off, or saved in a legacy code page");
            }
        }
    }

    /** Returns a row's width, and writes what fits of it into any target. */
    private int lay(int y, @Nullable Row target) throws FrameFormatException {
        String text = rows.get(y).text;
        int x = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = Graphemes.cellEnd(text, start);
            if (text.charAt(start) == FrameWriter.CELL_BREAK) {
                continue;
            }
            int width = FrameWriter.widthOf(text, start, end, codePointWidths);
            boolean simple = end == start + 1 && Graphemes.isSimple(text.charAt(start));
            if (!simple && !ownWidths.isEmpty() && !Graphemes.isControl(text.codePointAt(start))) {
                width = ownWidths.getOrDefault(key(x, y), width);
            }
            if (width == 0) {
                throw new FrameFormatException(
                        rows.get(y).number,
                        "no screen has the character " + Quoting.escape(text.codePointAt(start))
                                + " in a cell of its own"
                                + (text.charAt(start) == '\t' ? "; an editor may have turned spaces into tabs" : ""));
            } else if (target != null && x + width <= target.length()) {
                target.put(x, text, start, end, width, 0);
            }
            x += width;
        }
        return x;
    }

    static boolean isRow(String line) {
        return line.length() >= 2 && line.startsWith("|") && line.endsWith("|");
    }

    private static long key(int x, int y) {
        return ((long) y << Integer.SIZE) + x;
    }
}
