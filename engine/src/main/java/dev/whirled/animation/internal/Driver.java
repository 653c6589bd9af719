package dev.whirled.animation.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.diagram.internal.network.PlaceMemory;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a visualization's driver on a thread of its own. The factory and the sink run inside each send, so they see the
 * driver's data at rest. What they throw ends the run even if the driver swallows it.
 */
public final class Driver implements AutoCloseable {
    private static final int FASTEST_REFRESH = 1000;
    /** A driver that is told so often to stop, and still sends, never will. */
    private static final int REFUSALS = 100;

    private static final Duration TIME_TO_CLEAN_UP = Duration.ofMillis(200);

    private final Visualization visualization;
    private final Sink sink;
    private final Duration refresh;
    private final Thread thread = new Thread(this::drive, "whirled-driver");
    private final CompletableFuture<Optional<Throwable>> end = new CompletableFuture<>();
    private final AtomicInteger refused = new AtomicInteger();
    private final Object sending = new Object();
    private final Object factory = new Object();
    private final PlaceMemory networks = new PlaceMemory();
    private volatile @Nullable Step last;
    private volatile boolean returned;

    /** Takes each step, on the thread that sent it, and tells whether it wants another. */
    public interface Sink {
        boolean accept(Step step) throws InterruptedException;
    }

    /** An Error, so that a driver's {@code catch (Exception e)} lets it through. */
    private static final class Stopped extends Error {
        private static final long serialVersionUID = 1;

        Stopped() {
            super("The visualization has ended, so the driver should too", null, false, false);
        }
    }

    /** Lets a thread that was told to stop end without a stack trace. Any other failure goes to its own handler. */
    private record QuietStop(Thread.UncaughtExceptionHandler own) implements Thread.UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable failure) {
            // The limit is for a chain of causes that is a circle.
            if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .limit(100)
                    .noneMatch(Stopped.class::isInstance)) {
                own.uncaughtException(thread, failure);
            }
        }
    }

    public Driver(Visualization visualization, Sink sink) {
        int rate = visualization.refreshRate();
        if (rate < 1 || rate > FASTEST_REFRESH) {
            throw new IllegalArgumentException(
                    "refreshRate() must be 1 to " + FASTEST_REFRESH + " a second, was " + rate);
        }
        this.visualization = visualization;
        this.sink = sink;
        this.refresh = Duration.ofSeconds(1).dividedBy(rate);
    }

    /** Calls the factory for one frame; a failure names the frame. */
    public static Template template(Visualization visualization, long number, Frame frame) {
        try {
            return Objects.requireNonNull(visualization.template(frame), "it returned null");
        } catch (Throwable e) {
            throw new VisualizationException(
                    "The template factory failed on " + Step.label(number, frame) + ": " + e, e);
        }
    }

    public void start() {
        thread.setDaemon(true);
        thread.setContextClassLoader(visualization.getClass().getClassLoader());
        thread.start();
    }

    public Duration refresh() {
        return refresh;
    }

    /** Completes after the sink has had the last step. */
    public CompletableFuture<?> end() {
        return end;
    }

    /** Returns the loading screen, if there is one and the factory has not been called. */
    public Optional<Screen> loading(Duration elapsed, int width, int height) {
        synchronized (factory) {
            try {
                return last == null
                        ? visualization.loading(elapsed).map(template -> template.render(width, height))
                        : Optional.empty();
            } catch (RuntimeException e) {
                throw new VisualizationException("The loading screen failed: " + e, e);
            }
        }
    }

    /** Tells whether {@code drive} came to its end by itself, and was neither stopped nor failed. */
    public boolean hasReturned() {
        return returned && failure().isEmpty();
    }

    /** Returns what ended the run, if anything did. */
    public Optional<Throwable> failure() {
        return end.getNow(Optional.empty());
    }

    /** Throws what ended the run, if anything did. */
    public void throwFailure() {
        Throwable failure = failure().orElse(null);
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Says how far the driver is, as in {@code after frame 3, "swap"}. */
    String progress() {
        Step step = last;
        return step == null ? "before its first frame" : "after " + Step.label(step.number(), step.frame());
    }

    StackTraceElement[] stackTrace() {
        return thread.getStackTrace();
    }

    /** Stops the driver, and gives its {@code finally} blocks a moment. */
    @Override
    public void close() {
        end.complete(Optional.empty());
        thread.interrupt();
        try {
            thread.join(TIME_TO_CLEAN_UP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void drive() {
        PlaceMemory.followThisThread();
        try {
            visualization.drive(this::send);
            returned = !end.isDone();
            end.complete(Optional.empty());
        } catch (Throwable e) {
            end.complete(Optional.of(new VisualizationException("The driver failed " + progress() + ": " + e, e)));
        }
    }

    private void send(Frame frame) {
        Objects.requireNonNull(frame, "frame");
        synchronized (sending) {
            try {
                if (!end.isDone() && deliver(next(frame))) {
                    return;
                }
                end.complete(Optional.empty());
            } catch (RuntimeException | Error e) {
                end.complete(Optional.of(e));
            }
        }
        while (refused.incrementAndGet() > REFUSALS && Thread.currentThread().equals(thread)) {
            // Java cannot kill a thread; this one at least burns no processor.
            Thread.interrupted();
            LockSupport.park();
        }
        Thread sender = Thread.currentThread();
        if (!(sender.getUncaughtExceptionHandler() instanceof QuietStop)) {
            sender.setUncaughtExceptionHandler(new QuietStop(sender.getUncaughtExceptionHandler()));
        }
        throw new Stopped();
    }

    private Step next(Frame frame) {
        synchronized (factory) {
            Step previous = last;
            long number = previous == null ? 1 : previous.number() + 1;
            Step step = new Step(
                    number,
                    frame,
                    frame.duration().orElse(refresh),
                    networks.during(() -> template(visualization, number, frame)));
            last = step;
            return step;
        }
    }

    /** An interrupt that is the driver's own business neither loses the frame nor ends the run. */
    private boolean deliver(Step step) {
        boolean interrupted = false;
        try {
            while (!end.isDone()) {
                try {
                    return sink.accept(step);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
