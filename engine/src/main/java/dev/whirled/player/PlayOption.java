package dev.whirled.player;

/** A way to {@linkplain Player#play(dev.whirled.animation.Visualization, PlayOption...) play}. */
public enum PlayOption {
    /** Stays on the last frame until q, so that one can rewind. */
    HOLD,
    /** Says in the corner, for three seconds or until a key is pressed, that ? shows the keys. */
    HINT
}
