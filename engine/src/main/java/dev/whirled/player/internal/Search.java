package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import java.util.function.Predicate;

/**
 * A search for the frame to pause on.
 *
 * @param isForward whether it looks at later frames, for which the driver runs without waiting
 * @param test is given each frame once, going away from the one on show, on the player's thread
 * @param notFound what the status line says if no frame passes
 */
public record Search(boolean isForward, Predicate<Frame> test, String notFound) {
    /** Without a match, the player ends up on the last frame. */
    public static Search forward(Predicate<Frame> test, String notFound) {
        return new Search(true, test, notFound);
    }

    /** Without a match, the player stays where it is. */
    public static Search backward(Predicate<Frame> test, String notFound) {
        return new Search(false, test, notFound);
    }
}
