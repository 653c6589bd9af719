package dev.whirled.junit.internal.launcher;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Prints a line every few seconds, so that a long run shows how far it is and a stuck one shows where. */
final class Progress implements TestExecutionListener {
    private static final Duration INTERVAL = Duration.ofSeconds(3);

    /** Taken before any test can replace it. */
    private final PrintStream out = System.out;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable TestIdentifier running;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Ended by shutting the timer down.
    public void testPlanExecutionStarted(TestPlan plan) {
        total.set((int) plan.countTestIdentifiers(TestIdentifier::isTest));
        timer.scheduleWithFixedDelay(
                () -> print(plan), INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
        total.addAndGet(test.isTest() ? 1 : 0);
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        running = test;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        total.addAndGet(test.isTest() ? -1 : 0);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        done.addAndGet(test.isTest() ? 1 : 0);
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        timer.shutdownNow();
    }

    private void print(TestPlan plan) {
        TestIdentifier test = running;
        String now = test == null
                ? ""
                : ", now "
                        + TestName.of(test, plan::getParent, TestIdentifier::getSource)
                                .selector();
        out.println("Ran " + done + " of " + total + " screen tests" + now);
    }
}
