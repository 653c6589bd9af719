package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import java.time.Duration;

/**
 * Samples a program during one wait, and counts the time that it spends not computing. On a busy machine, the wall
 * clock cannot tell a program that is done from one that has not had its turn.
 */
final class CalmClock {
    private static final long LONGEST_INTERVAL_NANOS = Duration.ofMillis(10).toNanos();
    /** If the test itself is held up for longer, nothing is known of that time. */
    private static final long LONGEST_CREDIT_NANOS = Duration.ofMillis(30).toNanos();

    private final Watch watch;
    private final long start = System.nanoTime();
    private long sampledAt = start;
    private long calmNanos;

    CalmClock(Watch watch) {
        this.watch = watch;
    }

    /** Sampling costs more than looking, so it is done less and less often. */
    boolean isDue() {
        return System.nanoTime() - sampledAt >= Math.min(LONGEST_INTERVAL_NANOS, (sampledAt - start) / 4);
    }

    /** Returns what the program is doing. If it has printed since a look, it was busy. */
    Activity sample(Look look) {
        Activity found = watch.program.probe().activity();
        Activity activity = watch.screen.version() == look.version() ? found : Activity.BUSY;
        long now = System.nanoTime();
        calmNanos += activity.isCalm() ? Math.min(now - sampledAt, LONGEST_CREDIT_NANOS) : 0;
        sampledAt = now;
        return activity;
    }

    Duration calm() {
        return Duration.ofNanos(calmNanos);
    }

    boolean hasBeenCalmFor(Duration period, Duration since) {
        return calm().minus(since).compareTo(period) >= 0;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
