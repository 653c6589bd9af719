package dev.whirled.emulator.internal;

/** Turns UTF-8 or UTF-16 into code points, a batch at a time. What is malformed becomes U+FFFD. */
final class Decoder {
    static final int BATCH = 1024;

    private static final int REPLACEMENT = 0xfffd;

    /** One unit can end a broken character and be one itself, so there is a place to spare. */
    final int[] codePoints = new int[BATCH + 1];

    int count;

    private int partial;
    private int missingBytes;
    private int smallestAllowed;
    private char highSurrogate;

    /** Decodes at most {@link #BATCH} bytes. A character may go on in the next call. */
    void decode(byte[] bytes, int from, int to) {
        count = 0;
        int at = from;
        while (at < to) {
            if (missingBytes == 0 && highSurrogate == 0) {
                at = decodeWhole(bytes, at, to);
            }
            if (at < to) {
                take(bytes[at++] & 0xff);
            }
        }
    }

    /** Decodes at most {@link #BATCH} chars. */
    void decode(String text, int from, int to) {
        count = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (highSurrogate != 0 && Character.isLowSurrogate(c)) {
                codePoints[count++] = Character.toCodePoint(highSurrogate, c);
                highSurrogate = 0;
            } else {
                endCharacter();
                if (Character.isHighSurrogate(c)) {
                    highSurrogate = c;
                } else {
                    codePoints[count++] = Character.isLowSurrogate(c) ? REPLACEMENT : c;
                }
            }
        }
    }

    /** Takes characters for as long as they are whole and well formed, and returns where it stopped. */
    private int decodeWhole(byte[] bytes, int from, int to) {
        int[] out = codePoints;
        int size = count;
        int at = from;
        while (at < to) {
            int first = bytes[at];
            if (first >= 0) {
                int shift = size - at;
                for (; at < to && bytes[at] >= 0; at++) {
                    out[at + shift] = bytes[at];
                }
                size = at + shift;
                continue;
            } else if (at + 3 >= to) {
                break;
            }
            // A continuation byte becomes 0 to 63, and any other something outside.
            int second = bytes[at + 1] + 128;
            int third = bytes[at + 2] + 128;
            int codePoint;
            int length;
            if ((first & 0xf0) == 0xe0) {
                codePoint = ((first & 0xf) << 12) | (second << 6) | third;
                length = (second | third) < 64 && isValid(codePoint, 0x800) ? 3 : 0;
            } else if ((first & 0xf8) == 0xf0) {
                int fourth = bytes[at + 3] + 128;
                codePoint = ((first & 7) << 18) | (second << 12) | (third << 6) | fourth;
                length = (second | third | fourth) < 64 && isValid(codePoint, 0x10000) ? 4 : 0;
            } else {
                codePoint = ((first & 0x1f) << 6) | second;
                length = (first & 0xe0) == 0xc0 && second < 64 && codePoint >= 0x80 ? 2 : 0;
            }
            if (length == 0) {
                break;
            }
            out[size++] = codePoint;
            at += length;
        }
        count = size;
        return at;
    }

    private void take(int b) {
        if (missingBytes > 0 && b >= 0x80 && b < 0xc0) {
            partial = (partial << 6) | (b & 0x3f);
            if (--missingBytes == 0) {
                codePoints[count++] = isValid(partial, smallestAllowed) ? partial : REPLACEMENT;
            }
            return;
        }
        endCharacter();
        if (b < 0xc2 || b > 0xf4) {
            codePoints[count++] = b < 0x80 ? b : REPLACEMENT;
        } else {
            missingBytes = b < 0xe0 ? 1 : b < 0xf0 ? 2 : 3;
            smallestAllowed = b < 0xe0 ? 0x80 : b < 0xf0 ? 0x800 : 0x10000;
            partial = b & (0x3f >> missingBytes);
        }
    }

    /** Gives up on a character whose rest did not come. */
    private void endCharacter() {
        if (missingBytes > 0 || highSurrogate != 0) {
            missingBytes = 0;
            highSurrogate = 0;
            codePoints[count++] = REPLACEMENT;
        }
    }

    private static boolean isValid(int codePoint, int smallest) {
        return codePoint >= smallest && codePoint <= Character.MAX_CODE_POINT && (codePoint & ~0x7ff) != 0xd800;
    }
}
