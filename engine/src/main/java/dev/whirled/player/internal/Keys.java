package dev.whirled.player.internal;

import java.io.IOException;
import java.io.InputStream;

/** The keys: an ASCII character stands for itself, and the others are the constants here. */
public final class Keys {
    /** No key came in time, or one without a name here. */
    public static final int NONE = -1;
    /** Not a key: the terminal has a new size or has lost its picture, so draw again. */
    public static final int RESIZE = -2;

    public static final int UP = -3;
    public static final int DOWN = -4;
    public static final int RIGHT = -5;
    public static final int LEFT = -6;
    public static final int HOME = -7;
    public static final int END = -8;
    public static final int PAGE_UP = -9;
    public static final int PAGE_DOWN = -10;
    public static final int ENTER = '\n';
    public static final int ESCAPE = 0x1b;
    static final int CTRL_C = 0x03;
    static final int CTRL_L = 0x0c;
    static final int CTRL_Z = 0x1a;

    private static final int LONGEST_SEQUENCE = 32;

    private Keys() {}

    /** Reads one key from a stream that gives -1 when no byte comes soon. */
    static int read(InputStream in) throws IOException {
        int first = in.read();
        if (first != ESCAPE) {
            return ofCharacter(first);
        }
        int second = in.read();
        while (second == ESCAPE) {
            second = in.read();
        }
        if (second != '[' && second != 'O') {
            return second < 0 ? ESCAPE : second == CTRL_C ? CTRL_C : NONE;
        }
        StringBuilder parameters = new StringBuilder();
        int last = in.read();
        for (; last >= ' ' && last < '@' && parameters.length() < LONGEST_SEQUENCE; last = in.read()) {
            parameters.append((char) last);
        }
        return switch (last) {
            case 'A' -> UP;
            case 'B' -> DOWN;
            case 'C' -> RIGHT;
            case 'D' -> LEFT;
            case 'H' -> HOME;
            case 'F' -> END;
            case '~' -> numbered(parameters.toString().replaceFirst(";.*", ""));
            default -> NONE;
        };
    }

    static int ofCharacter(int character) {
        return character == '\r' ? ENTER : character < 0x80 ? character : NONE;
    }

    private static int numbered(String number) {
        return switch (number) {
            case "1", "7" -> HOME;
            case "4", "8" -> END;
            case "5" -> PAGE_UP;
            case "6" -> PAGE_DOWN;
            default -> NONE;
        };
    }
}
