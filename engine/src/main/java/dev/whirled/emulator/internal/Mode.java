package dev.whirled.emulator.internal;

import org.jspecify.annotations.Nullable;

/** The switches that a program sets with {@code CSI h} and resets with {@code CSI l}. */
public enum Mode {
    INSERT(Sequence.NONE, 4),
    NEW_LINE(Sequence.NONE, 20),
    APPLICATION_CURSOR_KEYS('?', 1),
    ORIGIN('?', 6),
    AUTO_WRAP('?', 7),
    CURSOR_VISIBLE('?', 25),
    BRACKETED_PASTE('?', 2004),
    /** On while a program is drawing a frame that should be seen only when whole. */
    SYNCHRONIZED_OUTPUT('?', 2026);

    private static final Mode[] ALL = values();

    private final char prefix;
    private final int number;

    Mode(char prefix, int number) {
        this.prefix = prefix;
        this.number = number;
    }

    static @Nullable Mode of(char prefix, int number) {
        for (Mode mode : ALL) {
            if (mode.prefix == prefix && mode.number == number) {
                return mode;
            }
        }
        return null;
    }

    static boolean isAlternateScreen(char prefix, int number) {
        return prefix == '?' && (number == 47 || number == 1047 || number == 1049);
    }
}
