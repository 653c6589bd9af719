package dev.whirled.animation.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.VisualizationException;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import java.time.Duration;

/**
 * A frame with its picture.
 *
 * @param number its place among the frames, from 1
 * @param frame what the driver sent
 * @param duration the frame's own, or one refresh
 * @param template what the factory returned, which it may change for the next frame: render it at once, or copy it
 */
public record Step(long number, Frame frame, Duration duration, Template template) {
    public String name() {
        return frame.name();
    }

    /** Returns a step that later frames cannot change. */
    public Step copy() {
        return new Step(number, frame, duration, template.copy());
    }

    /** Renders the template; a failure names the frame. */
    public Screen render(int width, int height) {
        try {
            return template.render(width, height);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new VisualizationException("Drawing failed on " + label(number, frame) + ": " + e, e);
        }
    }

    static String label(long number, Frame frame) {
        return "frame " + number + ", \"" + frame.name() + "\"";
    }
}
