package dev.whirled.snapshot.internal.format;

import dev.whirled.text.internal.Graphemes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Spells any bytes as visible text, and loses none. A byte that is no part of UTF-8 is carried in a string as the lone
 * surrogate U+DC00 plus its value, which UTF-8 itself never gives.
 */
public final class ExactText {
    private static final int RAW_BYTE = 0xdc00;

    private ExactText() {}

    public static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (RAW_BYTE + Byte.toUnsignedInt(in.get())));
        }
        return out.flip().toString();
    }

    /** Returns the bytes that {@link #decode} made a text of. */
    public static byte[] encode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int done = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (isRawByte(text.codePointAt(at))) {
                bytes.writeBytes(text.substring(done, at).getBytes(StandardCharsets.UTF_8));
                bytes.write(text.charAt(at) - RAW_BYTE);
                done = at + 1;
            }
        }
        bytes.writeBytes(text.substring(done).getBytes(StandardCharsets.UTF_8));
        return bytes.toByteArray();
    }

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        escape(text, 0, text.length(), escaped);
        return escaped.toString();
    }

    /** Appends a part of a text, with an escape for the backslash and for all that {@link #isVisible} refuses. */
    static void escape(String text, int from, int to, StringBuilder out) {
        int done = from;
        for (int at = from; at < to; ) {
            int c = text.codePointAt(at);
            int next = at + Character.charCount(c);
            if (c == '\\' || !isVisible(c)) {
                out.append(text, done, at).append(escape(c));
                done = next;
            }
            at = next;
        }
        out.append(text, done, to);
    }

    public static String escape(int c) {
        return switch (c) {
            case '\\' -> "\\\\";
            case '\t' -> "\\t";
            case '\r' -> "\\r";
            case 0x1b -> "\\e";
            default ->
                (c < 0x80 && !isVisible(c)) || isRawByte(c)
                        ? "\\x" + HexFormat.of().toHexDigits((byte) c)
                        : Quoting.escape(c);
        };
    }

    /** Tells whether a reader can tell a character from nothing and from a plain blank, and an editor keeps it. */
    public static boolean isVisible(int c) {
        if (c < 0x80) {
            return c >= ' ' && c < 0x7f;
        }
        boolean blank = c == 0xa0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f;
        return !blank && !(c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) && !Graphemes.isControl(c);
    }

    /** Reads escaped text, or throws {@link IllegalArgumentException}. */
    public static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '\\') {
                plain.append(text.charAt(at));
                continue;
            }
            char kind = ++at < text.length() ? text.charAt(at) : ' ';
            int digits = kind == 'x' ? 2 : kind == 'u' ? 4 : 0;
            if (digits > 0 && isHex(text, at + 1, at + 1 + digits)) {
                int value = HexFormat.fromHexDigits(text, at + 1, at + 1 + digits);
                plain.append((char) (kind == 'x' && value >= 0x80 ? RAW_BYTE + value : value));
                at += digits;
            } else if ("\\tre".indexOf(kind) >= 0) {
                plain.append("\\\t\r\u001b".charAt("\\tre".indexOf(kind)));
            } else {
                throw new IllegalArgumentException(
                        "a backslash starts one of \\\\, \\t, \\r, \\e, \\xFF and \\uFFFF; write \\\\ for a backslash");
            }
        }
        return plain.toString();
    }

    private static boolean isRawByte(int c) {
        return c >= RAW_BYTE + 0x80 && c <= RAW_BYTE + 0xff;
    }

    private static boolean isHex(String text, int from, int to) {
        return to <= text.length() && text.substring(from, to).chars().allMatch(HexFormat::isHexDigit);
    }
}
