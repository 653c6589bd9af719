package dev.whirled.snapshot.internal.diff;

import dev.whirled.snapshot.internal.align.RowSpan;
import dev.whirled.snapshot.internal.align.Word;
import dev.whirled.snapshot.internal.align.WordMatch;
import java.util.List;

/**
 * Finds the text of a row that moved. Replacing a word by one of another length moves its sentence, in a way that the
 * sentence's alignment explains. Any other move is a difference of its own.
 *
 * <p>A screen does not record how its text was aligned, so that is read from the blanks around the text. This decides only
 * how a change is worded and grouped, and never whether a test passes.
 */
final class HorizontalMoves {
    /** The most padding between right-aligned text and its edge. */
    private static final int PADDING = 2;

    private final List<WordMatch> matches;
    private final Edits edits;

    private HorizontalMoves(List<WordMatch> matches, Edits edits) {
        this.matches = matches;
        this.edits = edits;
    }

    static void find(List<WordMatch> matches, Edits edits) {
        HorizontalMoves moves = new HorizontalMoves(matches, edits);
        boolean pushed = false;
        for (int first = 0, last; first < matches.size(); first = last + 1) {
            last = first;
            while (last + 1 < matches.size() && moves.runsOn(last + 1)) {
                last++;
            }
            pushed = moves.judge(first, last, pushed);
        }
    }

    static String distance(int columns, int rows) {
        String across = columns == 0 ? "" : count(columns, "column") + (columns < 0 ? " left" : " right");
        String down = rows == 0 ? "" : count(rows, "row") + (rows < 0 ? " up" : " down");
        return down + (columns != 0 && rows != 0 ? " and " : "") + across;
    }

    static String count(int signed, String unit) {
        return Math.abs(signed) + " " + unit + (Math.abs(signed) == 1 ? "" : "s");
    }

    /** Judges one sentence, and tells whether it was pushed along by what stands before it. */
    private boolean judge(int first, int last, boolean afterPushed) {
        WordMatch start = matches.get(first);
        int shift = start.startShift();
        int push = first == 0 ? 0 : matches.get(first - 1).endShift();
        boolean resized = matches.get(last).endShift() != shift;
        if (shift == 0) {
            if (afterPushed) {
                edits.addDetail("the push ends within the row");
            }
            if (push != 0 && !start.border() && Math.min(space(first, false), space(first, true)) <= Word.SPACE) {
                edits.add("the space after it changed", "");
            }
            if (resized && space(first, false) > PADDING && (hugsRight(last, false) || lostItsCentre(first, last))) {
                edits.note(Edits.Aligned.LOST);
            }
        } else if (shift == push) {
            edits.add(start.border() ? "a border moved along" : "the text after it moved along", "");
            return true;
        } else if (resized
                && ((matches.get(last).endShift() == 0 && hugsRight(last, true)) || isCentred(first, last))) {
            edits.note(Edits.Aligned.KEPT);
        } else {
            String text = new RowSpan(
                            start.after().row(),
                            start.after().from(),
                            matches.get(last).after().to())
                    .text();
            edits.add(Edits.quote(text) + " moved " + distance(shift, 0), text);
        }
        return false;
    }

    private boolean runsOn(int index) {
        return space(index, false) == space(index, true)
                && space(index, true) <= Word.SPACE
                && !matches.get(index).border()
                && !matches.get(index - 1).border();
    }

    private boolean hugsRight(int last, boolean after) {
        return (last + 1 == matches.size() || matches.get(last + 1).border()) && space(last + 1, after) <= PADDING;
    }

    private boolean lostItsCentre(int first, int last) {
        return leaves(lean(first, last, false), lean(first, last, true))
                || leaves(leanInRow(first, last, false), leanInRow(first, last, true));
    }

    private static boolean leaves(int before, int after) {
        return Math.abs(before) <= 1 && after != 0 && (after != -1 || before == 1);
    }

    private boolean isCentred(int first, int last) {
        return leansAlike(lean(first, last, false), lean(first, last, true))
                || leansAlike(leanInRow(first, last, false), leanInRow(first, last, true));
    }

    /** An odd column goes to one side, and always to the same. */
    private boolean leansAlike(int before, int after) {
        boolean alike = Math.abs(before) <= 1 && Math.abs(after) <= 1 && before * after >= 0;
        if (alike && before + after == 1) {
            edits.addDetail("centred with the odd column on the left");
        }
        return alike;
    }

    /** Returns how much more space a sentence has on its left than on its right. */
    private int lean(int first, int last, boolean after) {
        return space(first, after) - space(last + 1, after);
    }

    private int leanInRow(int first, int last, boolean after) {
        RowSpan end = side(last, after);
        return side(first, after).from() - (end.row().length() - end.to());
    }

    /** Returns the columns of filler before a match, or before the row's end. */
    private int space(int index, boolean after) {
        int to = index == matches.size()
                ? side(0, after).row().length()
                : side(index, after).from();
        return to - (index == 0 ? 0 : side(index - 1, after).to());
    }

    private RowSpan side(int index, boolean after) {
        return after ? matches.get(index).after() : matches.get(index).before();
    }
}
