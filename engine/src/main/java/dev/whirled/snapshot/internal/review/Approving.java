package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Approval;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Approves snapshots: all that can be, or those that the user accepts in a review. */
public final class Approving {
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
    public record Manner(Asking asking, boolean dryRun, boolean upgrade) {}

    private final Console console;
    private final Manner manner;
    private final List<String> problems;
    private final List<Outcome> approved = new ArrayList<>();

    Approving(Console console, Manner manner, List<String> problems) {
        this.console = console;
        this.manner = manner;
        this.problems = problems;
    }

    /** Returns how many were approved. */
    int approve(List<Outcome> outcomes) {
        List<Outcome> pending = outcomes.stream()
                .filter(outcome -> !outcome.status().passes())
                .filter(this::isReady)
                .toList();
        List<Outcome> outdated = outcomes.stream()
                .filter(outcome -> manner.upgrade && outcome.status() == Status.OUTDATED && outcome.isTrusted())
                .filter(this::isCurrent)
                .toList();
        if (manner.dryRun) {
            pending.forEach(outcome -> console.say("Would approve " + console.name(outcome)));
            outdated.forEach(outcome -> console.say("Would upgrade " + console.name(outcome)));
        } else {
            approve(pending, outdated);
        }
        long count = approved.stream()
                .filter(outcome -> outcome.status() != Status.OUTDATED)
                .count();
        if (count < pending.size()) {
            console.say(Listing.count(pending.size() - count, "screen") + " left unapproved.");
        }
        return (int) count;
    }

    private void approve(List<Outcome> pending, List<Outcome> outdated) {
        if (manner.asking == Asking.ON_SCREEN && !pending.isEmpty()) {
            attempt(() -> Review.run(console, pending, this::save));
        } else if (manner.asking == Asking.IN_LINES) {
            attempt(() -> LineReview.run(console, pending, this::save));
        } else {
            pending.forEach(this::save);
        }
        outdated.forEach(this::save);
        for (Outcome outcome : approved) {
            String name = console.name(outcome);
            if (outcome.status() == Status.OUTDATED) {
                console.say("Upgraded " + name);
            } else {
                console.say("Approved " + name + " (" + outcome.status().label() + ")");
                Explanation.notes(outcome).forEach(console::say);
            }
        }
        approved.stream()
                .collect(Collectors.groupingBy(outcome -> List.of(outcome.folders().module, outcome.folders().output)))
                .values()
                .forEach(this::record);
    }

    private void record(List<Outcome> ofModule) {
        Folders folders = ofModule.get(0).folders();
        Set<Path> goldens = ofModule.stream().map(Outcome::golden).collect(Collectors.toSet());
        if (Journal.exists(folders.output)) {
            attempt(() -> Journal.rewrite(
                    folders.output,
                    List.of(),
                    results -> Report.write(folders, Approval.mark(folders, results, goldens))));
        }
    }

    private boolean isReady(Outcome outcome) {
        if (outcome.canBeApproved()) {
            return isCurrent(outcome);
        }
        attempt(() -> {
            String obstacle = Objects.requireNonNull(Explanation.obstacle(outcome));
            if (outcome.disputed()
                    || (outcome.isTrusted() && outcome.isInline())
                    || outcome.status() == Status.TOO_NEW) {
                problems.add(obstacle);
            } else {
                console.say(obstacle);
            }
        });
        return false;
    }

    private boolean isCurrent(Outcome outcome) {
        try {
            if (Approval.isDone(outcome)) {
                console.say(console.name(outcome) + " shows that screen already.");
                return false;
            }
            Approval.check(outcome);
            if (manner.asking != Asking.NOBODY || manner.dryRun) {
                // A screen that cannot be read must not end the review of the others.
                outcome.actual();
            }
            return true;
        } catch (UncheckedIOException e) {
            problems.add(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void save(Outcome outcome) {
        attempt(() -> {
            Approval.approve(outcome);
            approved.add(outcome);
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
