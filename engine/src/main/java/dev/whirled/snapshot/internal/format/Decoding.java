package dev.whirled.snapshot.internal.format;

import dev.whirled.platform.internal.Encodings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Turns a file's bytes into text, as editors and version control leave them. */
final class Decoding {
    private Decoding() {}

    /** Returns the text. Bytes that are no part of it become U+FFFD only where {@code strict} is off. */
    static String decode(byte[] bytes, boolean strict) throws FrameFormatException {
        Charset charset = Encodings.of(bytes);
        String text = new String(bytes, charset);
        if (strict && text.indexOf('\ufffd') >= 0) {
            checkEncoding(bytes, charset);
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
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
