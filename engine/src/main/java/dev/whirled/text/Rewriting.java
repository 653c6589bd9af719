package dev.whirled.text;

import dev.whirled.text.internal.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes the characters of styled text and leaves each style where it was. */
final class Rewriting {
    private static final int TAB_STOP = 8;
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
            result.append(text, done, start, Style.NONE);
            Style style = plain.isEmpty() ? Style.NONE : text.styleAt(Math.min(start, plain.length() - 1));
            result.append(style.apply(replacement.apply(match.toMatchResult())));
            done = match.end();
        }
        return result.append(text, done, plain.length(), Style.NONE).build();
    }

    static StyledText fold(StyledText text) {
        return replace(text, BREAKS, run -> isSpace(text, run.start() - 1) || isSpace(text, run.end()) ? "" : " ");
    }

    static List<StyledText> lines(StyledText text) {
        List<StyledText> lines = new ArrayList<>();
        int start = 0;
        for (int end; (end = text.toString().indexOf('\n', start)) >= 0; start = end + 1) {
            lines.add(withoutTabs(text.subSequence(start, end)));
        }
        lines.add(withoutTabs(text.subSequence(start, text.length())));
        return List.copyOf(lines);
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

    private static StyledText withoutTabs(StyledText line) {
        String plain = line.toString();
        if (plain.indexOf('\t') < 0) {
            return line;
        }
        SpanBuilder expanded = new SpanBuilder();
        int start = 0;
        for (int tab; (tab = plain.indexOf('\t', start)) >= 0; start = tab + 1) {
            expanded.append(line, start, tab, Style.NONE)
                    .append(" ".repeat(TAB_STOP - Measure.width(plain, start, tab) % TAB_STOP), line.styleAt(tab));
        }
        return expanded.append(line, start, plain.length(), Style.NONE).build();
    }

    private static boolean isSpace(StyledText text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) == ' ';
    }
}
