package dev.whirled.emulator.internal;

import org.jspecify.annotations.Nullable;

/** The switches that a program sets with {@code CSI h} and resets with {@code CSI l}. */
public enum TerminalMode {
    INSERT(Sequence.NONE, 4),
    NEW_LINE(Sequence.NONE, 20),
    APPLICATION_CURSOR_KEYS('?', 1),
    REVERSE_SCREEN('?', 5),
    ORIGIN('?', 6),
    AUTO_WRAP('?', 7),
    CURSOR_BLINKS('?', 12),
    CURSOR_VISIBLE('?', 25),
    REVERSE_WRAP('?', 45),
    APPLICATION_KEYPAD('?', 66),
    SIDE_MARGINS('?', 69),
    /** Reports presses alone, without modifiers. At most one of the four ways to track the mouse is on. */
    MOUSE_PRESSES('?', 9),
    MOUSE_CLICKS('?', 1000),
    MOUSE_DRAGS('?', 1002),
    MOUSE_MOVES('?', 1003),
    FOCUS_EVENTS('?', 1004),
    /** At most one of the four encodings is on. Without any, a report is {@code CSI M} and three bytes. */
    MOUSE_UTF8('?', 1005),
    MOUSE_SGR('?', 1006),
    MOUSE_URXVT('?', 1015),
    MOUSE_SGR_PIXELS('?', 1016),
    /** The wheel sends arrow keys on the alternate screen. */
    ALTERNATE_SCROLL('?', 1007),
    /** The Meta key sets a character's eighth bit. */
    EIGHT_BIT_META('?', 1034),
    BRACKETED_PASTE('?', 2004),
    /** On while a program is drawing a frame that should be seen only when whole. */
    SYNCHRONIZED_OUTPUT('?', 2026),
    /** Off while each code point has a width of its own. */
    GRAPHEME_CLUSTERS('?', 2027);

    private static final TerminalMode[] ALL = values();

    private final char prefix;
    private final int number;

    TerminalMode(char prefix, int number) {
        this.prefix = prefix;
        this.number = number;
    }

    static @Nullable TerminalMode of(char prefix, int number) {
        for (TerminalMode mode : ALL) {
            if (mode.number == number && mode.prefix == prefix) {
                return mode;
            }
        }
        return null;
    }

    static boolean isAlternateScreen(char prefix, int number) {
        return prefix == '?' && (number == 47 || number == 1047 || number == 1049);
    }
}
