package dev.whirled.text;

import dev.whirled.text.internal.EscapeSequences;

/**
 * Removes escape sequences from a string and leaves all else, control characters too, as it is.
 *
 * <pre>{@code
 * Ansi.strip("\033[32mpeas\033[0m");    // "peas"
 * }</pre>
 */
public final class Ansi {
    private Ansi() {}

    /** Removes every escape sequence. A hyperlink's label stays. */
    public static String strip(CharSequence text) {
        return remove(text.toString(), true);
    }

    /** Removes the sequences that set colours and attributes. Cursor movements, titles and links stay. */
    public static String stripStyles(CharSequence text) {
        return remove(text.toString(), false);
    }

    private static String remove(String text, boolean all) {
        StringBuilder kept = new StringBuilder(text.length());
        int done = 0;
        for (int start; (start = text.indexOf(EscapeSequences.ESC, done)) >= 0; ) {
            int end = EscapeSequences.end(text, start);
            kept.append(text, done, all || EscapeSequences.isSgr(text, start, end) ? start : end);
            done = end;
        }
        return kept.append(text, done, text.length()).toString();
    }
}
