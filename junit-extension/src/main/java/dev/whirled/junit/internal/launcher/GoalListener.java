package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Failures;
import dev.whirled.snapshot.internal.results.GoalRun;
import java.io.PrintStream;
import java.util.Map;
import java.util.UUID;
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

    /** Ends a suite whose screen tests another filter took out, as by their tags, and whose other tests the goal did. */
    private static final String EMPTY_SUITE = "org.junit.platform.suite.engine.NoTestsDiscoveredException";

    /** The tests that failed in this JVM, which Surefire may run again, and the id of each one's last failure. */
    private static final Map<String, String> FAILED = new ConcurrentHashMap<>();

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
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            noteSkipped(test);
            return;
        }
        String earlier = FAILED.remove(test.getUniqueId());
        if (earlier != null) {
            goal.note(GoalRun.Kind.REPLACED, earlier);
        }
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            noteFailed(test, result.getThrowable().orElse(null));
        }
    }

    void close() {
        timer.shutdownNow();
        goal.note(GoalRun.Kind.ENDED);
    }

    private void noteFailed(TestIdentifier test, @Nullable Throwable failure) {
        TestName name = nameOf(test);
        String id = UUID.randomUUID().toString();
        // An engine's failure stands: it takes part in every rerun, without the tests that made it fail.
        if (!name.classes().isEmpty()) {
            FAILED.put(test.getUniqueId(), id);
        }
        if (Failures.isOnlyAboutScreens(failure)
                || (failure != null && failure.getClass().getName().equals(EMPTY_SUITE))) {
            goal.note(GoalRun.Kind.EXCUSED, id);
        } else {
            String invocation = test.getUniqueId().matches(".*:#\\d+]") ? " " + test.getDisplayName() : "";
            goal.noteFailure(name.selector() + invocation, name.prefix(), failure, id);
        }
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
}
