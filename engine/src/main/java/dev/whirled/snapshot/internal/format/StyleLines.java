package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.internal.PackedStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines below a screen's rows that give its styles, such as {@code 2:2-12 green underline "Hello, peas"}. */
public final class StyleLines {
    static final String BACKGROUND = "background ";

    private static final int LONGEST_QUOTE = 40;

    private StyleLines() {}

    static void append(Cells cells, StringBuilder out) {
        int background = commonestBackground(cells);
        if (background != 0) {
            out.append(BACKGROUND).append(PackedStyle.color(background)).append('\n');
        }
        long base = PackedStyle.withBackground(0, background);
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = row.endOfStyle(0, base), to; from < row.length(); from = row.endOfStyle(to, base)) {
                to = runEnd(row, from);
                out.append(y + 1).append(':').append(from + 1);
                if (to > from + 1) {
                    out.append('-').append(to);
                }
                appendWords(row.style(from), background, out);
                FrameWriter.checkSize(out.append(' ')
                        .append(quote(row, from, to))
                        .append('\n')
                        .length());
            }
        }
    }

    /** Returns some cells' text in quotes, shortened if long. It is for people, and is never read back. */
    public static String quote(Row row, int from, int to) {
        StringBuilder quote = row.appendText(from, Math.min(to, from + LONGEST_QUOTE), new StringBuilder("\""));
        return quote.append(to - from > LONGEST_QUOTE ? "...\"" : "\"").toString();
    }

    /** Reads the words of a style line, over the screen's background. */
    static long parse(List<String> words, long base) {
        Style style = PackedStyle.unpack(base);
        for (String word : words) {
            Attribute attribute = attributeNamed(word);
            if (attribute != null) {
                style = style.with(attribute);
            } else if (word.startsWith("on_")) {
                style = style.background(Color.parse(word.substring("on_".length())));
            } else {
                style = style.color(Color.parse(word));
            }
        }
        return PackedStyle.pack(style);
    }

    private static @Nullable Attribute attributeNamed(String word) {
        for (Attribute attribute : Attribute.values()) {
            if (attribute.name().toLowerCase(Locale.ROOT).equals(word)) {
                return attribute;
            }
        }
        return null;
    }

    private static void appendWords(long style, int background, StringBuilder out) {
        if (PackedStyle.foreground(style) != 0) {
            out.append(' ').append(PackedStyle.color(PackedStyle.foreground(style)));
        }
        if (PackedStyle.background(style) != background) {
            out.append(" on_").append(PackedStyle.color(PackedStyle.background(style)));
        }
        if ((style & PackedStyle.ATTRIBUTES) != 0) {
            out.append(' ').append(PackedStyle.unpack(style & PackedStyle.ATTRIBUTES));
        }
    }

    /** A run goes on across blanks on which its style would look the same, so a green sentence is one line. */
    private static int runEnd(Row row, int from) {
        long style = row.style(from);
        long blank = PackedStyle.onBlank(style);
        int end = row.endOfStyle(from, style);
        for (int x = end; x < row.length(); x++) {
            if (row.style(x) == style) {
                end = x + 1;
            } else if (row.glyph(x) != Row.BLANK || row.style(x) != blank) {
                break;
            }
        }
        return end;
    }

    private static int commonestBackground(Cells cells) {
        Map<Integer, int[]> counts = new HashMap<>();
        int coloured = 0;
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = 0, to; from < row.length(); from = to) {
                to = row.endOfStyle(from, row.style(from));
                int background = PackedStyle.background(row.style(from));
                if (background != 0) {
                    counts.putIfAbsent(background, new int[1]);
                    Objects.requireNonNull(counts.get(background))[0] += to - from;
                    coloured += to - from;
                    // Each colour needs a line of its own, of 20 bytes at least.
                    FrameWriter.checkSize(20 * counts.size());
                }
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
