package dev.whirled.junit.internal.terminal;

import dev.whirled.screen.Screen;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Judges, from samples taken during one wait, whether a program has come to rest.
 *
 * <p>One that is blocked on input has. Any other must have been silent for a while and not computing, since on a busy
 * machine silence alone may only mean that it is slow.
 */
final class Rest {
    private static final Duration QUIET = Duration.ofMillis(100);
    /** Longer, since a program that polls for input may not have had its turn yet. */
    private static final Duration QUIET_WITH_UNREAD_INPUT = Duration.ofSeconds(1);

    private static final long SAMPLE_NANOS = Duration.ofMillis(10).toNanos();
    private static final int CALM_SAMPLES = 4;
    /** An animation shows as new output in at least this many samples. */
    private static final int DRAWING_SAMPLES = 20;

    private final SharedScreen screen;
    private final Program program;
    private final long start = System.nanoTime();
    private long sampledAt = start - SAMPLE_NANOS;
    private long version;
    private int calm;
    private int drawing;

    Rest(SharedScreen screen, Program program) {
        this.screen = screen;
        this.program = program;
        this.version = screen.version();
    }

    @Nullable
    Screen screenIfIdle() {
        synchronized (screen) {
            if (program.isBlockedOnInput() || program.isGone()) {
                return screen.screen();
            }
        }
        sample();
        Duration needed = program.hasUnreadInput() ? QUIET_WITH_UNREAD_INPUT : QUIET;
        synchronized (screen) {
            return calm >= CALM_SAMPLES && screen.quietTime().compareTo(needed) >= 0 ? screen.screen() : null;
        }
    }

    boolean keepsDrawingFor(Duration time) {
        return drawing >= DRAWING_SAMPLES && System.nanoTime() - start >= time.toNanos();
    }

    private void sample() {
        if (System.nanoTime() - sampledAt >= SAMPLE_NANOS) {
            long now = screen.version();
            calm = now != version || program.isBusy() ? 0 : calm + 1;
            drawing += now != version ? 1 : 0;
            version = now;
            sampledAt = System.nanoTime();
        }
    }
}
