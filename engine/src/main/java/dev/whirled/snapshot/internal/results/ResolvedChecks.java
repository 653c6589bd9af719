package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.compare.Status;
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

/** Resolves the checks of some results, and picks one for each golden file. */
public final class ResolvedChecks {
    private ResolvedChecks() {}

    /** Returns every check of a module's own results. */
    public static List<ResolvedCheck> each(Folders folders, List<TestResult> results) {
        return each(folders, folders.output, results);
    }

    static List<ResolvedCheck> each(Folders module, Path folder, List<TestResult> results) {
        Map<String, Folders> byScreens = new HashMap<>();
        List<ResolvedCheck> checks = new ArrayList<>();
        for (TestResult result : results) {
            Folders folders = byScreens.computeIfAbsent(result.origin().screens(), module::withScreens);
            ResultFiles files = new ResultFiles(folder, result.origin());
            result.checks().forEach(stored -> checks.add(new ResolvedCheck(folders, files, result, stored, false)));
        }
        return checks;
    }

    /** Leaves each file to the last build that checked it, as one journal does, for a module that has several. */
    public static List<ResolvedCheck> ofLastBuilds(List<ResolvedCheck> checks) {
        Map<Path, Origin> last = new HashMap<>();
        for (ResolvedCheck check : checks) {
            last.merge(
                    check.golden(),
                    check.result().origin(),
                    (one, other) -> other.started() > one.started() ? other : one);
        }
        return checks.stream()
                .filter(check -> Objects.requireNonNull(last.get(check.golden()))
                        .build()
                        .equals(check.result().origin().build()))
                .toList();
    }

    /** Keeps one check for each file, marked as disputed where two different screens claim it. */
    public static List<ResolvedCheck> byFile(List<ResolvedCheck> checks) {
        Map<Path, List<ResolvedCheck>> claims = new TreeMap<>();
        checks.forEach(check -> claims.computeIfAbsent(check.golden(), unused -> new ArrayList<>(1))
                .add(check));
        return claims.values().stream().map(ResolvedChecks::settle).toList();
    }

    private static ResolvedCheck settle(List<ResolvedCheck> claims) {
        if (claims.size() == 1) {
            return claims.get(0);
        }
        // A try that failed says nothing against the one that passed after it.
        Set<String> soundJvms = claims.stream()
                .filter(claim -> claim.result().verdict() == Verdict.SOUND)
                .map(claim -> claim.result().origin().jvm())
                .collect(Collectors.toSet());
        List<ResolvedCheck> standing = claims.stream()
                .filter(claim -> claim.status() != Status.UNCHECKED)
                .filter(claim -> claim.result().verdict() == Verdict.SOUND
                        || !soundJvms.contains(claim.result().origin().jvm()))
                .toList();
        List<ResolvedCheck> failing =
                standing.stream().filter(claim -> !claim.status().passes()).toList();
        if (failing.isEmpty()) {
            return standing.isEmpty() ? claims.get(0) : standing.get(0);
        }
        // Where one of them failed otherwise, that one is kept, so that the screen is not approved.
        ResolvedCheck representative = failing.stream()
                .max(Comparator.comparing(claim -> claim.result().verdict()))
                .orElseThrow();
        // A later execution runs the class as it was compiled, so it fails on a literal that has been rewritten since.
        for (ResolvedCheck claim : standing) {
            if (claim.isInline()
                    && claim.status() == Status.APPROVED
                    && standing.stream()
                            .allMatch(other -> other.stored()
                                    .actual()
                                    .equals(claim.stored().actual()))) {
                return claim;
            }
        }
        boolean disputed = standing.stream()
                .anyMatch(claim -> claim.status().passes()
                        || !claim.stored()
                                .actual()
                                .equals(representative.stored().actual()));
        return new ResolvedCheck(
                representative.folders(),
                representative.files(),
                representative.result(),
                representative.stored(),
                disputed);
    }
}
