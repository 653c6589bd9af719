package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.internal.Legend;
import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.align.ColumnMapping;
import dev.whirled.snapshot.internal.align.StyleDifference;
import dev.whirled.text.Style;

/** Tells how the styles of two rows differ: {@code row 2, columns 9-12 "peas": expected green, was red}. */
final class StyleChanges {
    private final Row expected;
    private final Row actual;
    private final int[] partners;

    private StyleChanges(Row expected, Row actual, int[] partners) {
        this.expected = expected;
        this.actual = actual;
        this.partners = partners;
    }

    /** Text that has only moved has kept its style. */
    static void describe(Row expected, Row actual, Alignment.Pair rows, ChangeLocations places) {
        if (expected.looksLike(actual)) {
            return;
        }
        StyleChanges changes = new StyleChanges(
                expected,
                actual,
                rows.same() ? ColumnMapping.inPlace(expected, actual) : ColumnMapping.byWords(expected, actual));
        for (int from = 0, to; from < actual.length(); from = to) {
            to = from + 1;
            if (changes.partners[from] == NONE) {
                continue;
            }
            Style before = changes.before(from);
            Style after = changes.after(from);
            if (!before.equals(after)) {
                to = changes.runEnd(from, before, after);
                places.add(
                        StyleDifference.of(before, after).asFailure(),
                        new ChangeLocations.Place(rows.actual(), from, to, Legend.quote(actual, from, to)));
            }
        }
    }

    private Style before(int x) {
        return seen(StyleDifference.styleAt(expected, partners[x]), x);
    }

    private Style after(int x) {
        return seen(StyleDifference.styleAt(actual, x), x);
    }

    /** Where a character faces a blank, only what would show on a blank counts as a change of style. */
    private Style seen(Style style, int x) {
        return eitherIsBlank(x) ? StyleDifference.onBlank(style) : style;
    }

    private boolean eitherIsBlank(int x) {
        return expected.glyph(partners[x]) == Row.BLANK || actual.glyph(x) == Row.BLANK;
    }

    private int runEnd(int from, Style before, Style after) {
        int end = from + 1;
        for (int x = end; x < actual.length() && partners[x] != NONE; x++) {
            if (before(x).equals(before) && after(x).equals(after)) {
                end = x + 1;
            } else if (!eitherIsBlank(x)
                    || !before(x).equals(StyleDifference.onBlank(before))
                    || !after(x).equals(StyleDifference.onBlank(after))) {
                break;
            }
        }
        return end;
    }
}
