package dev.whirled.emulator.internal;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modes that are on. */
final class Modes {
    private static final Set<TerminalMode> TRACKING =
            EnumSet.range(TerminalMode.MOUSE_PRESSES, TerminalMode.MOUSE_MOVES);
    private static final Set<TerminalMode> ENCODINGS =
            EnumSet.range(TerminalMode.MOUSE_UTF8, TerminalMode.MOUSE_SGR_PIXELS);
    private static final Set<TerminalMode> OUTLAST_SOFT_RESET =
            EnumSet.range(TerminalMode.MOUSE_PRESSES, TerminalMode.EIGHT_BIT_META);

    static {
        OUTLAST_SOFT_RESET.add(TerminalMode.REVERSE_SCREEN);
        OUTLAST_SOFT_RESET.add(TerminalMode.GRAPHEME_CLUSTERS);
        OUTLAST_SOFT_RESET.add(TerminalMode.SYNCHRONIZED_OUTPUT);
    }

    private final EnumSet<TerminalMode> on =
            EnumSet.of(TerminalMode.AUTO_WRAP, TerminalMode.CURSOR_VISIBLE, TerminalMode.GRAPHEME_CLUSTERS);

    boolean has(TerminalMode mode) {
        return on.contains(mode);
    }

    void set(TerminalMode mode, boolean value) {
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
        on.add(TerminalMode.AUTO_WRAP);
        on.add(TerminalMode.CURSOR_VISIBLE);
    }

    /** Turns all off but synchronized output, since a frame may start with a reset. */
    void clear() {
        on.retainAll(EnumSet.of(TerminalMode.SYNCHRONIZED_OUTPUT));
    }

    @Nullable
    TerminalMode mouseTracking() {
        return oneOf(TRACKING);
    }

    @Nullable
    TerminalMode mouseEncoding() {
        return oneOf(ENCODINGS);
    }

    private @Nullable TerminalMode oneOf(Set<TerminalMode> group) {
        for (TerminalMode mode : group) {
            if (has(mode)) {
                return mode;
            }
        }
        return null;
    }
}
