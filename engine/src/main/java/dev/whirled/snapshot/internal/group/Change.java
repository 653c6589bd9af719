package dev.whirled.snapshot.internal.group;

import dev.whirled.snapshot.internal.diff.Edits;
import dev.whirled.snapshot.internal.format.Content;
import org.jspecify.annotations.Nullable;

/**
 * All that differs in a snapshot, without where and how often.
 *
 * @param key equal for two snapshots only if neither has a kind of difference that the other lacks
 * @param phrase the differences in a few words
 */
public record Change(String key, String phrase, Edits.Aligned aligned) {
    /** Returns the change, or null if there is none or the two are not of a kind to compare. */
    public static @Nullable Change between(Content expected, Content actual) {
        if (expected.sequence() != actual.sequence()) {
            return null;
        }
        Edits edits = Edits.between(expected, actual);
        return edits.isEmpty() ? null : new Change(edits.key(), edits.phrase(), edits.aligned());
    }
}
