package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.group.Change;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.store.FileNames;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts outcomes by their change. Only those that can be approved share a group. */
public final class Grouping {
    private Grouping() {}

    /**
     * Puts those that stand alone last, where the reader of a log looks. They keep their phrase only beside a real
     * group, where it tells what sets them apart.
     */
    public static List<Group<Outcome>> forLog(List<Outcome> outcomes) {
        List<Group<Outcome>> groups = Group.of(outcomes, outcome -> outcomes.size() > 1 ? changeOf(outcome) : null);
        return groups.size() < outcomes.size()
                ? groups
                : outcomes.stream()
                        .map(outcome -> new Group<>("", List.of(outcome)))
                        .toList();
    }

    /** Puts those that stand alone first, so that nobody gets to them only when tired of accepting. */
    public static List<Group<Outcome>> forReview(List<Outcome> outcomes) {
        return forLog(outcomes).stream()
                .sorted(Comparator.comparing(group -> !group.standsAlone()))
                .toList();
    }

    /** Names a group's members: by their tests, and by their files where a test may have several. */
    public static String names(Group<Outcome> group, int most) {
        int more = group.members().size() - most;
        return group.members().stream().limit(most).map(Grouping::name).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    private static String name(Outcome outcome) {
        String file = outcome.goldenName().substring(outcome.goldenName().lastIndexOf('/') + 1);
        boolean implied =
                file.equals(FileNames.file(FileNames.method(outcome.result().method()), null));
        return outcome.test() + (implied ? "" : " (" + file + ")");
    }

    private static @Nullable Change changeOf(Outcome outcome) {
        if (outcome.status() != Status.CHANGED || !outcome.canBeApproved()) {
            return null;
        }
        try {
            Comparison comparison = outcome.compare();
            return comparison.expected == null ? null : Change.between(comparison.expected, comparison.actual);
        } catch (UncheckedIOException unreadable) {
            return null; // It stands alone, and whatever shows it says why it cannot.
        }
    }
}
