package dev.whirled.snapshot.internal.group;

import dev.whirled.snapshot.internal.diff.Edits.Aligned;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** What is usual among a run's changes, by which one of them stands out. */
final class ChangeStatistics {
    private final Map<String, Aligned> bestAligned = new HashMap<>();
    private final Map<String, Integer> screensByPhrase = new HashMap<>();

    ChangeStatistics(List<Change> changes) {
        for (Change change : changes) {
            if (change.aligned() != Aligned.UNTOUCHED) {
                bestAligned.merge(change.key(), change.aligned(), BinaryOperator.minBy(Comparator.naturalOrder()));
            }
            change.phrases().forEach(phrase -> screensByPhrase.merge(phrase, 1, Integer::sum));
        }
    }

    String keyOf(Change change) {
        return change.key() + (isAskew(change) ? change.aligned() : "");
    }

    String phraseOf(Change change) {
        return change.phrase(screensByPhrase) + (isAskew(change) ? " and lost its alignment" : "");
    }

    /** Where other screens keep the text aligned, one that does not has a further difference. */
    private boolean isAskew(Change change) {
        return change.aligned().compareTo(bestAligned.getOrDefault(change.key(), Aligned.UNTOUCHED)) > 0;
    }
}
