package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.results.Approval;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Outcomes;
import dev.whirled.snapshot.internal.results.Status;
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
final class Updating {
    private final Folders folders;
    private final Origin origin;
    private final RunSettings settings;
    private final List<Throwable> problems;
    private final Set<Path> approved = new HashSet<>();
    private final Set<String> undone = new HashSet<>();

    Updating(Folders folders, Origin origin, RunSettings settings, List<Throwable> problems) {
        this.folders = folders;
        this.origin = origin;
        this.settings = settings;
        this.problems = problems;
    }

    /** Takes all results of the folder and those that this run added, and returns all as they are afterwards. */
    List<TestResult> settle(List<TestResult> all, List<TestResult> added) {
        Set<Path> own =
                Outcomes.each(folders, added).stream().map(Outcome::golden).collect(Collectors.toSet());
        List<Outcome> claims = Outcomes.each(
                folders,
                all.stream()
                        .filter(result -> result.origin().module().equals(origin.module()))
                        .toList());
        Map<Path, List<Outcome>> saved = claims.stream()
                .filter(claim -> claim.status() == Status.APPROVED)
                .collect(Collectors.groupingBy(Outcome::golden));
        for (Outcome outcome : Outcomes.byFile(claims)) {
            try {
                if (own.contains(outcome.golden())) {
                    settle(outcome, saved.getOrDefault(outcome.golden(), List.of()));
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

    private void settle(Outcome outcome, List<Outcome> saved) {
        if (outcome.disputed()) {
            dispute(outcome, saved);
        } else if (settings.update
                && outcome.isTrusted()
                && (outcome.canBeApproved() || (settings.upgrade && outcome.status() == Status.OUTDATED))) {
            boolean upgrade = outcome.status() == Status.OUTDATED;
            if (settings.dryRun) {
                System.out.println((upgrade ? "Would upgrade " : "Would approve ") + outcome.goldenName());
                return;
            } else if (!Approval.isDone(outcome)) {
                // Unless another fork has just saved the same screen.
                Approval.approve(outcome);
            }
            approved.add(outcome.golden());
            System.out.println((upgrade ? "Upgraded " : "Approved ") + outcome.goldenName());
            Explanation.notes(outcome).forEach(System.out::println);
        }
    }

    /** An earlier fork or execution could not know of the dispute, so what it saved is taken back. */
    private void dispute(Outcome outcome, List<Outcome> saved) {
        String message = Objects.requireNonNull(Explanation.obstacle(outcome));
        if (!settings.update) {
            System.err.println(message);
            return;
        }
        problems.add(new IllegalStateException(message));
        for (Outcome claim : saved) {
            Approval.undo(claim);
            undone.add(claim.check().path());
        }
    }
}
