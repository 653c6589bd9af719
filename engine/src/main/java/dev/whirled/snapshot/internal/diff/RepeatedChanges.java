package dev.whirled.snapshot.internal.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** The rows or frames that have the same change, and no other. The first is shown, and the rest are only named. */
final class RepeatedChanges {
    /** Two are as quickly shown as named. */
    private static final int FEWEST = 3;

    private record Repeat(String phrase, List<Integer> indexes) {}

    private final Map<String, Repeat> repeats = new LinkedHashMap<>();

    void add(int index, Edits edits) {
        List<String> phrases = edits.phrases();
        // One that has no words, as when a rule has only grown with its screen, cannot be named in place of being
        // shown.
        if (phrases.isEmpty()) {
            return;
        }
        repeats.computeIfAbsent(
                        edits.key() + edits.aligned().orKept(),
                        key -> new Repeat(Edits.summary(phrases, phrases.size()), new ArrayList<>()))
                .indexes
                .add(index);
    }

    /** Gives each change that repeats, with all its indexes. */
    void forEach(BiConsumer<String, List<Integer>> action) {
        repeats.values().stream()
                .filter(repeat -> repeat.indexes.size() >= FEWEST)
                .forEach(repeat -> action.accept(repeat.phrase, repeat.indexes));
    }

    BitSet leftOut() {
        BitSet leftOut = new BitSet();
        forEach((phrase, indexes) -> indexes.stream().skip(1).forEach(leftOut::set));
        return leftOut;
    }

    /** Returns rising indexes as people count them, such as {@code 2-5, 9}. */
    static String ranges(List<Integer> indexes) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = 0, last; first < indexes.size(); first = last + 1) {
            last = first;
            while (last + 1 < indexes.size() && indexes.get(last + 1) == indexes.get(last) + 1) {
                last++;
            }
            ranges.add((indexes.get(first) + 1) + (last == first ? "" : "-" + (indexes.get(last) + 1)));
        }
        return ranges.toString();
    }
}
