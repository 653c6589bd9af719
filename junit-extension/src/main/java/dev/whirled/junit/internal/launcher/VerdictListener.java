package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.capture.StandardStreams;
import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.run.Failures;
import dev.whirled.junit.internal.run.JupiterAdapter;
import dev.whirled.junit.internal.run.LateFailures;
import dev.whirled.junit.internal.run.RunSettings;
import dev.whirled.junit.internal.run.VerdictWriter;
import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.Verdict;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Learns how each test really ended. An extension cannot: a test may still fail after its callbacks, when a resource is
 * closed, and may fail before any of them. Old Surefires bring a launcher as old as 1.3, so this uses no newer method.
 */
public final class VerdictListener implements TestExecutionListener {
    static {
        ModuleAccess.ensure();
    }

    /** The tests that failed under a goal in this JVM, which Surefire may run again. */
    private static final Set<String> FAILED = ConcurrentHashMap.newKeySet();

    private @Nullable TestPlan plan;
    private @Nullable GoalListener goal;
    private final LateFailures late = new LateFailures();

    /** Tells whose threads are whose, so that no program takes another test's output. */
    private final Map<TestIdentifier, RunningTest> running = new ConcurrentHashMap<>();

    /** Called by JUnit. */
    public VerdictListener() {}

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
        late.open();
        GoalFolder run = GoalFolder.ofThisJvm();
        goal = run == null ? null : new GoalListener(run, started);
        StandardStreams.hold();
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
        if (goal != null) {
            goal.registered(test);
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        running.put(test, RunningTest.started(test.getDisplayName(), !test.isTest()));
        if (late.hasPublished()) {
            late.start(test.getUniqueId());
        }
        if (goal != null) {
            goal.started(test);
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        record(test, Verdict.ABORTED);
        if (goal != null) {
            goal.skipped(test);
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Optional.ofNullable(running.remove(test)).ifPresent(RunningTest::end);
        Throwable thrown = result.getThrowable().orElse(null);
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL && !Failures.isOnlyAboutScreens(thrown)) {
            boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
            noteLateFailure(test);
            if (goal != null && failed) {
                goal.failed(test, thrown);
                // An engine's failure stands: it takes part in every rerun, without the tests that made it fail.
                if (!nameOf(test).classes().isEmpty()) {
                    FAILED.add(test.getUniqueId());
                }
            }
            record(test, failed ? Verdict.FAILED : Verdict.ABORTED);
        } else if (goal != null && FAILED.remove(test.getUniqueId())) {
            record(test, Verdict.SOUND);
        }
        if (goal != null) {
            goal.finished(test);
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan finished) {
        late.close();
        StandardStreams.release();
        if (goal != null) {
            goal.close();
        }
    }

    private void noteLateFailure(TestIdentifier test) {
        TestName name = nameOf(test);
        if (!name.classes().isEmpty()) {
            String id = test.getUniqueId();
            late.add(
                    id,
                    name.prefix() + (name.method() == null ? "" : JupiterAdapter.numbersIn(id)),
                    name.classes().get(0));
        }
    }

    private void record(TestIdentifier test, Verdict verdict) {
        TestName name = nameOf(test);
        if (!name.classes().isEmpty()) {
            verdictsOf(name.classes().get(0))
                    .record(name.className(), name.methodName(), test.getUniqueId(), verdict, name::mayBeAScreenTest);
        } else if (goal != null) {
            // What has no class, such as an engine, goes to the journal of any that the run has.
            TestPlan all = Objects.requireNonNull(plan);
            all.getRoots().stream()
                    .flatMap(engine -> all.getChildren(engine).stream())
                    .flatMap(node -> nameOf(node).classes().stream())
                    .findFirst()
                    .ifPresent(type ->
                            verdictsOf(type).record(name.selector(), "", test.getUniqueId(), verdict, () -> false));
        }
    }

    private VerdictWriter verdictsOf(Class<?> testClass) {
        try {
            return new VerdictWriter(testClass, Objects.requireNonNull(plan).getConfigurationParameters()::get);
        } catch (NoSuchMethodError oldLauncher) {
            return new VerdictWriter(testClass, RunSettings.outsideJupiter(testClass));
        }
    }

    private TestName nameOf(TestIdentifier test) {
        return TestName.of(test, Objects.requireNonNull(plan));
    }
}
