package dev.whirled.junit.internal.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, as editors and version control leave them. */
final class Decoding {
    private Decoding() {}

    /** Returns the text. Bytes that are no part of it become U+FFFD only where {@code strict} is off. */
    static String decode(byte[] bytes, boolean strict) throws FrameFormatException {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (strict && text.indexOf('\ufffd') >= 0) {
            checkEncoding(bytes, charset);
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Every file starts with ASCII, so UTF-16 shows in its first two bytes with or without a byte-order mark. */
    private static Charset charsetOf(byte[] bytes) {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
        if (first == 0 || (first == 0xfe && second == 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xff && second == 0xfe) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static void checkEncoding(byte[] bytes, Charset charset) throws FrameFormatException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer valid = CharBuffer.allocate(bytes.length);
        boolean malformed = decoder.decode(in, valid, false).isError();
        if (malformed || in.hasRemaining()) {
            int line = 1 + (int) valid.flip().chars().filter(c -> c == '\n').count();
            throw new FrameFormatException(
                    line,
                    malformed
                            ? "this is not " + charset
                                    + "; the file was probably saved in a legacy code page. Save it as UTF-8"
                            : "the file is cut off in the middle of a character");
        }
    }
}
