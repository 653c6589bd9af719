package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Legend;
import dev.whirled.screen.internal.Row;
import dev.whirled.text.Style;

/** Tells how the styles of two rows differ: {@code row 2, columns 9-12 "peas": expected green, was red}. */
final class StyleChanges {
    private final Row expected;
    private final Row actual;

    private StyleChanges(Row expected, Row actual) {
        this.expected = expected;
        this.actual = actual;
    }

    static void describe(Row expected, Row actual, int rowIndex, Places places) {
        if (expected.looksLike(actual)) {
            return;
        }
        StyleChanges changes = new StyleChanges(expected, actual);
        int width = Math.min(expected.length(), actual.length());
        for (int from = 0, to; from < width; from = to) {
            Style before = changes.seen(expected, from);
            Style after = changes.seen(actual, from);
            to = from + 1;
            if (!before.equals(after)) {
                to = changes.runEnd(from, width, before, after);
                StyleSwap swap = StyleSwap.of(before, after);
                places.add(
                        "expected " + swap.before() + ", was " + swap.after(),
                        new Places.Place(rowIndex, from, to, Legend.quote(actual, from, to)));
            }
        }
    }

    /** Where a character faces a blank, only what would show on a blank counts as a change of style. */
    private Style seen(Row row, int x) {
        Style style = StyleSwap.styleAt(row, x);
        return eitherIsBlank(x) ? StyleSwap.onBlank(style) : style;
    }

    private boolean eitherIsBlank(int x) {
        return expected.glyph(x) == Row.BLANK || actual.glyph(x) == Row.BLANK;
    }

    private int runEnd(int from, int width, Style before, Style after) {
        int end = from + 1;
        for (int x = end; x < width; x++) {
            if (seen(expected, x).equals(before) && seen(actual, x).equals(after)) {
                end = x + 1;
            } else if (!eitherIsBlank(x)
                    || !seen(expected, x).equals(StyleSwap.onBlank(before))
                    || !seen(actual, x).equals(StyleSwap.onBlank(after))) {
                break;
            }
        }
        return end;
    }
}
