package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Builds;
import dev.whirled.snapshot.internal.results.GoalRun;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Tells a goal of failed and skipped tests, and prints a line every few seconds, so that a stuck run shows where. */
final class GoalListener {
    private static final int INTERVAL_SECONDS = 3;

    /** The tests that failed in this JVM, which Surefire may run again. */
    private static final Set<String> FAILED = ConcurrentHashMap.newKeySet();

    /** Taken before the streams are switched, or the progress would show on the screen of a program under test. */
    private final PrintStream out = System.out;

    private final GoalRun goal;
    private final TestPlan plan;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable TestIdentifier running;

    @SuppressWarnings("FutureReturnValueIgnored") // Ended by shutting the timer down.
    GoalListener(GoalRun goal, TestPlan plan) {
        this.goal = goal;
        this.plan = plan;
        goal.note(GoalRun.Kind.BEGAN);
        if (plan.containsTests()) {
            goal.note(GoalRun.Kind.RAN);
        }
        total.set((int) plan.countTestIdentifiers(TestIdentifier::isTest));
        timer.scheduleWithFixedDelay(this::printProgress, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    void registered(TestIdentifier test) {
        total.addAndGet(test.isTest() ? 1 : 0);
    }

    void started(TestIdentifier test) {
        running = test;
    }

    void skipped(TestIdentifier test) {
        total.addAndGet(test.isTest() ? -1 : 0);
        noteSkipped(test);
    }

    void finished(TestIdentifier test, TestExecutionResult result) {
        done.addAndGet(test.isTest() ? 1 : 0);
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            TestName name = nameOf(test);
            String invocation = test.getUniqueId().matches(".*:#\\d+]") ? " " + test.getDisplayName() : "";
            FAILED.add(test.getUniqueId());
            goal.noteFailure(
                    name.selector() + invocation,
                    name.prefix(),
                    result.getThrowable().orElse(null),
                    idOf(test));
        } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            noteSkipped(test);
        } else if (FAILED.remove(test.getUniqueId())) {
            goal.note(GoalRun.Kind.RECOVERED, idOf(test));
        }
    }

    void close() {
        timer.shutdownNow();
        goal.note(GoalRun.Kind.ENDED);
    }

    private void noteSkipped(TestIdentifier test) {
        TestName name = nameOf(test);
        goal.note(GoalRun.Kind.SKIPPED, name.selector(), name.prefix());
    }

    private void printProgress() {
        TestIdentifier test = running;
        out.println("Ran " + done + " of " + total + " screen tests"
                + (test == null ? "" : ", now " + nameOf(test).selector()));
    }

    private TestName nameOf(TestIdentifier test) {
        return TestName.of(test, plan::getParent, TestIdentifier::getSource);
    }

    private static String idOf(TestIdentifier test) {
        return Builds.JVM + test.getUniqueId();
    }
}
