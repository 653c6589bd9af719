package dev.whirled.animation;

import java.time.Duration;
import java.util.List;

/**
 * Takes a driver's frames. To test a driver alone, give it {@code frames::add}.
 *
 * <pre>{@code
 * List<Frame> frames = new ArrayList<>();
 * new Countdown().drive(frames::add);
 * }</pre>
 */
@FunctionalInterface
public interface Producer {
    /**
     * Sends a frame, from any thread. It waits while the driver is far ahead of the picture. Once nobody is watching,
     * it ends the driver by throwing an {@link Error}.
     */
    void send(Frame frame);

    /** Sends frames that share a duration, in place of their own. The easing sets the pace at which they follow. */
    default void sendFrameset(Duration duration, Easing easing, List<Frame> frames) {
        long total = Frame.checkDuration("A frameset", duration).toNanos();
        int count = frames.size();
        if (total < count) {
            throw new IllegalArgumentException("A frameset of " + count
                    + " frames needs a duration of at least a nanosecond each, was " + duration);
        }
        long start = 0;
        int sent = 0;
        for (Frame frame : frames) {
            sent++;
            long eased = sent == count ? total : Math.round(total * easing.inverse((double) sent / count));
            long end = Math.min(Math.max(eased, start + 1), total - (count - sent));
            send(frame.duration(Duration.ofNanos(end - start)));
            start = end;
        }
    }
}
