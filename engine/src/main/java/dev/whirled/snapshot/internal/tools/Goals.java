package dev.whirled.snapshot.internal.tools;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.console.Viewer;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The work of the Maven goals that run tests, once those have run in all modules. */
public final class Goals {
    private final Console console;
    private final String build;
    private final String test;
    private final List<ModuleResults> modules;
    private final List<ResolvedCheck> checks;
    private final List<String> problems = new ArrayList<>();

    /** Takes the name of the goal's build, each module's results, and the {@code -Dtest=} patterns, which must have matched. */
    public Goals(Console console, String build, List<ModuleResults> modules, String test) {
        this.console = console;
        this.build = build;
        this.modules = modules;
        this.test = test;
        checks = ResolvedChecks.byFile(modules.stream()
                .flatMap(module -> ofThisRun(module).checks().stream())
                .toList());
        if (!test.isBlank() && results().findAny().isEmpty()) {
            List<String> tests = modules.stream()
                    .flatMap(module -> module.classPath().likelyScreenTests().stream())
                    .toList();
            throw new ToolException("No screen test matches -Dtest=" + test + "."
                    + (tests.isEmpty()
                            ? " Screen tests need whirled-junit as a test dependency, and @ScreenTest."
                            : SimilarTestNames.of(test, tests)));
        }
    }

    public void run(boolean strict, boolean doubtfulToo) {
        List<ResolvedCheck> failed =
                sound().stream().filter(check -> !check.status().passes()).toList();
        Listing.differences(console, failed);

        if (!failed.isEmpty()) {
            problems.add(Listing.count(failed.size(), "screen") + (failed.size() == 1 ? " does" : " do") + " not pass."
                    + (failed.stream().anyMatch(ResolvedCheck::canBeApproved)
                            ? " To review and approve: " + console.tool().command("review", test)
                            : ""));
        }
        pruner().list(strict, doubtfulToo, problems);
        finish(0);
    }

    public void view(boolean play) {
        for (ResolvedCheck check : shown()) {
            Listing.heading(console, check);
            if (check.disputed()) {
                problems.add(Objects.requireNonNull(Explanation.obstacle(check)));
            } else {
                Viewer.show(console, check.actual(), play);
            }
        }
        finish(0);
    }

    public void debug() {
        for (ResolvedCheck check : shown()) {
            Listing.heading(console, check);
            Path file = check.files().tree(check.stored().path());
            try {
                String tree = Files.exists(file) ? Files.readString(file) : "";
                console.say(tree.isEmpty() ? "Not a single template, so there is no element tree.\n" : tree);
            } catch (IOException e) {
                problems.add("Cannot read " + console.name(file) + ": " + AtomicFiles.cause(e));
            }
        }
        finish(0);
    }

    public void approve(Approver.Options options) {
        finish(new Approver(console, options, problems).approve(checks));
    }

    public void prune(boolean dryRun, boolean doubtfulToo) {
        pruner().prune(dryRun, doubtfulToo, problems);
        finish(0);
    }

    private List<ResolvedCheck> shown() {
        return sound().stream()
                .filter(check -> check.status() != Status.UNCHECKED)
                .toList();
    }

    /** Tests that ended otherwise are reported as failed or skipped. */
    private List<ResolvedCheck> sound() {
        return checks.stream()
                .filter(check -> check.result().verdict() == Verdict.SOUND)
                .toList();
    }

    private ModuleResults ofThisRun(ModuleResults module) {
        return module.only(result -> result.origin().build().equals(build));
    }

    private Stream<TestResult> results() {
        return modules.stream().flatMap(module -> ofThisRun(module).tests().stream());
    }

    private List<String> endedAs(Verdict verdict) {
        return results()
                .filter(result -> result.isVerdictOnly() && result.verdict() == verdict)
                .map(TestResult::name)
                .toList();
    }

    private Pruner pruner() {
        return new Pruner(console, modules, this::ofThisRun, test);
    }

    /** Reports the tests that failed otherwise, writes the reports, sums up, and fails if there is any problem. */
    private void finish(int approved) {
        List<String> failures = endedAs(Verdict.FAILED);
        failures.stream()
                .distinct()
                .forEach(name -> console.say(Style.NONE.bold().color(Color.RED), "Failed: " + name));
        if (!failures.isEmpty()) {
            problems.add(Listing.count(failures.size(), "test")
                    + " failed for another reason than a screen, as shown above. Nothing is saved for such a test.");
        }
        for (ModuleResults module : modules) {
            Folders folders = module.folders();
            if (!ofThisRun(module).tests().isEmpty()) {
                Journal.rewrite(folders.output, List.of(), results -> Report.write(folders, results));
                if (Files.exists(folders.report())) {
                    console.say("Report: " + console.name(folders.report()));
                }
            }
        }
        int skipped = endedAs(Verdict.ABORTED).size();
        console.say(
                Style.NONE.bold(),
                results().findAny().isEmpty()
                        ? "No screen tests found. They need whirled-junit as a test dependency, @ScreenTest, and a class that Surefire runs, such as one named *Test."
                        : Listing.summary(sound())
                                + (approved == 0 ? "" : "; " + approved + " approved")
                                + (failures.isEmpty() ? "" : "; " + Listing.count(failures.size(), "test") + " failed")
                                + (skipped == 0 ? "" : "; " + skipped + " skipped"));
        ToolException.throwIfAny(problems);
    }
}
