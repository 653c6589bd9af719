package dev.whirled.widget;

import dev.whirled.widget.internal.VirtualTime;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The time that a job has taken. Unless it is given a clock, it follows a recording or a test into virtual time. */
final class Stopwatch {
    private InstantSource clock = Objects.requireNonNullElse(VirtualTime.current(), InstantSource.system());
    private boolean given;
    private Instant started = clock.instant();
    private @Nullable Instant stopped;

    void use(InstantSource clock) {
        started = clock.instant();
        stopped = stopped == null ? null : started;
        this.clock = clock;
        given = true;
    }

    @SuppressWarnings("ReferenceEquality") // Each run has a time of its own.
    Instant now() {
        VirtualTime virtual = given ? null : VirtualTime.current();
        if (virtual != null && virtual != clock) {
            // It was made before the run, as a visualization's field is.
            clock = virtual;
            started = VirtualTime.START;
            stopped = stopped == null ? null : started;
        }
        return clock.instant();
    }

    void restart() {
        started = now();
        stopped = null;
    }

    void stop() {
        stopped = now();
    }

    void resume() {
        stopped = null;
    }

    Duration elapsed() {
        Instant now = now();
        Duration elapsed = Duration.between(started, stopped == null ? now : stopped);
        return elapsed.isNegative() ? Duration.ZERO : elapsed;
    }
}
