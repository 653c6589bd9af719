package dev.whirled.text;

import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.text.internal.style.ColorSupport;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is behind an {@link Output} at one moment.
 *
 * @param terminal whether it can redraw a line
 * @param depth its colours, or null if it gets no escapes at all
 * @param device its size, asked for only when needed, since that may start a process
 * @param env the variables that give a size where the device has none
 */
record Destination(
        boolean terminal, @Nullable ColorDepth depth, Supplier<Device.State> device, Map<String, String> env) {
    static final Destination PLAIN = new Destination(false, null, () -> Device.NO_TERMINAL, Map.of());

    private static final int DEFAULT_WIDTH = 80;
    private static final int DEFAULT_HEIGHT = 24;

    /** A test's screen takes nothing from the environment, so that a snapshot is the same on every machine. */
    static Destination behind(PrintStream stream, Device device) {
        RedirectedStream.Window window = RedirectedStream.behind(stream);
        if (window != null) {
            return PLAIN.with(ColorDepth.TRUE_COLOR).asTerminal(window.width(), window.height());
        }
        Map<String, String> env = device.environment();
        boolean attached = device.isTerminal();
        ColorDepth depth = ColorSupport.writesStyles(env, attached) ? ColorSupport.depth(env) : null;
        return new Destination(attached && !ColorSupport.isDumb(env), depth, device, env);
    }

    Destination with(@Nullable ColorDepth other) {
        return new Destination(terminal, other, device, env);
    }

    Destination asTerminal(int width, int height) {
        return new Destination(true, depth, () -> new Device.State(true, width, height), env);
    }

    int width() {
        return size(device.get().width(), "COLUMNS", DEFAULT_WIDTH);
    }

    int height() {
        return size(device.get().height(), "LINES", DEFAULT_HEIGHT);
    }

    private int size(int measured, String variable, int fallback) {
        if (measured > 0) {
            return measured;
        }
        String value = env.getOrDefault(variable, "");
        return value.matches("[1-9][0-9]{0,4}") ? Integer.parseInt(value) : fallback;
    }
}
