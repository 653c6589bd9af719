package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.TestResult;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What all the sound runs of one test method checked. Stems are in lower case. */
final class MethodRuns {
    /** For each stem, whether every run with it reported its unnamed file as unchecked. */
    final Map<String, Boolean> stems = new HashMap<>();

    final Set<String> snapshots = new HashSet<>();

    /** Whether some run checked nothing, was dynamic, had a key, or had a number or an overload's suffix. */
    boolean silent;

    boolean dynamic;
    boolean keyed;
    boolean suffixed;

    /** Returns the paths of the files that the run checked. */
    List<String> add(TestResult run) {
        List<String> checked = run.checks().stream()
                .filter(check -> check.status() != Status.UNCHECKED && check.literal() == null)
                .map(Check::path)
                .toList();
        boolean unchecked = run.checks().stream().anyMatch(check -> check.status() == Status.UNCHECKED);
        stems.merge(run.stem().toLowerCase(Locale.ROOT), unchecked, Boolean::logicalAnd);
        checked.stream()
                .map(path -> GoldenName.of(path).snapshot())
                .filter(name -> !name.isEmpty())
                .forEach(snapshots::add);
        silent |= !run.dynamic() && run.checks().size() == (unchecked ? 1 : 0);
        dynamic |= run.dynamic();
        keyed |= !run.stem().equals(run.id());
        suffixed |= run.stem().contains("-");
        return checked;
    }
}
