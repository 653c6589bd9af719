package dev.whirled.player;

/**
 * A way to {@linkplain Player#play(dev.whirled.animation.Visualization, PlayOption...) play}.
 *
 * <pre>{@code
 * Player.play(new Countdown(), PlayOption.PAUSED, PlayOption.HOLD);
 * }</pre>
 */
public enum PlayOption {
    /** Stays on the last frame until q, so that one can rewind. A failure is shown there, and thrown after q. */
    HOLD,
    /** Says in the corner, for three seconds or until a key is pressed, that ? shows the keys. */
    HINT,
    /**
     * Starts paused on the first frame.
     *
     * @since 0.3.0
     */
    PAUSED,
    /**
     * Restarts after the last frame, until q.
     *
     * @since 0.3.0
     */
    LOOP,
    /**
     * Shows the frame's number and name in the corner while playing too, and not only while paused.
     *
     * @since 0.3.0
     */
    POSITION
}
