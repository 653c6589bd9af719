package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.prune.Evidence;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.GoalRun;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Outcomes;
import dev.whirled.snapshot.internal.results.Owner;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work of the Maven goals that run tests, once those have run in all modules. */
public final class Goals {
    private final Console console;
    private final GoalRun run;
    private final String test;
    private final Map<ModuleResults, List<Path>> modules;
    private final List<Outcome> outcomes;
    private final List<String> problems = new ArrayList<>();

    /** Takes each module's results with its tests' class path, and the {@code -Dtest=} patterns. */
    public Goals(Console console, GoalRun run, Map<ModuleResults, List<Path>> modules, String test) {
        this.console = console;
        this.run = run;
        this.modules = modules;
        this.test = test;
        outcomes = Outcomes.byFile(modules.keySet().stream()
                .flatMap(module -> ofThisRun(module).outcomes().stream())
                .toList());
    }

    /** Returns the error for patterns that select nothing, given all screen tests. */
    public static ToolException nothingMatches(String patterns, List<String> tests) {
        return new ToolException("No screen test matches -Dtest=" + patterns + "."
                + (tests.isEmpty()
                        ? " There are none here: they need whirled-junit as a test dependency, and @ScreenTest."
                        : NearNames.of(patterns, tests)));
    }

    public void run(boolean strict) {
        List<Outcome> failed =
                sound().stream().filter(outcome -> !outcome.status().passes()).toList();
        Listing.differences(console, failed);
        int obsolete = pruning().list();
        if (!failed.isEmpty()) {
            problems.add(Listing.count(failed.size(), "screen") + (failed.size() == 1 ? " does" : " do") + " not pass."
                    + (failed.stream().anyMatch(Outcome::canBeApproved)
                            ? " To review and approve: " + console.tool().command("review", test)
                            : ""));
        }
        if (strict && obsolete > 0) {
            problems.add(Listing.count(obsolete, "golden file") + (obsolete == 1 ? " is" : " are")
                    + " obsolete, which whirled.strict forbids.");
        }
        finish(0);
    }

    public void view(boolean play) {
        for (Outcome outcome : shown()) {
            Listing.heading(console, outcome);
            if (outcome.disputed()) {
                problems.add(Objects.requireNonNull(Explanation.obstacle(outcome)));
            } else {
                Viewer.show(console, outcome.actual(), play);
            }
        }
        finish(0);
    }

    public void debug() {
        Map<String, String> trees = new HashMap<>();
        run.notes(GoalRun.Kind.TREE).forEach(note -> trees.put(note.get(0), note.get(1)));
        for (Outcome outcome : shown()) {
            Listing.heading(console, outcome);
            console.say(trees.getOrDefault(
                    outcome.golden().toString(), "Not a single template, so there is no element tree.\n"));
        }
        finish(0);
    }

    public void approve(Approving.Manner manner) {
        finish(new Approving(console, manner, problems).approve(outcomes));
    }

    public void prune(boolean dryRun, boolean doubtfulToo) {
        pruning().prune(dryRun, doubtfulToo, problems);
        finish(0);
    }

    private List<Outcome> shown() {
        return sound().stream()
                .filter(outcome -> outcome.status() != Status.UNCHECKED)
                .toList();
    }

    /** Tests that ended otherwise are reported as failed or skipped. */
    private List<Outcome> sound() {
        return outcomes.stream()
                .filter(outcome -> outcome.result().verdict() == Verdict.SOUND)
                .toList();
    }

    private ModuleResults ofThisRun(ModuleResults module) {
        return module.only(result -> result.origin().build().equals(run.build()));
    }

    private Pruning pruning() {
        Set<String> unproved = Stream.of(GoalRun.Kind.SKIPPED, GoalRun.Kind.FAILED)
                .flatMap(kind -> run.notes(kind).stream())
                .map(note -> note.get(1))
                .collect(Collectors.toSet());
        List<List<String>> found = run.notes(GoalRun.Kind.CLASS);
        List<Evidence> evidence = new ArrayList<>();
        modules.forEach((module, classPath) -> {
            List<TestResult> results = ofThisRun(module).tests();
            List<Owner> classes = Stream.concat(
                            found.stream()
                                    .filter(note -> Path.of(note.get(0)).equals(module.folders().module))
                                    .map(note -> new Owner(note.get(1), "", note.subList(2, note.size()))),
                            results.stream().map(TestResult::owner))
                    .distinct()
                    .toList();
            evidence.add(new Evidence(module.folders(), results, classes, unproved, !test.isBlank(), classPath));
        });
        return new Pruning(
                console,
                evidence,
                modules.keySet().stream()
                        .flatMap(module -> module.outcomes().stream())
                        .toList());
    }

    /** Reports the tests that failed otherwise, writes the reports, sums up, and fails if there is any problem. */
    private void finish(int approved) {
        List<List<String>> failures = run.failures();
        for (List<String> failure : failures) {
            console.say(Style.NONE.bold().color(Color.RED), "Failed: " + failure.get(0));
            console.say(failure.get(2) + "\n");
        }
        if (!failures.isEmpty()) {
            problems.add(Listing.count(failures.size(), "test")
                    + " failed for another reason than a screen, as shown above. Nothing is saved for such a test.");
        }
        for (ModuleResults module : modules.keySet()) {
            Folders folders = module.folders();
            if (!ofThisRun(module).tests().isEmpty()) {
                Journal.rewrite(folders.output, List.of(), results -> Report.write(folders, results));
                if (Files.exists(folders.report())) {
                    console.say("Report: " + console.name(folders.report()));
                }
            }
        }
        int skipped = run.notes(GoalRun.Kind.SKIPPED).size();
        console.say(
                Style.NONE.bold(),
                !run.has(GoalRun.Kind.RAN)
                        ? "No screen tests found. They need whirled-junit as a test dependency, @ScreenTest, and a class that Surefire runs, such as one named *Test."
                        : Listing.summary(sound())
                                + (approved == 0 ? "" : "; " + approved + " approved")
                                + (failures.isEmpty() ? "" : "; " + Listing.count(failures.size(), "test") + " failed")
                                + (skipped == 0 ? "" : "; " + skipped + " skipped"));
        ToolException.throwIfAny(problems);
    }
}
