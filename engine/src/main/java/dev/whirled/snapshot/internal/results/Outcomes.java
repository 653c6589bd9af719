package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns results into one outcome for each golden file. */
public final class Outcomes {
    private Outcomes() {}

    /** Returns every check of a module's own results. */
    public static List<Outcome> each(Folders folders, List<TestResult> results) {
        return each(folders, folders.output, results);
    }

    static List<Outcome> each(Folders module, Path folder, List<TestResult> results) {
        Map<String, Folders> byScreens = new HashMap<>();
        List<Outcome> outcomes = new ArrayList<>();
        for (TestResult result : results) {
            Folders folders = byScreens.computeIfAbsent(result.origin().screens(), module::withScreens);
            Shelves shelves = new Shelves(folder, result.origin());
            result.checks().forEach(check -> outcomes.add(new Outcome(folders, shelves, result, check, false)));
        }
        return outcomes;
    }

    /** Leaves each file to the last build that checked it, as one journal does, for a module that has several. */
    public static List<Outcome> ofLastBuilds(List<Outcome> outcomes) {
        Map<Path, Origin> last = new HashMap<>();
        for (Outcome outcome : outcomes) {
            last.merge(
                    outcome.golden(),
                    outcome.result().origin(),
                    (one, other) -> other.started() > one.started() ? other : one);
        }
        return outcomes.stream()
                .filter(outcome -> Objects.requireNonNull(last.get(outcome.golden()))
                        .build()
                        .equals(outcome.result().origin().build()))
                .toList();
    }

    /** Keeps the outcome that speaks for each file, marked as disputed where two different screens claim it. */
    public static List<Outcome> byFile(List<Outcome> outcomes) {
        Map<Path, List<Outcome>> claims = new TreeMap<>();
        outcomes.forEach(outcome -> claims.computeIfAbsent(outcome.golden(), unused -> new ArrayList<>(1))
                .add(outcome));
        return claims.values().stream().map(Outcomes::settle).toList();
    }

    private static Outcome settle(List<Outcome> claims) {
        if (claims.size() == 1) {
            return claims.get(0);
        }
        // A try that failed says nothing against the one that passed after it.
        Set<String> soundJvms = claims.stream()
                .filter(claim -> claim.result().verdict() == Verdict.SOUND)
                .map(claim -> claim.result().origin().jvm())
                .collect(Collectors.toSet());
        List<Outcome> standing = claims.stream()
                .filter(claim -> claim.status() != Status.UNCHECKED)
                .filter(claim -> claim.result().verdict() == Verdict.SOUND
                        || !soundJvms.contains(claim.result().origin().jvm()))
                .toList();
        List<Outcome> failing =
                standing.stream().filter(claim -> !claim.status().passes()).toList();
        if (failing.isEmpty()) {
            return standing.isEmpty() ? claims.get(0) : standing.get(0);
        }
        // Where one of them failed otherwise, that one speaks, so that the screen is not approved.
        Outcome speaker = failing.stream()
                .max(Comparator.comparing(claim -> claim.result().verdict()))
                .orElseThrow();
        // A later execution runs the class as it was compiled, so it fails on a literal that has been rewritten since.
        for (Outcome claim : standing) {
            if (claim.isInline()
                    && claim.status() == Status.APPROVED
                    && standing.stream()
                            .allMatch(other ->
                                    other.check().actual().equals(claim.check().actual()))) {
                return claim;
            }
        }
        boolean disputed = standing.stream()
                .anyMatch(claim -> claim.status().passes()
                        || !claim.check().actual().equals(speaker.check().actual()));
        return new Outcome(speaker.folders(), speaker.shelves(), speaker.result(), speaker.check(), disputed);
    }
}
