package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Switches;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A screen test outside Jupiter. Nothing tells when the last one is over, so each leaves its results as it ends. */
public final class OtherFrameworkAdapter {
    /** One for each set of settings, which a JVM may change between tests. */
    private static final Map<List<Optional<String>>, TestRun> RUNS = new ConcurrentHashMap<>();

    private static final Map<String, AtomicInteger> CALLS = new ConcurrentHashMap<>();

    public final TestChecks checks;

    private final Class<?> testClass;
    private final TestRun run;
    private final TestIdentity identity;

    public OtherFrameworkAdapter(Class<?> testClass, String testName) {
        this.testClass = testClass;
        RunSettings.Parameters parameters = RunSettings.outsideJupiter(testClass);
        List<Optional<String>> settings = Stream.of(
                        Folders.SCREENS_PROPERTY,
                        Folders.OUTPUT_PROPERTY,
                        Switches.UPDATE,
                        Switches.DRY_RUN,
                        Switches.UPGRADE,
                        GoalFolder.PROPERTY)
                .map(parameters::get)
                .toList();
        run = RUNS.computeIfAbsent(settings, unused -> new TestRun(parameters, ""));
        ResultWriter module = run.moduleOf(testClass);
        OwningClass owner = TestClass.owner(List.of(testClass), module.folders, null);
        String base = owner.folder() + FileNames.method(testName);
        int call = CALLS.computeIfAbsent(base, unused -> new AtomicInteger()).incrementAndGet();
        identity = new TestIdentity(module, owner, testName, base, "", call == 1 ? "" : "/" + call, false);
        checks = new TestChecks(run, identity, () -> Verdict.SOUND, null);
    }

    static boolean hasClaimed(Folders folders, String path) {
        return RUNS.values().stream().anyMatch(run -> run.isClaimed(folders, path));
    }

    /** Leaves the results. {@code thrown} is what the test is about to fail with, and stays its failure. */
    public void publish(@Nullable Throwable thrown) {
        if (thrown != null && !Failures.isOnlyAboutScreens(thrown) && !LateFailures.areWatched()) {
            // No launcher is there to give the verdict.
            Verdict verdict = Failures.isAbort(thrown) ? Verdict.ABORTED : Verdict.FAILED;
            new VerdictWriter(testClass, run.settings.parameters)
                    .record(identity.owner().name(), identity.method(), "[" + identity.id() + "]", verdict, () -> true);
        }
        TestResult result = checks.recorded();
        if (result != null && result.verdict() == Verdict.SOUND && result.needsAttention()) {
            LateFailures.watch(testClass, () -> identity.module().retract(result));
        }
        try {
            run.publish();
        } catch (RuntimeException | AssertionError problem) {
            if (thrown == null || Failures.isAbort(thrown)) {
                throw problem;
            }
            thrown.addSuppressed(problem);
        }
    }
}
