package dev.whirled.junit.internal.review;

import dev.whirled.junit.internal.launcher.Results;
import dev.whirled.junit.internal.run.Explanation;
import dev.whirled.junit.internal.run.Journal;
import dev.whirled.junit.internal.run.Outcome;
import dev.whirled.junit.internal.run.Status;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** The work of each goal, once the screen tests of all modules have run. */
public final class Goals {
    private static final int MOST_DIFFS = 50;

    private final Console console;
    private final List<Results> modules;
    private final String test;
    private final List<Outcome> outcomes;
    private final Set<Outcome> approved = new HashSet<>();
    private final List<String> problems = new ArrayList<>();

    /** Takes the results and the {@code -Dtest=} patterns, which must have matched something if there are any. */
    public Goals(Console console, List<Results> modules, String test) throws GoalException {
        this.console = console;
        this.modules = modules;
        this.test = test;
        outcomes = all(Results::outcomes);
        if (!test.isBlank() && all(Results::selected).isEmpty()) {
            throw new GoalException(NearNames.message(test, all(Results::others)));
        }
    }

    public void run() throws GoalException {
        List<Outcome> failed = outcomes.stream()
                .filter(outcome -> outcome.status() != Status.PASSED)
                .toList();
        for (int i = 0; i < failed.size(); i++) {
            Outcome outcome = failed.get(i);
            heading(outcome);
            if (i < MOST_DIFFS) {
                console.diff(Explanation.of(outcome, outcome.compare(), console.repertoire()));
            }
        }
        Pruning.list(console, modules);
        if (!failed.isEmpty()) {
            problems.add(count(failed.size(), "screen") + (failed.size() == 1 ? " does" : " do") + " not pass."
                    + (failed.stream().anyMatch(outcome -> outcome.status().canBeApproved())
                            ? " To review and approve: " + Outcome.updateCommand(test)
                            : ""));
        }
        finish();
    }

    public void view(boolean play) throws GoalException {
        for (Outcome outcome : outcomes) {
            heading(outcome);
            Viewer.show(console, outcome.compare().actual, play);
        }
        finish();
    }

    public void debug() throws GoalException, IOException {
        for (Outcome outcome : outcomes) {
            heading(outcome);
            String tree = Files.readString(outcome.tree());
            console.say(tree.isEmpty() ? "Not a single template, so there is no element tree.\n" : tree);
        }
        finish();
    }

    /** Approves what is new or changed: all of it, or what the user accepts in a review. */
    public void approve(boolean review, boolean dryRun) throws GoalException {
        List<Outcome> pending = outcomes.stream()
                .filter(outcome -> outcome.status().canBeApproved())
                .toList();
        if (dryRun) {
            pending.forEach(outcome -> console.say("Would approve " + console.name(outcome.golden())));
        } else if (review && console.interactive() && !pending.isEmpty()) {
            try {
                Review.run(pending, this::save);
            } catch (GoalException | UncheckedIOException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        } else {
            pending.forEach(this::save);
        }
        for (Outcome outcome : outcomes) {
            if (approved.contains(outcome)) {
                console.say("Approved " + console.name(outcome.golden()) + " ("
                        + outcome.status().label() + ")");
            } else if (outcome.status() == Status.TOO_NEW) {
                problems.add(Explanation.of(outcome, outcome.compare(), console.repertoire())
                        .strip());
            }
        }
        if (approved.size() < pending.size()) {
            console.say(count(pending.size() - approved.size(), "screen") + " left unapproved.");
        }
        finish();
    }

    public void prune(boolean dryRun) throws GoalException {
        Pruning.prune(console, modules, dryRun, problems::add);
        finish();
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private void save(Outcome outcome) {
        try {
            outcome.approve();
            approved.add(outcome);
        } catch (UncheckedIOException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }

    private void heading(Outcome outcome) {
        console.say(
                Console.styleOf(outcome.status()),
                outcome.test() + ": " + outcome.status().label() + " (" + console.name(outcome.golden()) + ")");
    }

    /** Reports the tests that failed otherwise, writes the reports, sums up, and fails if there is any problem. */
    private void finish() throws GoalException {
        List<String> failures = all(Results::failures);
        for (String failure : failures) {
            console.say(
                    Style.NONE.bold().color(Color.RED),
                    "Failed: " + failure.lines().findFirst().orElse(""));
            console.say(failure.substring(failure.indexOf('\n') + 1) + "\n");
        }
        if (!failures.isEmpty()) {
            problems.add(count(failures.size(), "test")
                    + " failed for another reason than a screen, as shown above. Nothing is saved for such a test.");
        }
        for (Results module : modules) {
            if (!module.selected().isEmpty()) {
                Journal.publish(
                        module.folders(),
                        module.outcomes().stream()
                                .filter(outcome -> !approved.contains(outcome))
                                .toList());
                if (Files.exists(Journal.report(module.folders()))) {
                    console.say("Report: " + console.name(Journal.report(module.folders())));
                }
            }
        }
        console.say(Style.NONE.bold(), summary(failures.size()));
        if (!problems.isEmpty()) {
            throw new GoalException(String.join("\n", problems));
        }
    }

    private String summary(int failures) {
        if (all(Results::selected).isEmpty()) {
            return "No screen tests found. They need whirled-junit as a test dependency, and @ScreenTest.";
        }
        StringJoiner parts = new StringJoiner(", ", "Screens: ", "");
        for (Status status : List.of(Status.PASSED, Status.CHANGED, Status.NEW, Status.DAMAGED, Status.TOO_NEW)) {
            long number = outcomes.stream()
                    .filter(outcome -> outcome.status() == status)
                    .count();
            if (number > 0 || (status != Status.DAMAGED && status != Status.TOO_NEW)) {
                parts.add(number + " " + status.label());
            }
        }
        int skipped = all(Results::skipped).size();
        return parts
                + (approved.isEmpty() ? "" : "; " + approved.size() + " approved")
                + (failures == 0 ? "" : "; " + count(failures, "test") + " failed")
                + (skipped == 0 ? "" : "; " + skipped + " skipped");
    }

    private <T> List<T> all(Function<Results, List<T>> part) {
        return modules.stream().flatMap(module -> part.apply(module).stream()).toList();
    }
}
