package dev.whirled.player.internal.live;

import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.Step;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.template.internal.layout.ElementAccess;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Finds components that read data which the driver has changed since their frame was sent. It draws a sample of the
 * frames as they are sent, as a recording does, and compares that with what the player draws later.
 */
final class ChangedDataDetector {
    /** So many frames at the start are sampled, and then one in so many. */
    private static final int SAMPLE = 32;

    private final Map<Long, Drawing> early = new ConcurrentHashMap<>();
    private volatile @Nullable Step found;

    private record Drawing(Size size, int hash) {}

    /** Call it on the thread that sends the frame. */
    void sample(Step step, Size size) {
        long number = step.number();
        if (found != null || (number > SAMPLE && number % SAMPLE != 0) || !hasComponent(step)) {
            return;
        }
        early.keySet().removeIf(old -> old < number - Playback.HISTORY);
        try {
            early.put(number, new Drawing(size, draw(step, size).hashCode()));
        } catch (VisualizationException failure) {
            // The player reports it if it comes to draw this frame.
        }
    }

    /** Draws a frame for the player. */
    Screen render(Step step, Size size) {
        Drawing sent = early.get(step.number());
        boolean same = false;
        try {
            Screen screen = draw(step, size);
            same = sent != null && sent.hash() == screen.hashCode();
            return screen;
        } finally {
            if (found == null && sent != null && sent.size().equals(size) && !same) {
                found = step;
            }
        }
    }

    /** Returns what to tell the user, or nothing. */
    String warning() {
        Step step = found;
        return step == null
                ? ""
                : "Warning: frame " + step.number() + ", \"" + step.name()
                        + "\", looked different in the player than when it was sent.\n"
                        + "A component reads data that has changed since, as the driver runs ahead of the picture.\n"
                        + "Copy that data in template(), and let the component use the copy.";
    }

    private static boolean hasComponent(Step step) {
        AtomicBoolean any = new AtomicBoolean();
        ElementAccess.get().copy(step.template(), component -> {
            any.set(true);
            return component;
        });
        return any.get();
    }

    /** One at a time, since a component need not be safe for two threads. */
    private synchronized Screen draw(Step step, Size size) {
        return step.render(size.width(), size.height());
    }
}
