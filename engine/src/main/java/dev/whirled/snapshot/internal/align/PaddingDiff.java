package dev.whirled.snapshot.internal.align;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.Style;

/** Finds where filler stretched: the cells that one side has more of, which only repeat their neighbour. */
public final class PaddingDiff {
    public static final int NONE = -1;

    /** Other text weighs more than any number of other styles. */
    private static final long TEXT_COST = 1 << 20;

    private PaddingDiff() {}

    /** Returns where the longer stretch's extra cells start, so that the rest is most alike; or {@link #NONE}. */
    public static int between(RowSpan one, RowSpan other) {
        return one.length() == other.length()
                ? one.length()
                : one.length() > other.length() ? find(one, other) : find(other, one);
    }

    private static int find(RowSpan longer, RowSpan shorter) {
        int extra = longer.length() - shorter.length();
        if (shorter.length() == 0) {
            return opensBeside(longer) ? 0 : NONE;
        }
        int[] repeats = new int[longer.length() + 1];
        for (int i = longer.length() - 1; i >= 0; i--) {
            boolean repeated = i + 1 < longer.length() && cost(longer, i, longer, i + 1) == 0;
            repeats[i] = repeated && Word.mayFill(longer.row().glyph(longer.from() + i)) ? repeats[i + 1] + 1 : 0;
        }
        int best = NONE;
        long least = Long.MAX_VALUE;
        long cost = 0; // Counted from that of a cut at the start.
        for (int cut = 0; cut < shorter.length(); cut++) {
            if (repeats[cut] >= extra && cost < least) {
                best = cut;
                least = cost;
            }
            cost += cost(longer, cut, shorter, cut) - cost(longer, cut + extra, shorter, cut);
        }
        return best;
    }

    /** Tells whether these are blanks that look plain, or like those of the text on either side. */
    private static boolean opensBeside(RowSpan gap) {
        Row row = gap.row();
        if (!gap.isFiller() || !gap.isBlank(0) || row.endOfRun(gap.from()) < gap.to()) {
            return false;
        }
        Style style = gap.style(0);
        return style.equals(Style.NONE)
                || (gap.from() > 0 && style.equals(StyleDifference.onBlank(gap.style(-1))))
                || (gap.to() < row.length() && style.equals(StyleDifference.onBlank(gap.style(gap.length()))));
    }

    private static long cost(RowSpan one, int index, RowSpan other, int otherIndex) {
        return !one.sameText(index, other, otherIndex)
                ? TEXT_COST
                : one.style(index).equals(other.style(otherIndex)) ? 0 : 1;
    }
}
