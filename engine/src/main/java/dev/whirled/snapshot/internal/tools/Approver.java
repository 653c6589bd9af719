package dev.whirled.snapshot.internal.tools;

import dev.whirled.snapshot.internal.approval.Approval;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.review.LineReview;
import dev.whirled.snapshot.internal.review.Review;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Approves snapshots: all that can be, or those that the user accepts in a review. */
public final class Approver {
    /** Whether and how to ask about each screen. */
    public enum Asking {
        NOBODY,
        ON_SCREEN,
        IN_LINES
    }

    /**
     * How to go about it.
     *
     * @param upgrade whether to rewrite the passing files of an older format version too
     */
    public record Options(Asking asking, boolean dryRun, boolean upgrade) {}

    private final Console console;
    private final Options options;
    private final List<String> problems;
    private final List<ResolvedCheck> approved = new ArrayList<>();

    Approver(Console console, Options options, List<String> problems) {
        this.console = console;
        this.options = options;
        this.problems = problems;
    }

    /** Returns how many were approved. */
    int approve(List<ResolvedCheck> checks) {
        List<ResolvedCheck> pending = checks.stream()
                .filter(check -> !check.status().passes())
                .filter(this::isReady)
                .toList();
        List<ResolvedCheck> outdated = checks.stream()
                .filter(check -> options.upgrade && check.status() == Status.OUTDATED && check.isTrusted())
                .filter(this::isCurrent)
                .toList();
        if (options.dryRun) {
            pending.forEach(check -> console.say("Would approve " + console.name(check)));
            outdated.forEach(check -> console.say("Would upgrade " + console.name(check)));
        } else {
            approve(pending, outdated);
        }
        long count = approved.stream()
                .filter(check -> check.status() != Status.OUTDATED)
                .count();
        if (count < pending.size()) {
            console.say(Listing.count(pending.size() - count, "screen") + " left unapproved.");
        }
        return (int) count;
    }

    private void approve(List<ResolvedCheck> pending, List<ResolvedCheck> outdated) {
        if (options.asking == Asking.ON_SCREEN && !pending.isEmpty()) {
            attempt(() -> Review.run(console, pending, this::save));
        } else if (options.asking == Asking.IN_LINES) {
            attempt(() -> LineReview.run(console, pending, this::save));
        } else {
            pending.forEach(this::save);
        }
        outdated.forEach(this::save);
        for (ResolvedCheck check : approved) {
            String name = console.name(check);
            if (check.status() == Status.OUTDATED) {
                console.say("Upgraded " + name);
            } else {
                console.say("Approved " + name + " (" + check.status().label() + ")");
                Explanation.notes(check).forEach(console::say);
            }
        }
        approved.stream()
                .collect(Collectors.groupingBy(check -> List.of(check.folders().module, check.folders().output)))
                .values()
                .forEach(this::record);
    }

    private void record(List<ResolvedCheck> ofModule) {
        Folders folders = ofModule.get(0).folders();
        Set<Path> goldens = ofModule.stream().map(ResolvedCheck::golden).collect(Collectors.toSet());
        if (Journal.exists(folders.output)) {
            attempt(() -> Journal.rewrite(
                    folders.output,
                    List.of(),
                    results -> Report.write(folders, Approval.mark(folders, results, goldens))));
        }
    }

    private boolean isReady(ResolvedCheck check) {
        if (check.canBeApproved()) {
            return isCurrent(check);
        }
        attempt(() -> {
            String obstacle = Objects.requireNonNull(Explanation.obstacle(check));
            if (check.disputed() || (check.isTrusted() && check.isInline()) || check.status() == Status.TOO_NEW) {
                problems.add(obstacle);
            } else {
                console.say(obstacle);
            }
        });
        return false;
    }

    private boolean isCurrent(ResolvedCheck check) {
        try {
            if (Approval.isDone(check)) {
                console.say(console.name(check) + " shows that screen already.");
                return false;
            }
            Approval.check(check);
            if (options.asking != Asking.NOBODY || options.dryRun) {
                // A screen that cannot be read must not end the review of the others.
                check.actual();
            }
            return true;
        } catch (UncheckedIOException e) {
            problems.add(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void save(ResolvedCheck check) {
        attempt(() -> {
            Approval.approve(check);
            approved.add(check);
        });
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (ToolException | UncheckedIOException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }
}
