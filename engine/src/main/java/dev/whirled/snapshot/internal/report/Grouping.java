package dev.whirled.snapshot.internal.report;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.group.Change;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.store.FileNames;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts checks by their change. Only those that can be approved share a group. */
public final class Grouping {
    private Grouping() {}

    /**
     * Puts those that stand alone last, where the reader of a log looks. They keep their phrase only beside a real
     * group, where it tells what sets them apart.
     */
    public static List<Group<ResolvedCheck>> forLog(List<ResolvedCheck> checks) {
        List<Group<ResolvedCheck>> groups = Group.of(checks, check -> checks.size() > 1 ? changeOf(check) : null);
        return groups.size() < checks.size()
                ? groups
                : checks.stream().map(check -> new Group<>("", List.of(check))).toList();
    }

    /** Puts those that stand alone first, so that nobody gets to them only when tired of accepting. */
    public static List<Group<ResolvedCheck>> forReview(List<ResolvedCheck> checks) {
        return forLog(checks).stream()
                .sorted(Comparator.comparing(group -> !group.standsAlone()))
                .toList();
    }

    /** Names a group's members: by their tests, and by their files where a test may have several. */
    public static String names(Group<ResolvedCheck> group, int most) {
        Map<String, List<ResolvedCheck>> byTest = group.members().stream()
                .limit(most)
                .collect(Collectors.groupingBy(ResolvedCheck::test, LinkedHashMap::new, Collectors.toList()));
        int more = group.members().size() - most;
        return byTest.values().stream().map(Grouping::name).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    /** Returns the change of a snapshot that may share a group, and otherwise null. */
    static @Nullable Change changeOf(ResolvedCheck check, Comparison comparison) {
        if (comparison.expected == null || !check.canBeApproved()) {
            return null;
        }
        Change change = check.isInline()
                ? Change.between(withMargin(comparison.expected), withMargin(comparison.actual))
                : Change.between(comparison.expected, comparison.actual);
        return change == null ? null : change.with(check.stored().notes());
    }

    private static @Nullable Change changeOf(ResolvedCheck check) {
        try {
            return check.status() == Status.CHANGED && check.canBeApproved() ? changeOf(check, check.compare()) : null;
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

    private static String name(List<ResolvedCheck> ofTest) {
        ResolvedCheck first = ofTest.get(0);
        String files = ofTest.stream()
                .map(check -> check.goldenName().substring(check.goldenName().lastIndexOf('/') + 1))
                .collect(Collectors.joining(", "));
        boolean implied =
                files.equals(FileNames.file(FileNames.method(first.result().method()), null));
        return first.test() + (implied ? "" : " (" + files + ")");
    }
}
