package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.align.PaddingDiff;
import dev.whirled.snapshot.internal.align.RowSpan;
import dev.whirled.snapshot.internal.align.StyleDifference;
import dev.whirled.snapshot.internal.align.Word;
import dev.whirled.snapshot.internal.align.WordMatch;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.text.Style;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the differences between two rows. Every cell of both is accounted for, so none of them goes unseen. */
final class RowEdits {
    private record Restyling(Style before, Style after, boolean blank) {}

    private final Edits edits;
    private final MovedText travels;
    private final Set<Restyling> seen = new HashSet<>();

    RowEdits(Edits edits, MovedText travels) {
        this.edits = edits;
        this.travels = travels;
    }

    void compare(Row before, Row after) {
        if (before.looksLike(after)) {
            return;
        } else if (RowSpan.of(before).text().equals(RowSpan.of(after).text()) && before.length() == after.length()) {
            compareCells(RowSpan.of(before), RowSpan.of(after));
            return;
        }
        List<WordMatch> matches = WordMatch.of(before, after);
        int doneBefore = 0;
        int doneAfter = 0;
        for (WordMatch match : matches) {
            compareFiller(
                    new RowSpan(before, doneBefore, match.before().from()),
                    new RowSpan(after, doneAfter, match.after().from()));
            if (match.same() && match.before().length() == match.after().length()) {
                compareCells(match.before(), match.after());
            } else {
                replace(match.before(), match.after());
            }
            doneBefore = match.before().to();
            doneAfter = match.after().to();
        }
        compareFiller(new RowSpan(before, doneBefore, before.length()), new RowSpan(after, doneAfter, after.length()));
        HorizontalMoves.find(matches, edits);
    }

    /** Compares what lies between two words, leaving out the cells by which it stretched. */
    private void compareFiller(RowSpan before, RowSpan after) {
        int shared = Math.min(before.length(), after.length());
        int cut = PaddingDiff.between(before, after);
        if (cut == PaddingDiff.NONE) {
            replace(before, after);
            return;
        }
        compareCells(before.part(0, cut), after.part(0, cut));
        compareCells(before.last(shared - cut), after.last(shared - cut));
    }

    /** Compares two stretches of one length. */
    private void compareCells(RowSpan before, RowSpan after) {
        for (int from = 0, to; from < before.length(); from = to) {
            to = from + 1;
            if (before.sameText(from, after, from)) {
                restyle(before.style(from), after.style(from), before.isBlank(from));
                continue;
            }
            for (int x = to; x < before.length() && x <= to + Word.SPACE; x++) {
                to = before.sameText(x, after, x) ? to : x + 1;
            }
            replace(before.part(from, to), after.part(from, to));
        }
    }

    private void restyle(Style before, Style after, boolean blank) {
        if (before.equals(after) || !seen.add(new Restyling(before, after, blank))) {
            return;
        } else if (blank) {
            edits.addSwapOnBlanks(words(before, after));
        } else {
            edits.addSwap(words(before, after), words(StyleDifference.onBlank(before), StyleDifference.onBlank(after)));
        }
    }

    private static String words(Style before, Style after) {
        return StyleDifference.of(before, after).asChange();
    }

    private void replace(RowSpan before, RowSpan after) {
        // A rule is the same rule at any length.
        boolean rule = before.isFiller() && after.isFiller() && before.length() == after.length();
        String old = (rule ? before.part(0, 1) : before).text();
        String now = (rule ? after.part(0, 1) : after).text();
        Style oldStyle = before.soleStyle();
        Style newStyle = after.soleStyle();
        boolean simple = oldStyle != null && newStyle != null;
        String detail =
                Quoting.quote(old) + Quoting.quote(now) + (simple ? "" : before.styles() + "to\n" + after.styles());
        if (old.isBlank() && now.isBlank()) {
            edits.add("blanks changed", detail);
        } else if (old.isBlank()) {
            edits.add(Edits.quote(now.strip()) + " was added", detail);
            travels.came(now.strip(), after.from());
        } else if (now.isBlank()) {
            edits.add(Edits.quote(old.strip()) + " was removed", detail);
            travels.went(old.strip(), before.from());
        } else {
            edits.add(Edits.quote(old) + " became " + Edits.quote(now), detail);
        }
        if (oldStyle != null && newStyle != null) {
            restyle(oldStyle, newStyle, false);
        }
    }
}
