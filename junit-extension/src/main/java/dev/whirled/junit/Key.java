package dev.whirled.junit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key to {@linkplain VirtualTerminal#press press}, with the modifiers held down. It sends what xterm sends.
 *
 * <pre>{@code
 * terminal.press(Key.UP, Key.ctrl('a'), Key.RIGHT.withCtrl(), Key.TAB.withShift(), Key.ENTER);
 * }</pre>
 */
public final class Key {
    /** The Enter key. */
    public static final Key ENTER = new Key("Enter", Kind.CHARACTER, '\r');
    /** The Tab key. */
    public static final Key TAB = new Key("Tab", Kind.CHARACTER, '\t');
    /** The Escape key. */
    public static final Key ESCAPE = new Key("Escape", Kind.CHARACTER, 0x1b);
    /** The Backspace key. */
    public static final Key BACKSPACE = new Key("Backspace", Kind.CHARACTER, 0x7f);
    /** The Space key. */
    public static final Key SPACE = new Key("Space", Kind.CHARACTER, ' ');
    /** The Up arrow key. */
    public static final Key UP = new Key("Up", Kind.CURSOR, 'A');
    /** The Down arrow key. */
    public static final Key DOWN = new Key("Down", Kind.CURSOR, 'B');
    /** The Right arrow key. */
    public static final Key RIGHT = new Key("Right", Kind.CURSOR, 'C');
    /** The Left arrow key. */
    public static final Key LEFT = new Key("Left", Kind.CURSOR, 'D');
    /** The Home key. */
    public static final Key HOME = new Key("Home", Kind.CURSOR, 'H');
    /** The End key. */
    public static final Key END = new Key("End", Kind.CURSOR, 'F');
    /** The Insert key. */
    public static final Key INSERT = new Key("Insert", Kind.NUMBERED, 2);
    /** The Delete key. */
    public static final Key DELETE = new Key("Delete", Kind.NUMBERED, 3);
    /** The Page Up key. */
    public static final Key PAGE_UP = new Key("Page Up", Kind.NUMBERED, 5);
    /** The Page Down key. */
    public static final Key PAGE_DOWN = new Key("Page Down", Kind.NUMBERED, 6);
    /** The F1 key. */
    public static final Key F1 = new Key("F1", Kind.FUNCTION, 'P');
    /** The F2 key. */
    public static final Key F2 = new Key("F2", Kind.FUNCTION, 'Q');
    /** The F3 key. */
    public static final Key F3 = new Key("F3", Kind.FUNCTION, 'R');
    /** The F4 key. */
    public static final Key F4 = new Key("F4", Kind.FUNCTION, 'S');
    /** The F5 key. */
    public static final Key F5 = new Key("F5", Kind.NUMBERED, 15);
    /** The F6 key. */
    public static final Key F6 = new Key("F6", Kind.NUMBERED, 17);
    /** The F7 key. */
    public static final Key F7 = new Key("F7", Kind.NUMBERED, 18);
    /** The F8 key. */
    public static final Key F8 = new Key("F8", Kind.NUMBERED, 19);
    /** The F9 key. */
    public static final Key F9 = new Key("F9", Kind.NUMBERED, 20);
    /** The F10 key. */
    public static final Key F10 = new Key("F10", Kind.NUMBERED, 21);
    /** The F11 key. */
    public static final Key F11 = new Key("F11", Kind.NUMBERED, 23);
    /** The F12 key. */
    public static final Key F12 = new Key("F12", Kind.NUMBERED, 24);

    private static final int SHIFT = 1;
    private static final int ALT = 2;
    private static final int CTRL = 4;

    private enum Kind {
        CHARACTER,
        /** Ends in a letter, and follows application cursor mode. */
        CURSOR,
        /** Ends in a letter. */
        FUNCTION,
        /** A number and a tilde. */
        NUMBERED
    }

    private final String name;
    private final Kind kind;
    private final int code;
    private final int modifiers;

    private Key(String name, Kind kind, int code) {
        this(name, kind, code, 0);
    }

    private Key(String name, Kind kind, int code, int modifiers) {
        this.name = name;
        this.kind = kind;
        this.code = code;
        this.modifiers = modifiers;
    }

    /**
     * Returns Ctrl with a character.
     *
     * @throws IllegalArgumentException if terminals have no such combination
     */
    public static Key ctrl(char character) {
        return character(Character.toLowerCase(character)).withCtrl();
    }

    /** Returns Alt with a character. */
    public static Key alt(char character) {
        return character(character).withAlt();
    }

    /**
     * Returns this key with Ctrl held too.
     *
     * @throws IllegalArgumentException if terminals have no such combination
     */
    public Key withCtrl() {
        if (kind == Kind.CHARACTER
                && code > ' '
                && code != '?'
                && code != 0x7f
                && (code < '@' || code > 'z' || code == '`')) {
            throw new IllegalArgumentException(
                    "A terminal cannot send Ctrl+" + name + ": Ctrl goes with a letter, a space or one of @[\\]^_?");
        }
        return with(CTRL);
    }

    /** Returns this key with Alt held too. */
    public Key withAlt() {
        return with(ALT);
    }

    /** Returns this key with Shift held too. */
    public Key withShift() {
        return with(SHIFT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && key.kind == kind && key.code == code && key.modifiers == modifiers;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, code, modifiers);
    }

    /** Returns the key's name, such as {@code Ctrl+Left}. */
    @Override
    public String toString() {
        return (holds(CTRL) ? "Ctrl+" : "") + (holds(ALT) ? "Alt+" : "") + (holds(SHIFT) ? "Shift+" : "") + name;
    }

    String encode(boolean applicationCursorKeys) {
        String held = modifiers == 0 ? "" : ";" + (modifiers + 1);
        if (kind == Kind.CHARACTER) {
            return (holds(ALT) ? "\033" : "") + encodeCharacter();
        } else if (kind == Kind.NUMBERED) {
            return "\033[" + code + held + "~";
        } else if (modifiers != 0) {
            return "\033[1" + held + (char) code;
        }
        return (kind == Kind.FUNCTION || applicationCursorKeys ? "\033O" : "\033[") + (char) code;
    }

    private String encodeCharacter() {
        if (code == '\t' && holds(SHIFT)) {
            return "\033[Z";
        } else if (holds(CTRL)) {
            return Character.toString(code == '?' ? 0x7f : code == 0x7f ? '\b' : code & 0x1f);
        }
        return Character.toString(holds(SHIFT) ? Character.toUpperCase(code) : code);
    }

    private static Key character(char character) {
        return new Key(String.valueOf(character), Kind.CHARACTER, character);
    }

    private Key with(int modifier) {
        return new Key(name, kind, code, modifiers | modifier);
    }

    private boolean holds(int modifier) {
        return (modifiers & modifier) != 0;
    }
}
