package dev.whirled.snapshot.internal.diff;

import dev.whirled.text.internal.Graphemes;
import java.nio.charset.Charset;

/** The characters that a console can show. */
public enum Repertoire {
    UNICODE,
    ASCII;

    /** Returns what the console of this JVM's user can show, going by the locale, since a console cannot be asked. */
    public static Repertoire ofConsole() {
        String encoding = System.getProperty("stdout.encoding", System.getProperty("native.encoding", "UTF-8"));
        try {
            return Charset.forName(encoding).newEncoder().canEncode("┏豆🫛") ? UNICODE : ASCII;
        } catch (IllegalArgumentException | UnsupportedOperationException unknown) {
            return ASCII;
        }
    }

    /** Replaces what cannot be shown by ASCII of the same width, so that columns stay in line. */
    public String fit(String text) {
        if (this == UNICODE) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        for (int start = 0, end; start < text.length(); start = end) {
            end = Graphemes.cellEnd(text, start);
            char first = text.charAt(start);
            if (first < 0x7f && end == start + 1) {
                ascii.append(first);
            } else {
                ascii.append(String.valueOf(standIn(first)).repeat(Graphemes.cellWidth(text, start, end)));
            }
        }
        return ascii.toString();
    }

    private static char standIn(char c) {
        if ("─━═╌╍┄┅┈┉".indexOf(c) >= 0) {
            return '-';
        } else if ("│┃║╎╏┆┇┊┋".indexOf(c) >= 0) {
            return '|';
        }
        return c < 0x2500 || c >= 0x25a0 ? '?' : c < 0x2580 ? '+' : '#';
    }
}
