package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all waits share: the program, what has been seen of it, the time limits and the loop that keeps looking. */
public final class Watch {
    private static final String TIMEOUT_PROPERTY = "whirled.timeout";
    private static final long SHORTEST_PAUSE_NANOS = 30_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000;

    final SharedScreen screen;
    final Motion motion;
    Program program;
    LastAction action;
    /** Whether the program has been found to draw without pause. */
    boolean animated;

    /** Whether the program has been found to compute without pause, as one does that polls for keys in a loop. */
    boolean tireless;

    Duration timeout = configuredTimeout();
    Duration stillTime = Duration.ofSeconds(2);
    private boolean stillTimeStated;

    Watch(SharedScreen screen, Program program) {
        this.screen = screen;
        this.program = program;
        this.motion = new Motion(screen.look().screen());
        this.action = new LastAction(screen.look(), 0);
    }

    public void timeout(Duration timeout) {
        this.timeout = positive("time-out", timeout);
    }

    public void stillTime(Duration stillTime) {
        this.stillTime = positive("still time", stillTime);
        stillTimeStated = true;
    }

    /** Returns how long a check may take. A still time that the test has stated is never cut short. */
    Duration checkLimit() {
        return stillTimeStated ? limitFor(stillTime) : timeout;
    }

    /** Returns a time-out that leaves room for the screen to stand still for a period. */
    Duration limitFor(Duration period) {
        return period.compareTo(timeout.dividedBy(2)) > 0 ? period.multipliedBy(2) : timeout;
    }

    Look look() {
        Look look = screen.look();
        if (look.midFrame() && program.isGone()) {
            screen.endFrame();
            look = screen.look();
        }
        motion.see(look.screen());
        return look;
    }

    /** Asks at short intervals until there is a result or the time is up, and fails as soon as the program throws. */
    <T> @Nullable T poll(Duration limit, Supplier<@Nullable T> probe) {
        long start = System.nanoTime();
        while (true) {
            long asked = System.nanoTime();
            boolean late = Duration.ofNanos(asked - start).compareTo(limit) > 0;
            T result = probe.get();
            checkFailure();
            if (result != null || late) {
                return result;
            }
            // A long wait looks less often, and leaves the program at least half of a processor.
            long pause = Math.min(LONGEST_PAUSE_NANOS, SHORTEST_PAUSE_NANOS + (asked - start) / 8);
            LockSupport.parkNanos(Math.max(pause, Math.min(System.nanoTime() - asked, (asked - start) / 8)));
            if (Thread.currentThread().isInterrupted()) {
                throw ScreenFailure.causedBy(
                        "Interrupted while waiting for the program", look().screen(), new InterruptedException());
            }
        }
    }

    void checkFailure() {
        Throwable failure = program.takeFailure();
        if (failure != null) {
            throw ScreenFailure.causedBy(
                    "The program threw " + failure + program.suspicion(), look().screen(), failure);
        }
    }

    /** Returns the failure for a program that has ended too soon. */
    AssertionError ended(String when) {
        checkFailure();
        return ScreenFailure.of(
                "The program ended with exit code " + program.exitCode().orElseThrow() + " " + when
                        + program.suspicion(),
                look().screen());
    }

    AssertionError timedOut(String what) {
        return timedOut(timeout, what);
    }

    AssertionError timedOut(Duration waited, String what) {
        Look look = look();
        return ScreenFailure.of(
                "Waited " + seconds(waited) + " for " + what + ". If it takes longer, use timeout(...) or -D"
                        + TIMEOUT_PROPERTY + "=SECONDS"
                        + (look.midFrame() ? ". The program is in the middle of the frame after this one" : ""),
                look.screen());
    }

    AssertionError unfinishedFrame(Duration waited) {
        return timedOut(waited, "the program to end its frame of synchronized output, with CSI ?2026l");
    }

    static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    static Duration positive(String what, Duration duration) {
        if (duration.isNegative() || duration.isZero()) {
            throw new IllegalArgumentException("The " + what + " must be longer than 0, but is " + duration);
        }
        return duration;
    }

    private static Duration configuredTimeout() {
        String seconds = System.getProperty(TIMEOUT_PROPERTY, "10");
        if (!seconds.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("-D" + TIMEOUT_PROPERTY
                    + " must be a whole number of seconds from 1 up, but is \"" + seconds + "\"");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }
}
