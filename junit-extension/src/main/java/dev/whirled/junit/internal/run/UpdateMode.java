package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.approval.Approval;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Settles a run's results with the rest of its build's: tells of disputed files, and does what {@code whirled.update} asks. */
final class UpdateMode {
    private final Folders folders;
    private final Origin origin;
    private final RunSettings settings;
    private final List<Throwable> problems;
    private final Set<Path> approved = new HashSet<>();
    private final Set<String> undone = new HashSet<>();

    UpdateMode(Folders folders, Origin origin, RunSettings settings, List<Throwable> problems) {
        this.folders = folders;
        this.origin = origin;
        this.settings = settings;
        this.problems = problems;
    }

    /** Takes all results of the folder and those that this run added, and returns all as they are afterwards. */
    List<TestResult> settle(List<TestResult> all, List<TestResult> added) {
        Set<Path> own = ResolvedChecks.each(folders, added).stream()
                .map(ResolvedCheck::golden)
                .collect(Collectors.toSet());
        List<ResolvedCheck> claims = ResolvedChecks.each(
                folders,
                all.stream()
                        .filter(result -> result.origin().module().equals(origin.module()))
                        .toList());
        Map<Path, List<ResolvedCheck>> saved = claims.stream()
                .filter(claim -> claim.status() == Status.APPROVED)
                .collect(Collectors.groupingBy(ResolvedCheck::golden));
        for (ResolvedCheck check : ResolvedChecks.byFile(claims)) {
            try {
                if (own.contains(check.golden())) {
                    settle(check, saved.getOrDefault(check.golden(), List.of()));
                }
            } catch (UncheckedIOException e) {
                problems.add(e);
            }
        }
        List<TestResult> marked = approved.isEmpty() ? all : Approval.mark(folders, all, approved);
        return marked.stream()
                .map(result -> result.with(result.checks().stream()
                        .map(check -> check.status() == Status.APPROVED && undone.contains(check.path())
                                ? check.undone()
                                : check)
                        .toList()))
                .toList();
    }

    private void settle(ResolvedCheck check, List<ResolvedCheck> saved) {
        if (check.disputed()) {
            dispute(check, saved);
        } else if (settings.update
                && check.isTrusted()
                && (check.canBeApproved() || (settings.upgrade && check.status() == Status.OUTDATED))) {
            boolean upgrade = check.status() == Status.OUTDATED;
            if (settings.dryRun) {
                System.out.println((upgrade ? "Would upgrade " : "Would approve ") + check.goldenName());
                return;
            } else if (!Approval.isDone(check)) {
                // Unless another fork has just saved the same screen.
                Approval.approve(check);
            }
            approved.add(check.golden());
            System.out.println((upgrade ? "Upgraded " : "Approved ") + check.goldenName());
            Explanation.notes(check).forEach(System.out::println);
        }
    }

    /** An earlier fork or execution could not know of the dispute, so what it saved is taken back. */
    private void dispute(ResolvedCheck check, List<ResolvedCheck> saved) {
        String message = Objects.requireNonNull(Explanation.obstacle(check));
        if (!settings.update) {
            System.err.println(message);
            return;
        }
        problems.add(new IllegalStateException(message));
        for (ResolvedCheck claim : saved) {
            Approval.undo(claim);
            undone.add(claim.stored().path());
        }
    }
}
