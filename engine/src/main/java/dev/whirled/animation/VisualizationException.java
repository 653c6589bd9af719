package dev.whirled.animation;

import org.jspecify.annotations.Nullable;

/** Says that a visualization failed or would not end, and at which frame. The cause is what its own code threw. */
public final class VisualizationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with a message that names the frame. */
    public VisualizationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
