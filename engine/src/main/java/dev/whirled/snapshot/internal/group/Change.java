package dev.whirled.snapshot.internal.group;

import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Edits;
import dev.whirled.snapshot.internal.format.Content;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that differs in a snapshot, without where and how often.
 *
 * @param key equal for two snapshots only if neither has a kind of difference that the other lacks
 * @param phrases the first kinds of difference, each in a few words
 * @param kinds how many there are
 */
public record Change(String key, List<String> phrases, int kinds, Edits.Aligned aligned) {
    /** A screen that is all new has hundreds, and a change is kept for every screen. */
    private static final int MOST_PHRASES = 20;

    /** Returns the change, or null if there is none or the two are not of a kind to compare. */
    public static @Nullable Change between(Content expected, Content actual) {
        if (!Differences.areOfOneKind(expected, actual)) {
            return null;
        }
        Edits edits = Edits.between(expected, actual);
        List<String> phrases = edits.phrases();
        return phrases.isEmpty()
                ? null
                : new Change(
                        edits.key(), phrases.stream().limit(MOST_PHRASES).toList(), phrases.size(), edits.aligned());
    }

    /** Returns a change that is the same only as those with the same notes, since a group shows its example's alone. */
    public Change with(List<String> notes) {
        return new Change(key + notes, phrases, kinds, aligned);
    }

    public String phrase() {
        return Edits.summary(phrases, kinds);
    }

    /** Where not all can be told, tells what the fewest screens share. */
    String phrase(Map<String, Integer> screens) {
        List<String> rarest = phrases.stream()
                .sorted(Comparator.comparing(phrase -> screens.getOrDefault(phrase, 0)))
                .limit(Edits.MOST_TOLD)
                .toList();
        return Edits.summary(phrases.stream().filter(rarest::contains).toList(), kinds);
    }
}
