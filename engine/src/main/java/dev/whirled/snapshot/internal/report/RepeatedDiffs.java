package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.group.Change;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a test run's log short: once a few failures have shown a change in full, the others only name it. */
public final class RepeatedDiffs {
    private static final int IN_FULL = 3;

    /** The tests that have shown each change. */
    private final Map<String, List<String>> shown = new HashMap<>();

    /** Returns the {@link Explanation}, or two lines in its place. Its file is written in either case. */
    public String explain(ResolvedCheck check, Comparison comparison, Repertoire repertoire) {
        String full = Explanation.of(check, comparison, repertoire);
        Change change = Grouping.changeOf(check, comparison);
        if (change == null || !check.stored().notes().isEmpty()) {
            return full;
        }
        synchronized (shown) {
            List<String> tests =
                    shown.computeIfAbsent(change.key() + change.aligned().orKept(), unused -> new ArrayList<>());
            if (tests.size() < IN_FULL) {
                tests.add(check.test());
                return full;
            }
            return Explanation.changed(comparison.actual) + check.goldenName() + "\n" + change.phrase() + ", as in "
                    + tests.get(0) + ". The whole difference: "
                    + check.folders().show(check.diff()) + "\n";
        }
    }
}
