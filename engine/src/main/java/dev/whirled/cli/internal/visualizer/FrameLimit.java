package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.player.internal.Debuggable;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that takes only the first frames, and the run that obeys it. */
final class FrameLimit {
    @Option(names = "--first", paramLabel = "N", description = "Stop after N frames.")
    @Nullable
    Long first;

    /** Runs without waiting. Without the option, a driver that sends more than {@code most} frames is an error. Returns how a watched program ended, if it did. */
    Optional<Debuggable.Ending> run(Visualization visualization, long most, Predicate<Step> consumer) {
        if (first != null && first < 1) {
            throw new IllegalArgumentException("--first must be at least 1, was " + first);
        }
        long last = first == null ? Long.MAX_VALUE : first;
        boolean ended = VirtualRun.run(
                visualization,
                VirtualRun.Limits.ofCommand(first == null ? most : last),
                step -> consumer.test(step) && step.number() < last);
        return ended ? Debuggable.endingOf(visualization) : Optional.empty();
    }
}
