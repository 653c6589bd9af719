package dev.whirled.junit;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key to {@linkplain VirtualTerminal#press press}, with the modifiers held down. It sends what xterm sends, also
 * when the program has asked for modifyOtherKeys, or what kitty sends on a {@linkplain VirtualTerminal#kittyKeyboard()
 * terminal that has its protocol}.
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

    /** The flags of kitty's protocol. */
    private static final int DISAMBIGUATE = 1;

    private static final int RELEASES = 2;
    private static final int SHIFTED_KEYS = 4;
    private static final int ALL_KEYS = 8;
    private static final int TEXT = 16;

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

    /** Returns what is sent for one key of a typed text. */
    static String typed(String key, TerminalState terminal) {
        int code = key.codePointAt(0);
        if (terminal.keyModes().kittyFlags() == 0 || key.length() > Character.charCount(code)) {
            return key;
        }
        boolean withCtrl = code < ' ' && code != '\r' && code != '\t' && code != ESCAPE.code;
        return (withCtrl ? ctrl((char) (code + '@')) : new Key(key, Kind.CHARACTER, code)).encode(terminal);
    }

    String encode(TerminalState terminal) {
        int flags = terminal.keyModes().kittyFlags();
        if ((flags & (DISAMBIGUATE | RELEASES | ALL_KEYS)) != 0) {
            return encodeForKitty(flags);
        } else if (isOtherKey(terminal.keyModes().modifyOtherKeys())) {
            return "\033[27;" + (modifiers + 1) + ";" + shifted() + "~";
        }
        return encode(terminal.has(TerminalMode.APPLICATION_CURSOR_KEYS));
    }

    /** Level 1 takes the keys that could not be told from others, and level 2 all but Shift+Tab and capitals. */
    private boolean isOtherKey(int level) {
        if (kind != Kind.CHARACTER || modifiers == 0 || (modifiers == SHIFT && (code == '\t' || isVisible()))) {
            return false;
        }
        return level >= 2 || (level == 1 && modifiers != ALT && (code == '\r' || code == '\t'));
    }

    private String encodeForKitty(int flags) {
        boolean isCharacter = kind == Kind.CHARACTER;
        boolean isText = isCharacter && (isVisible() || code == ' ') && !holds(CTRL | ALT);
        if (isCharacter && !isText && modifiers == 0 && code != ESCAPE.code && (flags & ALL_KEYS) == 0) {
            // Enter, Tab and Backspace stay as they are, so that a person can still type reset.
            return encodeCharacter();
        }
        int lower = isCharacter ? Character.toLowerCase(code) : code;
        int held = 1 + (modifiers | (lower == code ? 0 : SHIFT));
        // F3's letter would read as a report of the cursor.
        boolean isF3 = kind == Kind.FUNCTION && code == F3.code;
        String last = isCharacter ? "u" : kind == Kind.NUMBERED || isF3 ? "~" : Character.toString(code);
        String number = isF3 ? "13" : isCharacter || kind == Kind.NUMBERED ? Integer.toString(lower) : "1";
        number += (flags & SHIFTED_KEYS) != 0 && isCharacter && shifted() != lower ? ":" + shifted() : "";
        String text = isText && (flags & TEXT) != 0 ? ";" + shifted() : "";
        String fields = held > 1 ? ";" + held + text : text.isEmpty() ? "" : ";" + text;
        String press = isText && (flags & ALL_KEYS) == 0
                ? encodeCharacter()
                : "\033[" + (number.equals("1") && fields.isEmpty() ? "" : number) + fields + last;
        return press + ((flags & RELEASES) == 0 ? "" : "\033[" + number + ";" + held + ":3" + last);
    }

    private boolean isVisible() {
        return code > ' ' && code != BACKSPACE.code;
    }

    private int shifted() {
        return holds(SHIFT) ? Character.toUpperCase(code) : code;
    }

    private String encode(boolean applicationCursorKeys) {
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
        return Character.toString(shifted());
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
