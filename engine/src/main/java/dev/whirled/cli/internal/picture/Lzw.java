package dev.whirled.cli.internal.picture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * GIF's compression. A pixel that has not changed may be written as transparent or as its own colour, and this encoder
 * takes whichever makes the longer match, which the JDK's cannot.
 */
final class Lzw {
    private static final int MOST_CODES = 4096;
    private static final int LONGEST_BLOCK = 255;

    private final int bits;
    /** For each code and index, the code of the one followed by the other, or 0. */
    private final short[] longer;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private int codes;
    private int codeBits;
    private int waiting;
    private int waitingBits;

    private Lzw(int bits) {
        this.bits = bits;
        longer = new short[MOST_CODES << bits];
        codeBits = bits + 1;
    }

    /** Writes an image's data. Each pixel has an index, and another that would do as well, which may be the same. */
    static void write(byte[] indexes, byte[] others, int bits, ByteArrayOutputStream out) {
        byte[] data = new Lzw(bits).compress(indexes, others);
        out.write(bits);
        for (int at = 0; at < data.length; at += LONGEST_BLOCK) {
            int length = Math.min(LONGEST_BLOCK, data.length - at);
            out.write(length);
            out.write(data, at, length);
        }
        out.write(0);
    }

    private byte[] compress(byte[] indexes, byte[] others) {
        clear();
        int[] matches = new int[MOST_CODES];
        int[] next = new int[MOST_CODES];
        for (int at = 0; at < indexes.length; ) {
            // The first pixel has no choice, since the last code of the table already ends with it.
            matches[0] = indexes[at++] & 0xff;
            int count = 1;
            for (; at < indexes.length; at++) {
                int found = extend(matches, count, indexes[at], next, 0);
                found = others[at] == indexes[at] ? found : extend(matches, count, others[at], next, found);
                if (found == 0) {
                    break;
                }
                int[] free = matches;
                matches = next;
                next = free;
                count = found;
            }
            put(matches[0]);
            if (codes == MOST_CODES) {
                clear();
                continue;
            }
            if (at < indexes.length) {
                longer[(matches[0] << bits) | (indexes[at] & 0xff)] = (short) codes;
            }
            codeBits += codes++ == 1 << codeBits ? 1 : 0;
        }
        put((1 << bits) + 1);
        if (waitingBits > 0) {
            packed.write(waiting);
        }
        return packed.toByteArray();
    }

    /** Adds the codes that go on from the matches with an index, and returns how many there are now. */
    private int extend(int[] matches, int count, byte index, int[] next, int found) {
        int total = found;
        for (int i = 0; i < count; i++) {
            int code = longer[(matches[i] << bits) | (index & 0xff)];
            if (code != 0) {
                next[total++] = code;
            }
        }
        return total;
    }

    private void clear() {
        put(1 << bits);
        Arrays.fill(longer, (short) 0);
        codes = (1 << bits) + 2;
        codeBits = bits + 1;
    }

    private void put(int code) {
        waiting |= code << waitingBits;
        for (waitingBits += codeBits; waitingBits >= 8; waitingBits -= 8) {
            packed.write(waiting);
            waiting >>>= 8;
        }
    }
}
