package dev.whirled.screen.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds rows that moved up or down between two frames, where scrolling them and mending the rest takes fewer bytes than
 * writing them again. They need not be the same: a scrollbar or a narrow pane beside them may stay behind. What is
 * found is only an estimate, and what is drawn never depends on its being right.
 */
final class RowMoves {
    private static final int FARTHEST = 200;
    /** So many cells, from a row's first change on, must be found in another row for a move to be weighed. */
    private static final int PROBE = 12;

    private static final int SAMPLES = 24;
    /** About the bytes of one escape that moves the cursor. */
    private static final int JUMP = 6;
    /** How often each row may be weighed in a frame, on average, which bounds the time spent in vain. */
    private static final int EFFORT = 3;

    /** After so many changed rows that did not move, only one in as many is tried. */
    private static final int PATIENCE = 4;

    private final Cells before;
    private final Cells after;
    private final Row blank;
    /** Odd, so as not to keep step with the columns of a table. */
    private final int stride;

    private int effortLeft;
    /** The changed rows just above, from which no move started. */
    private int misses;

    private int lastTop;

    /** The rows from {@code top} up to {@code bottom} scroll {@code up}, or down if that is negative. */
    record Move(int top, int bottom, int up, int saving) {}

    RowMoves(Cells before, Cells after, Row blank) {
        this.before = before;
        this.after = after;
        this.blank = blank;
        stride = (after.width() / SAMPLES) | 1;
        effortLeft = EFFORT * after.height() + 20;
    }

    /** Returns the best move of the rows from {@code top} on. That one first differs in column {@code x}. */
    @Nullable
    Move find(int top, int x) {
        misses = top == lastTop + 1 ? misses + 1 : 0;
        lastTop = top;
        if (misses > PATIENCE && misses % PATIENCE != 0) {
            return null;
        }
        Row wanted = after.row(top);
        Row shown = before.row(top);
        Move best = null;
        int last = Math.min(after.height() - 1, top + FARTHEST);
        for (int y = top + 1; y <= last && effortLeft > 0; y++) {
            if (agree(wanted, before.row(y), x) && helps(top, y)) {
                best = better(best, weigh(top, y - top));
            }
            if (agree(shown, after.row(y), x) && helps(y, top)) {
                best = better(best, weigh(top, top - y));
            }
            if (best != null && best.bottom - top > 2 * (y - top) && isExact(best)) {
                break;
            }
        }
        return best;
    }

    private static @Nullable Move better(@Nullable Move best, Move other) {
        return other.saving > (best == null ? 4 * JUMP : best.saving) ? other : best;
    }

    private static boolean agree(Row one, Row other, int from) {
        if (one.glyphs[from] != other.glyphs[from]) {
            return false;
        }
        for (int x = Math.min(one.length(), from + PROBE) - 1; x >= from; x--) {
            if (one.glyphs[x] != other.glyphs[x] || one.styles[x] != other.styles[x]) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a row of the new frame is nearer to some other row than to the one in its place. */
    private boolean helps(int y, int other) {
        effortLeft--;
        return cost(y, before.row(other)) <= cost(y, before.row(y));
    }

    /** Tells whether the first two rows of a move need no mending, so that a further one is not likely to be better. */
    private boolean isExact(Move move) {
        int to = move.top + Math.max(0, -move.up);
        return after.row(to).looksLike(before.row(to + move.up))
                && after.row(to + 1).looksLike(before.row(to + 1 + move.up));
    }

    /** Finds where a move had best end. Each step takes in one more row, of which one more moves. */
    private Move weigh(int top, int up) {
        int distance = Math.abs(up);
        int saving = 0;
        for (int y = top; y < top + distance; y++) {
            saving += cost(y, before.row(y)) - cost(y, blank);
        }
        int best = Integer.MIN_VALUE / 2;
        int bottom = top;
        int y = top + distance;
        for (; y < after.height() && saving > best - 2 * after.width(); y++) {
            saving += cost(y, before.row(y));
            if (up > 0) {
                saving += cost(y - up, blank) - cost(y - up, before.row(y)) - cost(y, blank);
            } else {
                saving -= cost(y, before.row(y + up));
            }
            if (saving > best) {
                best = saving;
                bottom = y + 1;
            }
        }
        effortLeft -= y - top;
        return new Move(top, bottom, up, best);
    }

    /** Estimates the bytes that turn what a terminal shows into a row of the new frame. */
    private int cost(int y, Row shown) {
        Row wanted = after.row(y);
        int first = wanted.firstDifference(shown, 0);
        if (first == wanted.length()) {
            return 0;
        }
        int changed = 0;
        for (int x = first + stride; x < wanted.length(); x += stride) {
            long difference = (wanted.glyphs[x] ^ shown.glyphs[x]) | (wanted.styles[x] ^ shown.styles[x]);
            changed += (int) ((difference | -difference) >>> (Long.SIZE - 1));
        }
        return JUMP + 1 + changed * stride;
    }
}
