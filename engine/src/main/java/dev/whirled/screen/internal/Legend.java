package dev.whirled.screen.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.CursorShape;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.StyleWords;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The lines that tell all of a screen that its text does not, such as {@code 2:2-12 green underline "Hello, peas"}. */
public final class Legend {
    private static final int LONGEST_QUOTE = 40;
    private static final int SHORTEST_LINE = 20;

    private Legend() {}

    /** Appends the lines, each with its line feed. Gives up, and returns false, if they would pass a length. */
    public static boolean append(Screen screen, StringBuilder out, int limit) {
        Appearance appearance = ScreenAccess.appearanceOf(screen);
        Cursor cursor = screen.cursor().orElse(null);
        if (cursor != null) {
            out.append(cursorLine(cursor, appearance)).append('\n');
        }
        if (appearance.recolors()) {
            appendColors(appearance, out);
        }
        Cells cells = ScreenAccess.cellsOf(screen);
        for (int y = 0; y < cells.height(); y++) {
            if (cells.row(y).mayBeStyled()) {
                return appendStyles(cells, out, limit);
            }
        }
        return true;
    }

    /** Returns some cells' text in quotes, shortened if long. It is for people, and is never read back. */
    public static String quote(Row row, int from, int to) {
        StringBuilder quote = row.appendText(from, Math.min(to, from + LONGEST_QUOTE), new StringBuilder("\""));
        return quote.append(to - from > LONGEST_QUOTE ? "...\"" : "\"").toString();
    }

    public static String cursorLine(Cursor cursor, Appearance appearance) {
        StringBuilder out = new StringBuilder();
        out.append("cursor ").append(cursor.row() + 1).append(':').append(cursor.column() + 1);
        if (appearance.cursorShape() != CursorShape.BLOCK) {
            out.append(' ').append(appearance.cursorShape().name().toLowerCase(Locale.ROOT));
        }
        if (appearance.cursorColor() != 0) {
            out.append(' ').append(PackedStyle.color(appearance.cursorColor()));
        }
        return out.append(cursor.visible() ? "" : " hidden").toString();
    }

    private static void appendColors(Appearance appearance, StringBuilder out) {
        out.append(appearance.reversed() ? "reversed\n" : "");
        appendColor("default", appearance.color(), out);
        appendColor("on_default", appearance.background(), out);
        for (Map.Entry<Integer, Integer> entry : appearance.palette().entrySet()) {
            appendColor(Color.indexed(entry.getKey()).toString(), entry.getValue(), out);
        }
    }

    private static void appendColor(String name, int code, StringBuilder out) {
        if (code != 0) {
            out.append("palette ")
                    .append(name)
                    .append(' ')
                    .append(PackedStyle.color(code))
                    .append('\n');
        }
    }

    private static boolean appendStyles(Cells cells, StringBuilder out, int limit) {
        int background = commonestBackground(cells, limit / SHORTEST_LINE);
        if (background < 0) {
            return false;
        } else if (background != 0) {
            out.append("background ").append(PackedStyle.color(background)).append('\n');
        }
        long base = PackedStyle.withBackground(0, background);
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = 0, to; from < row.length(); from = to) {
                to = row.endOfRun(from);
                if (row.style(from) != base || row.extras(from) != null) {
                    to = acrossBlanks(row, from, to);
                    out.append(y + 1).append(':').append(from + 1);
                    if (to > from + 1) {
                        out.append('-').append(to);
                    }
                    appendWords(row, from, background, out);
                    if (out.append(' ')
                                    .append(quote(row, from, to))
                                    .append('\n')
                                    .length()
                            > limit) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static void appendWords(Row row, int x, int background, StringBuilder out) {
        long style = row.style(x);
        if (PackedStyle.foreground(style) != 0) {
            out.append(' ').append(PackedStyle.color(PackedStyle.foreground(style)));
        }
        if (PackedStyle.background(style) != background) {
            out.append(" on_").append(PackedStyle.color(PackedStyle.background(style)));
        }
        StyleWords.append(style, row.extras(x), out);
        String link = Extras.link(row.extras(x));
        if (!link.isEmpty()) {
            out.append(" link \"")
                    .append(link.replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        }
    }

    /** A run goes on across blanks on which its style would look the same, so a green sentence is one line. */
    private static int acrossBlanks(Row row, int from, int to) {
        long style = row.style(from);
        long blank = PackedStyle.onBlank(style);
        Extras extras = row.extras(from);
        int end = to;
        for (int x = end; x < row.length() && Objects.equals(row.extras(x), extras); x++) {
            if (row.style(x) == style) {
                end = x + 1;
            } else if (row.glyph(x) != Row.BLANK || row.style(x) != blank) {
                break;
            }
        }
        return end;
    }

    /** Returns -1 if there are more backgrounds than a limit. */
    private static int commonestBackground(Cells cells, int limit) {
        Map<Integer, int[]> counts = new HashMap<>();
        int coloured = 0;
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = 0, to; row.mayBeStyled() && from < row.length(); from = to) {
                to = row.endOfStyle(from, row.style(from));
                int background = PackedStyle.background(row.style(from));
                if (background != 0) {
                    counts.putIfAbsent(background, new int[1]);
                    Objects.requireNonNull(counts.get(background))[0] += to - from;
                    coloured += to - from;
                }
            }
            if (counts.size() > limit) {
                return -1;
            }
        }
        int best = 0;
        int most = cells.width() * cells.height() - coloured;
        for (Map.Entry<Integer, int[]> count : counts.entrySet()) {
            if (count.getValue()[0] > most || (count.getValue()[0] == most && count.getKey() < best)) {
                best = count.getKey();
                most = count.getValue()[0];
            }
        }
        return best;
    }
}
