package dev.whirled.text;

import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes the characters of styled text and leaves each style where it was. */
final class Rewriting {
    private static final Pattern BREAKS = Pattern.compile("[\n\t]+");

    private Rewriting() {}

    static StyledText replace(
            StyledText text, Pattern pattern, Function<MatchResult, ? extends CharSequence> replacement) {
        String plain = text.toString();
        SpanBuilder result = new SpanBuilder();
        Matcher match = pattern.matcher(plain);
        int done = 0;
        while (match.find()) {
            int start = match.start();
            // An empty match can fall between the halves of a surrogate pair.
            if (start < plain.length() && Character.isLowSurrogate(plain.charAt(start))) {
                continue;
            }
            text.appendTo(result, done, start);
            Style style = plain.isEmpty() ? Style.NONE : text.styleAt(Math.min(start, plain.length() - 1));
            result.append(style.apply(replacement.apply(match.toMatchResult())));
            done = match.end();
        }
        text.appendTo(result, done, plain.length());
        return result.build();
    }

    static StyledText fold(StyledText text) {
        return replace(text, BREAKS, run -> isSpace(text, run.start() - 1) || isSpace(text, run.end()) ? "" : " ");
    }

    static StyledText changeCase(StyledText text, boolean upper) {
        // The whole text decides the letters, since a Greek sigma depends on its neighbours. A span decides only
        // how many characters it becomes.
        String changed = changeCase(text.toString(), upper);
        SpanBuilder result = new SpanBuilder();
        int start = 0;
        for (StyledText.Span span : text.spans()) {
            int end = start + changeCase(span.text(), upper).length();
            result.append(changed, start, end, span.style());
            start = end;
        }
        return result.build();
    }

    private static String changeCase(String text, boolean upper) {
        return upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    private static boolean isSpace(StyledText text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) == ' ';
    }
}
