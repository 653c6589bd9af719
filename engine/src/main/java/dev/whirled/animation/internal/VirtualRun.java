package dev.whirled.animation.internal;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.widget.internal.VirtualTime;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/** Runs a visualization in virtual time: frames follow one another at once, and a progress bar counts their durations. */
public final class VirtualRun {
    private static final String FRAMES_PROPERTY = "whirled.maxFrames";
    private static final String SECONDS_PROPERTY = "whirled.maxSeconds";
    private static final Duration TICK = Duration.ofMillis(50);

    private final Limits limits;
    private final Predicate<Step> consumer;
    private final VirtualTime time;
    private volatile boolean consuming;

    /**
     * When a driver is taken for one that never ends.
     *
     * @param frames the most frames that it may send
     * @param time the most real time that it and the factory may take
     */
    public record Limits(long frames, Duration time) {
        /** Returns the limits of a test: 10,000 frames and 30 seconds, unless system properties say otherwise. */
        public static Limits ofTest() {
            return new Limits(property(FRAMES_PROPERTY, 10_000), Duration.ofSeconds(property(SECONDS_PROPERTY, 30)));
        }

        /** Returns the limits of a command, which a person can interrupt: so many frames, and a year. */
        public static Limits ofCommand(long frames) {
            return new Limits(
                    property(FRAMES_PROPERTY, frames),
                    Duration.ofSeconds(
                            property(SECONDS_PROPERTY, Duration.ofDays(365).toSeconds())));
        }

        private static long property(String name, long fallback) {
            String value = System.getProperty(name);
            if (value != null && !value.matches("[1-9][0-9]{0,17}")) {
                throw new IllegalArgumentException(
                        "-D" + name + " must be a whole number above 0, was \"" + value + "\"");
            }
            return value == null ? fallback : Long.parseLong(value);
        }
    }

    private VirtualRun(Limits limits, Predicate<Step> consumer, VirtualTime time) {
        this.time = time;
        this.limits = limits;
        this.consumer = consumer;
    }

    /**
     * Hands each step to a consumer, until the driver ends or the consumer returns false. The consumer runs on the
     * driver's thread, one call at a time, and what it throws is thrown here as it is.
     *
     * @return whether the driver came to its own end
     * @throws VisualizationException if the driver or the factory fails, or a limit is passed
     */
    public static boolean run(Visualization visualization, Limits limits, Predicate<Step> consumer) {
        try (VirtualTime time = VirtualTime.start()) {
            return new VirtualRun(limits, consumer, time).drive(visualization);
        }
    }

    private boolean drive(Visualization visualization) {
        try (Driver driver = new Driver(visualization, this::accept)) {
            driver.start();
            await(driver);
            driver.throwFailure();
            return driver.hasReturned();
        }
    }

    private boolean accept(Step step) {
        if (step.number() > limits.frames()) {
            throw new VisualizationException(
                    "The driver passed the limit of " + limits.frames() + " frames with "
                            + Step.label(step.number(), step.frame())
                            + ". Make it end, take only its first frames, or raise the limit with -D" + FRAMES_PROPERTY
                            + "=N",
                    null);
        }
        consuming = true;
        try {
            boolean wantsMore = consumer.test(step);
            time.pass(step.duration());
            return wantsMore;
        } finally {
            consuming = false;
        }
    }

    /** Counts ticks, not the clock, so that a halted machine or a debugger does not use the time up. */
    private void await(Driver driver) {
        Duration used = Duration.ZERO;
        while (!ends(driver)) {
            used = consuming ? used : used.plus(TICK);
            if (used.compareTo(limits.time()) > 0) {
                VisualizationException stuck = new VisualizationException(
                        "The driver passed the limit of " + limits.time().toSeconds() + " seconds " + driver.progress()
                                + ". Give frames a duration in place of sleeping, make it end, or raise the limit with -D"
                                + SECONDS_PROPERTY + "=N",
                        null);
                stuck.setStackTrace(driver.stackTrace());
                throw stuck;
            }
        }
    }

    private static boolean ends(Driver driver) {
        try {
            driver.end().get(TICK.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException | ExecutionException e) {
            Thread.currentThread().interrupt();
            throw new VisualizationException("Interrupted while waiting for the driver " + driver.progress(), e);
        }
    }
}
