package dev.whirled.diagram.internal.source;

import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Colours the keywords, literals and comments of Java source. */
public final class JavaColors {
    private static final Set<String> KEYWORDS =
            Set.of(("abstract assert boolean break byte case catch char class continue default do double else enum "
                            + "extends false final finally float for if implements import instanceof int interface long native new null "
                            + "package private protected public record return sealed short static super switch synchronized this throw "
                            + "throws transient true try var void volatile while yield")
                    .split(" "));
    private static final Style KEYWORD = Style.NONE.color(Color.MAGENTA);
    private static final Style TEXT = Style.NONE.color(Color.GREEN);
    private static final Style NUMBER = Style.NONE.color(Color.CYAN);

    private JavaColors() {}

    public static List<StyledText> apply(List<StyledText> lines) {
        String source = String.join("\n", lines);
        List<CharSequence> parts = new ArrayList<>();
        for (int at = 0, end; at < source.length(); at = end) {
            char c = source.charAt(at);
            Style style = Style.NONE;
            end = at + 1;
            if (source.startsWith("//", at) || source.startsWith("/*", at)) {
                end = after(source, at + 2, source.charAt(at + 1) == '/' ? "\n" : "*/");
                style = Styles.FAINT;
            } else if (c == '"' || c == '\'') {
                end = afterLiteral(source, at, source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c));
                style = TEXT;
            } else {
                boolean word = isWord(c);
                while (end < source.length()
                        && isWord(source.charAt(end)) == word
                        && "/\"'".indexOf(source.charAt(end)) < 0) {
                    end++;
                }
                style = Character.isDigit(c) ? NUMBER : KEYWORDS.contains(source.substring(at, end)) ? KEYWORD : style;
            }
            parts.add(style.apply(source.substring(at, end)));
        }
        return lines.isEmpty() ? lines : StyledText.join("", parts).lines();
    }

    private static boolean isWord(char c) {
        return Character.isJavaIdentifierPart(c);
    }

    private static int after(String source, int from, String closing) {
        int found = source.indexOf(closing, from);
        return found < 0 ? source.length() : found + closing.length();
    }

    /** Only a text block goes on past the end of its line. */
    private static int afterLiteral(String source, int start, String quote) {
        int at = start + quote.length();
        while (at < source.length()
                && !source.startsWith(quote, at)
                && (quote.length() > 1 || source.charAt(at) != '\n')) {
            at += source.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(source.length(), at + quote.length());
    }
}
