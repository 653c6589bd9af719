package dev.whirled.text.internal;

/** Finds the extent of escape sequences in a whole string. */
public final class EscapeSequences {
    public static final char ESC = 0x1b;

    private EscapeSequences() {}

    /** Returns the index after the sequence whose ESC is at {@code start}; a broken one ends where it breaks. */
    public static int end(String text, int start) {
        int at = start + 1;
        char kind = at < text.length() ? text.charAt(at) : 0;
        if (kind == '[') {
            return skipOne(text, skipAll(text, skipAll(text, at + 1, 0x30, 0x3f), 0x20, 0x2f), 0x40);
        } else if (kind == ']') {
            for (int i = at + 1; i < text.length(); i++) {
                if (text.charAt(i) == 7) {
                    return i + 1;
                } else if (text.charAt(i) == ESC && text.startsWith("\\", i + 1)) {
                    return i + 2;
                } else if (text.charAt(i) == ESC && text.startsWith("]", i + 1)) {
                    return i; // Stopping here keeps a string of unfinished ones from being searched over and over.
                }
            }
        }
        return skipOne(text, skipAll(text, at, 0x20, 0x2f), 0x30);
    }

    /** Returns the first index from {@code from} on that is not in a sequence. */
    public static int skip(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ESC) {
            at = end(text, at);
        }
        return at;
    }

    /** Tells whether the sequence from {@code start} to {@code end} sets a style. */
    public static boolean isSgr(String text, int start, int end) {
        return end - start >= 3
                && text.charAt(start + 1) == '['
                && text.charAt(end - 1) == 'm'
                && skipAll(text, start + 2, '0', ';') == end - 1;
    }

    private static int skipAll(String text, int from, int lowest, int highest) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= lowest && text.charAt(at) <= highest) {
            at++;
        }
        return at;
    }

    private static int skipOne(String text, int at, int lowest) {
        return at < text.length() && text.charAt(at) >= lowest && text.charAt(at) <= 0x7e ? at + 1 : at;
    }
}
