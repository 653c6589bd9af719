package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.capture.StandardStreams;
import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.run.Failures;
import dev.whirled.junit.internal.run.JupiterRun;
import dev.whirled.junit.internal.run.LateFailures;
import dev.whirled.junit.internal.run.RunSettings;
import dev.whirled.junit.internal.run.TestRun;
import dev.whirled.snapshot.internal.results.GoalRun;
import java.util.Objects;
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

    private @Nullable TestPlan plan;
    private @Nullable GoalListener goal;
    private final LateFailures late = new LateFailures();

    /** Called by JUnit. */
    public VerdictListener() {}

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
        late.open();
        GoalRun run = GoalRun.ofThisJvm();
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
        if (late.hasPublished()) {
            late.start(test.getUniqueId());
        }
        if (goal != null) {
            goal.started(test);
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        if (goal != null) {
            goal.skipped(test);
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL
                && !Failures.isOnlyAboutScreens(result.getThrowable().orElse(null))) {
            noteFailure(test, Objects.requireNonNull(plan));
        }
        if (goal != null) {
            goal.finished(test, result);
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

    private void noteFailure(TestIdentifier test, TestPlan plan) {
        TestName name = TestName.of(test, plan::getParent, TestIdentifier::getSource);
        if (name.classes().isEmpty()) {
            return;
        }
        String id = test.getUniqueId();
        late.add(
                id,
                name.prefix() + (name.method() == null ? "" : JupiterRun.numbersIn(id)),
                name.classes().get(0));
        try {
            TestRun.withdraw(name.classes(), name.methodName(), plan.getConfigurationParameters()::get);
        } catch (NoSuchMethodError oldLauncher) {
            TestRun.withdraw(
                    name.classes(),
                    name.methodName(),
                    RunSettings.outsideJupiter(name.classes().get(0)));
        }
    }
}
