package dev.whirled.junit.internal.capture;

import dev.whirled.text.internal.EscapeSequences;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change to printed output. The pattern sees the text without its escape sequences, and those stay. It sees CRLF as
 * a line feed, so that one pattern serves on every system, unless it names a carriage return itself.
 *
 * @param pattern what to find
 * @param text what to put in its place, taken literally
 */
public record Replacement(Pattern pattern, String text) {
    private static final Pattern CARRIAGE_RETURN =
            Pattern.compile("\r|(?<!\\\\)(\\\\\\\\)*\\\\(r|x0[dD]|u000[dD]|015|cM)");

    /** Returns the output with each match replaced, in the style of the match's first character. */
    public String applyTo(String output) {
        StringBuilder plain = new StringBuilder();
        boolean joinsCrLf = !CARRIAGE_RETURN.matcher(pattern.pattern()).find();
        for (int at = EscapeSequences.skip(output, 0); at < output.length(); at = EscapeSequences.skip(output, at)) {
            at = end(output, at, joinsCrLf);
            plain.append(output.charAt(at - 1));
        }
        StringBuilder result = new StringBuilder();
        Matcher match = pattern.matcher(plain);
        boolean found = findText(match);
        int at = 0;
        for (int index = 0; found; index++) {
            int next = EscapeSequences.skip(output, at);
            result.append(output, at, next);
            at = end(output, next, joinsCrLf);
            if (index < match.start()) {
                result.append(output, next, at);
            } else if (index == match.start()) {
                result.append(text);
            }
            found = index + 1 < match.end() || findText(match);
        }
        return result.append(output, at, output.length()).toString();
    }

    private static int end(String output, int at, boolean joinsCrLf) {
        return at + (joinsCrLf && output.startsWith("\r\n", at) ? 2 : 1);
    }

    private static boolean findText(Matcher match) {
        while (match.find()) {
            if (match.end() > match.start()) {
                return true;
            }
        }
        return false;
    }
}
