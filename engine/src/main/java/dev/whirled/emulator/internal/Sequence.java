package dev.whirled.emulator.internal;

import dev.whirled.text.internal.style.SgrReader;

/** What lies between the start of an escape sequence and its final character. One is reused for all. */
final class Sequence {
    static final char NONE = 0;

    /** A suffix that no sequence has, which makes a malformed one mean nothing. */
    private static final char MALFORMED = 1;
    /** Bounds the work of one sequence, and still reaches every row of the tallest screen. */
    private static final int MAX_VALUE = 100_000;

    private final int[] values = new int[SgrReader.MAX_PARAMETERS + 1];
    private int count;
    private long afterColon;
    private char prefix;
    private char suffix;

    void clear() {
        count = 0;
        afterColon = 0;
        prefix = NONE;
        suffix = NONE;
    }

    /** Takes a character from space to {@code ?}. */
    void add(char c) {
        if (suffix != NONE) {
            suffix = MALFORMED;
        } else if (c < '0') {
            suffix = c;
        } else if (c <= ';') {
            addToValues(c);
        } else if (count == 0 && prefix == NONE) {
            prefix = c;
        } else {
            suffix = MALFORMED;
        }
    }

    /** Returns the private marker before the parameters, such as {@code ?}. */
    char prefix() {
        return prefix;
    }

    /** Returns the intermediate character after the parameters, such as {@code $}. */
    char suffix() {
        return suffix;
    }

    int size() {
        return Math.min(count, SgrReader.MAX_PARAMETERS);
    }

    /** Returns a parameter, an omitted one being 0. */
    int value(int index) {
        return index < size() ? values[index] : 0;
    }

    /** Returns a parameter for which 0 means 1. */
    int amount(int index) {
        return Math.max(1, value(index));
    }

    void applyTo(SgrReader style) {
        style.read(values, size(), afterColon);
    }

    /** Parameters past the limit all land in the spare last slot, which is never read. */
    private void addToValues(char c) {
        if (count == 0) {
            values[count++] = 0;
        }
        if (c <= '9') {
            values[count - 1] = Math.min(MAX_VALUE, 10 * values[count - 1] + c - '0');
        } else if (count < values.length) {
            afterColon |= c == ':' && count < Long.SIZE ? 1L << count : 0;
            values[count++] = 0;
        }
    }
}
