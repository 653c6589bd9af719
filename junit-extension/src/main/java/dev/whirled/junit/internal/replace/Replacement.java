package dev.whirled.junit.internal.replace;

import dev.whirled.text.internal.EscapeSequences;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change to printed output. The pattern sees the text without its escape sequences, and those stay. It sees CRLF as
 * a line feed, so that one pattern serves on every system, unless it names a carriage return itself.
 *
 * @param pattern what to find
 * @param text gives what to put in place of a match, which is taken literally
 */
public record Replacement(Pattern pattern, Function<MatchResult, String> text) {
    private static final Pattern LINK = Pattern.compile("(\\e]8;[^;\\a\\e]*+;)([^\\a\\e]++)");
    private static final Pattern CARRIAGE_RETURN =
            Pattern.compile("\r|(?<!\\\\)(\\\\\\\\)*\\\\(r|x0[dD]|u000[dD]|015|cM)");

    public static Replacement of(String regex, String text) {
        Objects.requireNonNull(text, "replacement");
        return new Replacement(Pattern.compile(regex, Pattern.MULTILINE), match -> text);
    }

    /** Returns the output with each match replaced, also in the targets of its links. */
    public String applyWithLinks(String output) {
        String replaced = applyTo(output);
        return replaced.contains("\033]8;")
                ? LINK.matcher(replaced)
                        .replaceAll(link -> Matcher.quoteReplacement(link.group(1) + applyTo(link.group(2))))
                : replaced;
    }

    /** Returns the output with each match replaced, in the style of the match's first character. */
    public String applyTo(String output) {
        boolean joinsCrLf = output.contains("\r\n")
                && !CARRIAGE_RETURN.matcher(pattern.pattern()).find();
        if (!joinsCrLf && output.indexOf(EscapeSequences.ESC) < 0) {
            return pattern.matcher(output)
                    .replaceAll(
                            match -> match.end() == match.start() ? "" : Matcher.quoteReplacement(text.apply(match)));
        }
        StringBuilder plain = new StringBuilder();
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
                result.append(text.apply(match));
            }
            found = index + 1 < match.end() || findText(match);
        }
        return result.append(output, at, output.length()).toString();
    }

    private static int end(String output, int at, boolean joinsCrLf) {
        return at + (joinsCrLf && output.startsWith("\r\n", at) ? 2 : 1);
    }

    static boolean findText(Matcher match) {
        while (match.find()) {
            if (match.end() > match.start()) {
                return true;
            }
        }
        return false;
    }
}
