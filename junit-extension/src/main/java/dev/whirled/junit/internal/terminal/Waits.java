package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.screen.Screen;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a test waits for a program. Each fails at once if the program has thrown. */
public final class Waits {
    private static final String TIMEOUT_PROPERTY = "whirled.timeout";
    private static final long SAMPLE_MILLIS = 10;
    private static final Duration FOR_LAST_KEY = Duration.ofSeconds(3);
    /** Output that goes on for longer is an animation, whose end nobody should wait for. */
    private static final Duration LONGEST_DRAWING = Duration.ofSeconds(2);

    private final SharedScreen screen;
    private final Supplier<Program> program;
    private Duration timeout = configuredTimeout();

    Waits(SharedScreen screen, Supplier<Program> program) {
        this.screen = screen;
        this.program = program;
    }

    public void timeout(Duration timeout) {
        this.timeout = positive("time-out", timeout);
    }

    public void until(String description, Predicate<Screen> condition) {
        long[] checked = {-1};
        Screen met = poll(timeout, () -> {
            boolean gone = program.get().isGone();
            long version = screen.version();
            Screen now = version != checked[0] || gone ? wholeFrame(gone) : null;
            checked[0] = version;
            if (now != null && condition.test(now)) {
                return now;
            } else if (gone) {
                checkFailure();
                throw ScreenFailure.of(
                        "The program ended with exit code "
                                + program.get().exitCode().orElseThrow() + " while the test was waiting for "
                                + description,
                        screen.screen());
            }
            return null;
        });
        if (met == null && !condition.test(screen.screen())) {
            throw timedOut(description);
        }
    }

    public void untilIdle() {
        if (poll(timeout, new Rest(screen, program.get())::screenIfIdle) == null) {
            throw timedOut("the program to wait for input or go quiet");
        }
    }

    public void untilQuiet(Duration period) {
        positive("quiet period", period);
        screen.noteActivity();
        if (poll(timeout.plus(period), () -> screen.quietTime().compareTo(period) >= 0 ? period : null) == null) {
            throw timedOut("the program to print nothing for " + seconds(period));
        }
    }

    /** Returns the screen once the program is idle or keeps drawing, or else as it stands after the time-out. */
    public Screen settle() {
        return settle(timeout, LONGEST_DRAWING);
    }

    /** Gives the program the time to throw over its last key. */
    void settleBeforeEnd() {
        settle(FOR_LAST_KEY, Duration.ZERO);
    }

    private Screen settle(Duration limit, Duration longestDrawing) {
        Rest rest = new Rest(screen, program.get());
        Screen settled = poll(limit, () -> {
            Screen idle = rest.screenIfIdle();
            return idle == null && rest.keepsDrawingFor(longestDrawing) ? wholeFrame(false) : idle;
        });
        return settled == null ? screen.screen() : settled;
    }

    void settleBeforeInput() {
        Screen settled = settle(timeout, Duration.ZERO);
        if (program.get().isGone()) {
            checkFailure();
            throw ScreenFailure.of(
                    "The program ended with exit code "
                            + program.get().exitCode().orElseThrow() + " before the test had finished typing",
                    settled);
        }
    }

    int untilExit() {
        Integer code = poll(timeout, () -> {
            OptionalInt exitCode = program.get().exitCode();
            return exitCode.isPresent() ? exitCode.getAsInt() : null;
        });
        if (code == null) {
            throw timedOut("the program to end");
        }
        return code;
    }

    void checkFailure() {
        Throwable failure = program.get().takeFailure();
        if (failure != null) {
            throw ScreenFailure.causedBy("The program threw " + failure, screen.screen(), failure);
        }
    }

    /** Returns the screen, unless the program has said that it is in the middle of a frame. */
    private @Nullable Screen wholeFrame(boolean regardless) {
        synchronized (screen) {
            return regardless || !screen.has(TerminalMode.SYNCHRONIZED_OUTPUT) ? screen.screen() : null;
        }
    }

    /** Asks after each change, and at short intervals, until there is a result or the time is up. */
    private <T> @Nullable T poll(Duration limit, Supplier<@Nullable T> probe) {
        long start = System.nanoTime();
        while (true) {
            boolean late = Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0;
            long version = screen.version();
            T result = probe.get();
            checkFailure();
            if (result != null || late) {
                return result;
            }
            pause(version);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is in poll.
    private void pause(long version) {
        try {
            synchronized (screen) {
                screen.wait(screen.version() == version ? SAMPLE_MILLIS : 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ScreenFailure.causedBy("Interrupted while waiting for the program", screen.screen(), e);
        }
    }

    private AssertionError timedOut(String what) {
        return ScreenFailure.of(
                "Waited " + seconds(timeout) + " for " + what + ". If it takes longer, use timeout(...) or -D"
                        + TIMEOUT_PROPERTY + "=SECONDS",
                screen.screen());
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    private static Duration positive(String what, Duration duration) {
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
