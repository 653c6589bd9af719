package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.format.StyleLines;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.internal.PackedStyle;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Tells how the styles of two rows differ: {@code row 2, columns 9-12 "peas": expected green, was red}. */
final class StyleChanges {
    private final Row expected;
    private final Row actual;

    private StyleChanges(Row expected, Row actual) {
        this.expected = expected;
        this.actual = actual;
    }

    static void describe(Row expected, Row actual, int rowIndex, Consumer<String> lines) {
        StyleChanges changes = new StyleChanges(expected, actual);
        int width = Math.min(expected.length(), actual.length());
        for (int from = 0, to; from < width; from = to) {
            long before = changes.seen(expected, from);
            long after = changes.seen(actual, from);
            to = before == after ? from + 1 : changes.runEnd(from, width, before, after);
            if (before != after) {
                lines.accept(place(rowIndex, from, to) + " " + StyleLines.quote(actual, from, to) + ": expected "
                        + differing(before, after) + ", was " + differing(after, before));
            }
        }
    }

    static String place(int rowIndex, int from, int to) {
        return "row " + (rowIndex + 1) + (to == from + 1 ? ", column " + to : ", columns " + (from + 1) + "-" + to);
    }

    /** Where a character faces a blank, only what would show on a blank counts as a change of style. */
    private long seen(Row row, int x) {
        return eitherIsBlank(x) ? PackedStyle.onBlank(row.style(x)) : row.style(x);
    }

    private boolean eitherIsBlank(int x) {
        return expected.glyph(x) == Row.BLANK || actual.glyph(x) == Row.BLANK;
    }

    private int runEnd(int from, int width, long before, long after) {
        int end = from + 1;
        for (int x = end; x < width; x++) {
            if (seen(expected, x) == before && seen(actual, x) == after) {
                end = x + 1;
            } else if (!eitherIsBlank(x)
                    || seen(expected, x) != PackedStyle.onBlank(before)
                    || seen(actual, x) != PackedStyle.onBlank(after)) {
                break;
            }
        }
        return end;
    }

    /** Names the parts of one style that the other does not share. */
    private static String differing(long packed, long packedOther) {
        Style style = PackedStyle.unpack(packed);
        Style other = PackedStyle.unpack(packedOther);
        StringJoiner words = new StringJoiner(" ");
        if (!style.color().equals(other.color())) {
            words.add(
                    style.color().equals(Color.DEFAULT)
                            ? "default colour"
                            : style.color().toString());
        }
        if (!style.background().equals(other.background())) {
            words.add("on_" + style.background());
        }
        for (Attribute attribute : Attribute.values()) {
            if (style.has(attribute) != other.has(attribute)) {
                words.add(
                        (style.has(attribute) ? "" : "not ") + attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        return words.toString();
    }
}
