package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.diff.Alignment.NONE;

import dev.whirled.screen.internal.Row;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells for each column of a row where its cell stood before, or {@link Alignment#NONE} for one that is new. */
final class Partners {
    private Partners() {}

    /** For rows of the same text. */
    static int[] inPlace(Row before, Row after) {
        return IntStream.range(0, after.length())
                .map(x -> x < before.length() ? x : NONE)
                .toArray();
    }

    /** For rows in which a word of another length may have moved the rest. */
    static int[] byWords(Row before, Row after) {
        int[] partners = new int[after.length()];
        Arrays.fill(partners, NONE);
        int doneBefore = 0;
        int doneAfter = 0;
        for (Match match : Match.of(before, after)) {
            pairFiller(
                    new Stretch(before, doneBefore, match.before().from()),
                    new Stretch(after, doneAfter, match.after().from()),
                    partners);
            pair(match.before(), match.after(), partners);
            doneBefore = match.before().to();
            doneAfter = match.after().to();
        }
        pairFiller(
                new Stretch(before, doneBefore, before.length()),
                new Stretch(after, doneAfter, after.length()),
                partners);
        return partners;
    }

    private static void pairFiller(Stretch before, Stretch after, int[] partners) {
        int shared = Math.min(before.length(), after.length());
        int cut = Slack.between(before, after);
        int head = cut == Slack.NONE ? shared : cut;
        pair(before.part(0, head), after.part(0, head), partners);
        pair(before.last(shared - head), after.last(shared - head), partners);
    }

    /** The last cell stands for those that a longer word has more of. */
    private static void pair(Stretch before, Stretch after, int[] partners) {
        for (int i = 0; i < after.length() && before.length() > 0; i++) {
            partners[after.from() + i] = before.from() + Math.min(i, before.length() - 1);
        }
    }
}
