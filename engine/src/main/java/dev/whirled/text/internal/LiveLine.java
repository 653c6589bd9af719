package dev.whirled.text.internal;

import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A line at the bottom of a terminal that is drawn again and again, while all that is printed goes above it. */
public final class LiveLine {
    private static volatile @Nullable Function<Output, LiveRegion.Channel> channels;

    final LiveRegion.Channel channel;
    final Runnable tick;
    /** These two are guarded by the region's lock. */
    String text = "";

    boolean ended;

    private final LiveRegion region;

    /** Makes a line that appears with its first update. Until it ends, another thread calls {@code tick} ten times a second. */
    public LiveLine(Output output, Runnable tick) {
        this.tick = tick;
        channel = Objects.requireNonNull(channels).apply(output);
        region = LiveRegion.of(channel);
    }

    /** Called by {@link Output} as it loads. */
    public static void install(Function<Output, LiveRegion.Channel> channelOfOutput) {
        channels = channelOfOutput;
    }

    /** Returns the columns to use. Some terminals move to the next line as soon as the last column is written. */
    public int width() {
        return channel.output().width() - 1;
    }

    public void update(StyledText line) {
        region.update(this, channel.output().format(line), false);
    }

    /** Takes the line off the terminal. */
    public void remove() {
        region.remove(this);
    }

    /** Draws the line a last time, and leaves it on the terminal. */
    public void end(StyledText line) {
        region.update(this, channel.output().format(line), true);
    }
}
