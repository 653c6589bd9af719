package dev.whirled.snapshot.internal.report;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.group.Change;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.store.FileNames;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, List<Outcome>> byTest = group.members().stream()
                .limit(most)
                .collect(Collectors.groupingBy(Outcome::test, LinkedHashMap::new, Collectors.toList()));
        int more = group.members().size() - most;
        return byTest.values().stream().map(Grouping::name).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    /** Returns the change of a snapshot that may share a group, and otherwise null. */
    static @Nullable Change changeOf(Outcome outcome, Comparison comparison) {
        if (comparison.expected == null || !outcome.canBeApproved()) {
            return null;
        }
        Change change = outcome.isInline()
                ? Change.between(withMargin(comparison.expected), withMargin(comparison.actual))
                : Change.between(comparison.expected, comparison.actual);
        return change == null ? null : change.with(outcome.check().notes());
    }

    private static @Nullable Change changeOf(Outcome outcome) {
        try {
            return outcome.status() == Status.CHANGED && outcome.canBeApproved()
                    ? changeOf(outcome, outcome.compare())
                    : null;
        } catch (UncheckedIOException unreadable) {
            return null; // It stands alone, and whatever shows it says why it cannot.
        }
    }

    /** A literal ends with its widest row, which would leave that no blanks to take up a longer word. */
    private static Content withMargin(Content literal) {
        if (literal.isText()) {
            return literal;
        }
        Screen screen = literal.first();
        return Content.of(
                InlineText.grown(screen, Screen.of(Math.min(Cells.MAX_WIDTH, screen.width() + 1), 1, "")),
                literal.program());
    }

    private static String name(List<Outcome> ofTest) {
        Outcome first = ofTest.get(0);
        String files = ofTest.stream()
                .map(outcome ->
                        outcome.goldenName().substring(outcome.goldenName().lastIndexOf('/') + 1))
                .collect(Collectors.joining(", "));
        boolean implied =
                files.equals(FileNames.file(FileNames.method(first.result().method()), null));
        return first.test() + (implied ? "" : " (" + files + ")");
    }
}
