package dev.whirled.snapshot.internal.format;

import dev.whirled.text.internal.Graphemes;
import java.util.HexFormat;

/** Names in double quotes, with Java's escapes for quotes, backslashes and control characters. */
public final class Quoting {
    private Quoting() {}

    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int codePoint = text.codePointAt(at);
            if (Graphemes.isControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
                quoted.append(escape(codePoint));
            } else {
                quoted.append(codePoint == '"' || codePoint == '\\' ? "\\" : "").appendCodePoint(codePoint);
            }
        }
        return quoted.append('"').toString();
    }

    /** Returns text on one line, with an escape for each control character. */
    public static String spellControls(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(c -> line.append(Graphemes.isControl(c) ? escape(c) : Character.toString(c)));
        return line.toString();
    }

    public static String escape(int codePoint) {
        StringBuilder escaped = new StringBuilder();
        for (char unit : Character.toChars(codePoint)) {
            escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return escaped.toString();
    }

    /** Reads what stands between the quotes. */
    static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (text.startsWith("\\u", at) && at + 6 <= text.length()) {
                plain.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
                at += 5;
            } else {
                at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
                plain.append(text.charAt(at));
            }
        }
        return plain.toString();
    }
}
