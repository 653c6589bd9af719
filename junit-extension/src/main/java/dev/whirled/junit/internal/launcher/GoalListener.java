package dev.whirled.junit.internal.launcher;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.text.StyledText;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Under a goal, prints the failures that are not about a screen, and a line every few seconds, so that a stuck run shows where. */
final class GoalListener {
    private static final int INTERVAL_SECONDS = 3;
    private static final int LONGEST_TRACE = 150;

    /** Taken before the streams are switched, or the progress would show on the screen of a program under test. */
    private final PrintStream out = System.out;

    private final UUID id = UUID.randomUUID();
    private final GoalFolder goal;
    private final TestPlan plan;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable TestIdentifier running;

    @SuppressWarnings("FutureReturnValueIgnored") // Ended by shutting the timer down.
    GoalListener(GoalFolder goal, TestPlan plan) {
        this.goal = goal;
        this.plan = plan;
        goal.setRunning(id, true);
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
    }

    void finished(TestIdentifier test) {
        done.addAndGet(test.isTest() ? 1 : 0);
    }

    void failed(TestIdentifier test, @Nullable Throwable failure) {
        StringWriter trace = new StringWriter();
        if (failure != null) {
            failure.printStackTrace(new PrintWriter(trace));
        }
        String invocation = test.getUniqueId().matches(".*:#\\d+]") ? " " + test.getDisplayName() : "";
        String text = trace.toString()
                .lines()
                .filter(line -> !line.matches(
                        "\\s+at (org\\.(junit|apache\\.maven)\\.|java\\.base/|dev\\.whirled\\.junit\\.internal\\.).*"))
                .limit(LONGEST_TRACE)
                .collect(Collectors.joining(
                        "\n", "Failed: " + TestName.of(test, plan).selector() + invocation + "\n", "\n"));
        // Users' text in it loses its control characters.
        out.println(StyledText.of(text).toString());
    }

    void close() {
        timer.shutdownNow();
        goal.setRunning(id, false);
    }

    private void printProgress() {
        TestIdentifier test = running;
        out.println("Ran " + done + " of " + total + " screen tests"
                + (test == null ? "" : ", now " + TestName.of(test, plan).selector()));
    }
}
