package dev.whirled.player.internal.live;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.Driver;
import dev.whirled.animation.internal.Step;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.template.Element;
import dev.whirled.template.Template;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.widget.ProgressBar;
import dev.whirled.widget.internal.FittingCopies;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a driver in the player, with its frames. A restart makes a new one. */
final class LiveRun implements AutoCloseable {
    /** How far the driver may be ahead of the picture. */
    private static final int LOOK_AHEAD = 16;

    private final BlockingQueue<Step> upcoming = new ArrayBlockingQueue<>(LOOK_AHEAD);
    private final Playback playback = new Playback(upcoming);
    private final ChangedDataDetector changedData = new ChangedDataDetector();
    private final Visualization visualization;
    private final Driver driver;
    private final Runnable wake;
    private final long started = System.nanoTime();

    /** Calls {@code wake} whenever the driver has sent a frame or has ended. */
    LiveRun(Visualization visualization, Supplier<Size> size, Runnable wake) {
        this.visualization = visualization;
        this.wake = wake;
        driver = new Driver(visualization, step -> {
            Step kept = withBarsAsTheyStand(step.copy());
            changedData.sample(kept, size.get());
            upcoming.put(kept);
            wake.run();
            return true;
        });
    }

    void start() {
        driver.start();
        var unused = driver.end().thenRun(wake);
    }

    Visualization visualization() {
        return visualization;
    }

    Playback playback() {
        return playback;
    }

    Duration refresh() {
        return driver.refresh();
    }

    boolean hasSentAll() {
        return driver.end().isDone();
    }

    /** Tells whether the last frame of all is showing, or there is none. */
    boolean isAtEnd() {
        return hasSentAll() && playback.isAtNewest();
    }

    /** Returns what the driver or the factory threw, or null. */
    @Nullable
    Throwable failure() {
        return driver.failure().orElse(null);
    }

    void throwFailure() {
        driver.throwFailure();
    }

    Optional<Debuggable.Ending> ending() {
        return driver.hasReturned() ? Debuggable.endingOf(visualization) : Optional.empty();
    }

    /**
     * Draws the current frame, or else the loading screen.
     *
     * @throws VisualizationException if that fails
     */
    Optional<Screen> picture(long now, Size size) {
        Step step = playback.current();
        return step == null
                ? driver.loading(Duration.ofNanos(Math.max(0, now - started)), size.width(), size.height())
                : Optional.of(changedData.render(step, size));
    }

    String warning() {
        return changedData.warning();
    }

    /** A driver advances its progress bar, which would show a later frame's count. */
    private static Step withBarsAsTheyStand(Step step) {
        Element template = ElementAccess.get()
                .copy(step.template(), part -> part instanceof ProgressBar ? FittingCopies.ofComponent(part) : part);
        return new Step(step.number(), step.frame(), step.duration(), (Template) template);
    }

    @Override
    public void close() {
        driver.close();
        // Frees a worker thread that waits in send.
        upcoming.clear();
    }
}
