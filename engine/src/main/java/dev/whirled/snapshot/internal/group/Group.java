package dev.whirled.snapshot.internal.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
        ChangeStatistics census =
                new ChangeStatistics(changes.stream().flatMap(Optional::stream).toList());
        Map<Object, Group<T>> groups = new LinkedHashMap<>();
        Iterator<Optional<Change>> next = changes.iterator();
        for (T snapshot : snapshots) {
            Optional<Change> change = next.next();
            groups.computeIfAbsent(
                            change.<Object>map(census::keyOf).orElseGet(Object::new),
                            key -> new Group<>(change.map(census::phraseOf).orElse(""), new ArrayList<>(1)))
                    .members
                    .add(snapshot);
        }
        return toldApart(groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.members.size()))
                .toList());
    }

    /** Words leave out details, such as a new row's style. Nobody should take a group for a larger one by them. */
    private static <T> List<Group<T>> toldApart(List<Group<T>> largestFirst) {
        Set<String> taken = new HashSet<>();
        List<Group<T>> groups = new ArrayList<>();
        for (Group<T> group : largestFirst) {
            String phrase = group.phrase + (taken.contains(group.phrase) ? ", with another difference" : "");
            groups.add(new Group<>(phrase, List.copyOf(group.members)));
            if (!group.standsAlone()) {
                taken.add(group.phrase);
            }
        }
        return groups;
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
