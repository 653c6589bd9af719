package dev.whirled.snapshot.internal.group;

import dev.whirled.snapshot.internal.diff.Edits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Snapshots with the same change and no other, or one that stands alone.
 *
 * @param phrase such as {@code green became red}; empty for a snapshot that has no change, such as a new one
 */
public record Group<T>(String phrase, List<T> members) {
    /**
     * Sorts snapshots into groups: the largest first, and those that stand alone last, in their given order. Each is
     * asked for its change once, and nothing of its screens is kept. One that has no change stands alone.
     */
    public static <T> List<Group<T>> of(List<T> snapshots, Function<? super T, @Nullable Change> changeOf) {
        List<Optional<Change>> changes = snapshots.stream()
                .map(snapshot -> Optional.ofNullable(changeOf.apply(snapshot)))
                .toList();
        Set<String> aligned = changes.stream()
                .flatMap(Optional::stream)
                .filter(change -> change.aligned() == Edits.Aligned.KEPT)
                .map(Change::key)
                .collect(Collectors.toSet());
        Map<Object, Group<T>> groups = new LinkedHashMap<>();
        Iterator<Optional<Change>> next = changes.iterator();
        for (T snapshot : snapshots) {
            Change change = next.next().orElse(null);
            // Where other screens keep the text aligned, one that does not has a further difference.
            boolean askew = change != null && change.aligned() == Edits.Aligned.LOST && aligned.contains(change.key());
            String phrase = change == null ? "" : change.phrase() + (askew ? " and lost its alignment" : "");
            groups.computeIfAbsent(
                            change == null ? new Object() : change.key() + askew,
                            key -> new Group<>(phrase, new ArrayList<>(1)))
                    .members
                    .add(snapshot);
        }
        return groups.values().stream()
                .map(group -> new Group<>(group.phrase, List.copyOf(group.members)))
                .sorted(Comparator.comparingInt(group -> -group.members.size()))
                .toList();
    }

    public boolean standsAlone() {
        return members.size() == 1;
    }

    public T example() {
        return members.get(0);
    }

    /** Returns such as {@code green became red in 40 screens}. */
    public String title() {
        return phrase + " in " + members.size() + (standsAlone() ? " screen" : " screens");
    }
}
