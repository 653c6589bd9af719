package dev.whirled.screen.internal;

import dev.whirled.text.internal.Graphemes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The UTF-8 of each glyph after which a terminal's cursor is where we expect it, as an {@code int}: three bytes, and how
 * many of them count. With these, text of any script is encoded without a branch that its next word would mislead.
 */
final class GlyphBytes {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LENGTH_SHIFT = 24;
    private static final int OTHER = -1;

    /** By {@code char}; 0 until it is first met. Racing threads write the same values. */
    private static final int[] CODES = new int[Character.MAX_VALUE + 1];

    static {
        CODES[(char) Row.TAIL] = 1; // No bytes.
    }

    private GlyphBytes() {}

    /** Returns a glyph's code, or a negative number for an emoji, a cluster and what takes four bytes. */
    static int of(int glyph) {
        if ((glyph & ~(Character.MAX_VALUE | Row.WIDE | Row.TAIL)) != 0) {
            return OTHER;
        }
        int code = CODES[(char) glyph];
        return code != 0 ? code : learn((char) glyph);
    }

    static int length(int code) {
        return code >>> LENGTH_SHIFT;
    }

    /** Stores a code's bytes where there is room for four. */
    static void store(int code, byte[] target, int at) {
        INTS.set(target, at, code);
    }

    private static int learn(char c) {
        byte[] bytes = String.valueOf(c).getBytes(StandardCharsets.UTF_8);
        int code = bytes.length << LENGTH_SHIFT;
        for (int i = 0; i < bytes.length; i++) {
            code |= Byte.toUnsignedInt(bytes[i]) << (Byte.SIZE * i);
        }
        code = Graphemes.startsEmojiSequence(c) ? OTHER : code;
        CODES[c] = code;
        return code;
    }
}
