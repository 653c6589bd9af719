package dev.whirled.snapshot.internal.align;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.internal.Row;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells for each column of a row where its cell stood before, or {@link Alignment#NONE} for one that is new. */
public final class ColumnMapping {
    private ColumnMapping() {}

    /** For rows of the same text. */
    public static int[] inPlace(Row before, Row after) {
        return IntStream.range(0, after.length())
                .map(x -> x < before.length() ? x : NONE)
                .toArray();
    }

    /** For rows in which a word of another length may have moved the rest. */
    public static int[] byWords(Row before, Row after) {
        int[] partners = new int[after.length()];
        Arrays.fill(partners, NONE);
        int doneBefore = 0;
        int doneAfter = 0;
        for (WordMatch match : WordMatch.of(before, after)) {
            pairFiller(
                    new RowSpan(before, doneBefore, match.before().from()),
                    new RowSpan(after, doneAfter, match.after().from()),
                    partners);
            pair(match.before(), match.after(), partners);
            doneBefore = match.before().to();
            doneAfter = match.after().to();
        }
        pairFiller(
                new RowSpan(before, doneBefore, before.length()),
                new RowSpan(after, doneAfter, after.length()),
                partners);
        return partners;
    }

    private static void pairFiller(RowSpan before, RowSpan after, int[] partners) {
        int shared = Math.min(before.length(), after.length());
        int cut = PaddingDiff.between(before, after);
        int head = cut == PaddingDiff.NONE ? shared : cut;
        pair(before.part(0, head), after.part(0, head), partners);
        pair(before.last(shared - head), after.last(shared - head), partners);
    }

    /** The last cell stands for those that a longer word has more of. */
    private static void pair(RowSpan before, RowSpan after, int[] partners) {
        for (int i = 0; i < after.length() && before.length() > 0; i++) {
            partners[after.from() + i] = before.from() + Math.min(i, before.length() - 1);
        }
    }
}
