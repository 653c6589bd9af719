package dev.whirled.widget.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The time of a visualization that runs without waiting: the sum of its frames so far. It holds on the thread that starts
 * it, and on those that this one starts, until it is closed.
 */
public final class VirtualTime implements InstantSource, AutoCloseable {
    public static final Instant START = Instant.EPOCH;

    private static final InheritableThreadLocal<@Nullable VirtualTime> CURRENT = new InheritableThreadLocal<>();

    private final @Nullable VirtualTime outer = CURRENT.get();
    private final AtomicReference<Instant> now = new AtomicReference<>(START);
    private volatile boolean closed;

    private VirtualTime() {}

    public static VirtualTime start() {
        VirtualTime time = new VirtualTime();
        CURRENT.set(time);
        return time;
    }

    /** Returns the calling thread's virtual time, or null if it lives in the real one. */
    public static @Nullable VirtualTime current() {
        VirtualTime time = CURRENT.get();
        return time == null || time.closed ? null : time;
    }

    public void pass(Duration duration) {
        now.updateAndGet(before -> before.plus(duration));
    }

    @Override
    public Instant instant() {
        return Objects.requireNonNull(now.get());
    }

    @Override
    public void close() {
        closed = true;
        CURRENT.set(outer);
    }
}
