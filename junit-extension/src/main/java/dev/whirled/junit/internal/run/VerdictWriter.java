package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Writes to a module's journal how a test or a class ended, which also withdraws what earlier builds left of it. */
public final class VerdictWriter {
    private final Class<?> testClass;
    private final RunSettings.Parameters parameters;

    public VerdictWriter(Class<?> testClass, RunSettings.Parameters parameters) {
        this.testClass = testClass;
        this.parameters = parameters;
    }

    /** An empty method stands for the class. A goal needs every verdict; any other run keeps those of screen tests. */
    public void record(String className, String method, String id, Verdict verdict, BooleanSupplier screenTest) {
        GoalFolder goal = GoalFolder.ofThisJvm();
        try {
            Folders folders = RunSettings.foldersOf(testClass, parameters);
            if (!RunSettings.MUTATED && (goal != null || Files.exists(folders.report()) || screenTest.getAsBoolean())) {
                Origin origin = BuildIdentity.origin(folders, goal, "");
                Journal.append(folders.output, List.of(TestResult.ofVerdict(origin, className, method, id, verdict)));
                if (goal != null) {
                    goal.addJournal(folders);
                }
            }
        } catch (IllegalArgumentException | UncheckedIOException e) {
            // A bad setting or an unwritable folder fails the screen tests themselves, where it matters.
        }
    }
}
