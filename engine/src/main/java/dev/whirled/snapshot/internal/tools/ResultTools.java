package dev.whirled.snapshot.internal.tools;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.project.Sources;
import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.ForeignResults;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
import dev.whirled.snapshot.internal.results.TestPatterns;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.summary.ResultsSummary;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The goals and commands that work on what earlier test runs left, and run no test. */
public final class ResultTools {
    private final Console console;
    private final List<ModuleResults> modules;
    private final String test;
    private final @Nullable Path foreign;
    private final List<String> problems = new ArrayList<>();

    private ResultTools(Console console, List<ModuleResults> modules, String test, @Nullable Path foreign) {
        this.foreign = foreign;
        this.console = console;
        this.modules = modules;
        this.test = test;
    }

    /** Does some work on the modules' own results, or on those in a folder or a zip, for the tests that patterns select. */
    public static void use(
            Console console, List<Folders> modules, @Nullable Path results, String test, Consumer<ResultTools> work) {
        if (results == null) {
            new ResultTools(
                            console,
                            modules.stream()
                                    .map(module -> ModuleResults.of(module, TestClassPath.usual(module)))
                                    .toList(),
                            test,
                            null)
                    .perform(work);
            return;
        } else if (results.toString().isBlank()) {
            throw new ToolException(
                    "The path of the results is empty. Name a folder or a zip, or leave the option out for this checkout's own results.");
        }
        try (ForeignResults foreign = new ForeignResults(results)) {
            ModuleMatcher matched = new ModuleMatcher(modules, foreign);
            ResultTools tools = new ResultTools(console, matched.modules, test, results);
            for (String notice : matched.notices) {
                if (tools.modules.isEmpty()) {
                    tools.problems.add(notice);
                } else {
                    console.say(notice);
                }
            }
            tools.perform(work);
        }
    }

    /** Tells which screens do not pass: as a list, a summary for a pull request, or the report. */
    public void status(SummaryOutput output) {
        if (output.format() == SummaryOutput.Format.TEXT) {
            status();
            return;
        }
        List<ResolvedCheck> checks = checks();
        Tool tool = console.tool();
        if (output.format() == SummaryOutput.Format.MARKDOWN) {
            String review = tool.command("review", test) + " " + tool.option("results", "results.zip");
            output.write(ResultsSummary.markdown(checks, Listing.summary(checks), console::name, review));
        } else {
            output.write(Report.of(
                    checks.stream().filter(check -> !check.status().passes()).toList(),
                    modules.stream()
                            .map(module -> module.only(new TestPatterns(test)))
                            .toList(),
                    foreign == null ? "" : " " + tool.option("results", console.name(foreign.toAbsolutePath()))));
        }
        if (checks.isEmpty()) {
            Output.stderr().println(noResults());
        }
    }

    /** Lists the screens that do not pass. */
    public void status() {
        List<ResolvedCheck> checks = checks();
        Listing.headings(
                console,
                checks.stream().filter(check -> !check.status().passes()).toList());
        console.say(Style.NONE.bold(), checks.isEmpty() ? noResults() : Listing.summary(checks));
        if (checks.stream().anyMatch(ResolvedCheck::canBeApproved)) {

            console.say("To review: " + console.tool().command("review", test)
                    + (foreign == null
                            ? ""
                            : " " + console.tool().option("results", console.name(foreign.toAbsolutePath()))));
        }
    }

    public void approve(Approver.Options options) {
        List<ResolvedCheck> checks = checks();
        if (options.asking() == Approver.Asking.ON_SCREEN
                && !options.dryRun()
                && !console.interactive()
                && checks.stream().anyMatch(ResolvedCheck::canBeApproved)) {
            throw new ToolException(
                    "A review needs a terminal, and there is none, so nothing was approved. To approve without looking, give the same options to "
                            + console.tool().command("accept"));
        }
        new Approver(console, options, problems).approve(checks);
        if (checks.isEmpty() && problems.isEmpty()) {
            console.say(noResults());
        } else if (checks.stream().allMatch(check -> check.status().passes())) {
            console.say("No screen is waiting for approval.");
        }
    }

    public void prune(boolean dryRun, boolean doubtfulToo) {
        List<ModuleResults> tested =
                modules.stream().filter(module -> !module.tests().isEmpty()).toList();
        if (tested.isEmpty()) {
            throw new ToolException(noResults());
        }
        new Pruner(console, tested, this::current, test).prune(dryRun, doubtfulToo, problems);
    }

    /** Only results that were made here, and since the sources last changed, prove anything. */
    private ModuleResults current(ModuleResults module) {
        long changed = Sources.newest(module.folders().module);
        ModuleResults current = module.only(result -> result.origin().started() >= changed
                && module.madeHere(result.origin())
                && !isDeleted(module.folders(), result.owner()));
        if (current.tests().isEmpty()) {
            throw new ToolException("The results in " + console.name(module.folder())
                    + " are older than the sources, or from another checkout, so they prove nothing. Run the tests again"
                    + (console.tool() == Tool.GRADLE ? ", with --rerun if Gradle skips them." : "."));
        }
        return current;
    }

    /** Deleting a class changes no file's time, and no later run replaces its results. */
    private static boolean isDeleted(Folders folders, OwningClass owner) {

        return !owner.location().isEmpty()
                && !Files.exists(folders.module.resolve(owner.location()).resolve(owner.classFile()));
    }

    private void perform(Consumer<ResultTools> work) {
        work.accept(this);
        ToolException.throwIfAny(problems);
    }

    /** Disputes are settled before the patterns apply, so that no pattern can hide the other claim. */
    private List<ResolvedCheck> checks() {
        TestPatterns patterns = new TestPatterns(test);
        List<String> tests = modules.stream()
                .flatMap(module -> module.tests().stream())
                .filter(result -> !result.isVerdictOnly())
                .map(TestResult::name)
                .toList();
        if (!test.isBlank()
                && modules.stream().flatMap(module -> module.tests().stream()).noneMatch(patterns)) {
            ToolException.throwIfAny(problems);
            throw new ToolException(
                    tests.isEmpty()
                            ? noResults()
                            : "No test in the results matches " + test + "." + SimilarTestNames.of(test, tests));
        }
        List<ResolvedCheck> checks = new ArrayList<>();
        for (ModuleResults module : modules) {
            for (ResolvedCheck check : module.checks()) {
                if (module.mayWrite(check)) {
                    checks.add(check);
                } else if (!check.status().passes() && patterns.test(check.result())) {
                    problems.add(console.name(check.golden()) + " is outside the screens folder "
                            + console.name(module.folders().screens)
                            + ", and is left alone. If the tests do keep screens there, name that folder with "
                            + console.tool().option("screens", "FOLDER"));
                }
            }
        }
        return ResolvedChecks.byFile(foreign == null ? ResolvedChecks.ofLastBuilds(checks) : checks).stream()
                .filter(check -> patterns.test(check.result()))
                .toList();
    }

    private String noResults() {
        if (foreign != null) {
            return console.name(foreign) + " has no results of the screen tests here.";
        }
        return "There are no results of screen tests "
                + (modules.size() == 1
                        ? "in " + console.name(modules.get(0).folder())
                        : "in any module's output folder")
                + ". Run the tests first.";
    }
}
