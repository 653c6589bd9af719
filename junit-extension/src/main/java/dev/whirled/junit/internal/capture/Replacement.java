package dev.whirled.junit.internal.capture;

import dev.whirled.text.internal.EscapeSequences;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change to printed output. The pattern sees the text without its escape sequences, and those stay.
 *
 * @param pattern what to find
 * @param text what to put in its place, taken literally
 */
public record Replacement(Pattern pattern, String text) {
    /** Returns the output with each match replaced, in the style of the match's first character. */
    public String applyTo(String output) {
        StringBuilder plain = new StringBuilder();
        for (int at = EscapeSequences.skip(output, 0);
                at < output.length();
                at = EscapeSequences.skip(output, at + 1)) {
            plain.append(output.charAt(at));
        }
        StringBuilder result = new StringBuilder();
        Matcher match = pattern.matcher(plain);
        boolean found = findText(match);
        int at = 0;
        for (int index = 0; found; index++) {
            int next = EscapeSequences.skip(output, at);
            result.append(output, at, next);
            if (index < match.start()) {
                result.append(output.charAt(next));
            } else if (index == match.start()) {
                result.append(text);
            }
            found = index + 1 < match.end() || findText(match);
            at = next + 1;
        }
        return result.append(output, at, output.length()).toString();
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
