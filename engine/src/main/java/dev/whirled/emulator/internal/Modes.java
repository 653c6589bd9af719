package dev.whirled.emulator.internal;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modes that are on. */
final class Modes {
    private static final Set<Mode> TRACKING = EnumSet.range(Mode.MOUSE_PRESSES, Mode.MOUSE_MOVES);
    private static final Set<Mode> ENCODINGS = EnumSet.range(Mode.MOUSE_UTF8, Mode.MOUSE_SGR_PIXELS);
    private static final Set<Mode> OUTLAST_SOFT_RESET = EnumSet.range(Mode.MOUSE_PRESSES, Mode.EIGHT_BIT_META);

    static {
        OUTLAST_SOFT_RESET.add(Mode.REVERSE_SCREEN);
        OUTLAST_SOFT_RESET.add(Mode.GRAPHEME_CLUSTERS);
        OUTLAST_SOFT_RESET.add(Mode.SYNCHRONIZED_OUTPUT);
    }

    private final EnumSet<Mode> on = EnumSet.of(Mode.AUTO_WRAP, Mode.CURSOR_VISIBLE, Mode.GRAPHEME_CLUSTERS);

    boolean has(Mode mode) {
        return on.contains(mode);
    }

    void set(Mode mode, boolean value) {
        if (TRACKING.contains(mode)) {
            on.removeAll(TRACKING);
        } else if (value && ENCODINGS.contains(mode)) {
            on.removeAll(ENCODINGS);
        }
        if (value) {
            on.add(mode);
        } else {
            on.remove(mode);
        }
    }

    void softReset() {
        on.retainAll(OUTLAST_SOFT_RESET);
        on.add(Mode.AUTO_WRAP);
        on.add(Mode.CURSOR_VISIBLE);
    }

    /** Turns all off but synchronized output, since a frame may start with a reset. */
    void clear() {
        on.retainAll(EnumSet.of(Mode.SYNCHRONIZED_OUTPUT));
    }

    @Nullable
    Mode mouseTracking() {
        return oneOf(TRACKING);
    }

    @Nullable
    Mode mouseEncoding() {
        return oneOf(ENCODINGS);
    }

    private @Nullable Mode oneOf(Set<Mode> group) {
        for (Mode mode : group) {
            if (has(mode)) {
                return mode;
            }
        }
        return null;
    }
}
