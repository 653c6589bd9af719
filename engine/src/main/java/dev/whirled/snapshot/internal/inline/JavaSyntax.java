package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Java's comments, strings and text blocks. */
final class JavaSyntax implements Syntax {
    private static final String BLOCK = "\"\"\"";

    @Override
    public List<Token> tokens(String source) {
        int[] origins = new int[source.length() + 1];
        String code = withoutUnicodeEscapes(source, origins);
        List<Token> tokens = new ArrayList<>();
        for (int at = Syntax.start(code), end; at < code.length(); at = end) {
            char first = code.charAt(at);
            end = at + 1;
            if (code.startsWith("//", at)) {
                while (end < code.length() && code.charAt(end) != '\n' && code.charAt(end) != '\r') {
                    end++;
                }
            } else if (code.startsWith("/*", at)) {
                int close = code.indexOf("*/", at + 2);
                end = close < 0 ? code.length() : close + 2;
            } else if (first == '"' || first == '\'') {
                String quote = code.startsWith(BLOCK, at) ? BLOCK : String.valueOf(first);
                end = endOfQuoted(code, at, quote);
                tokens.add(quoted(code.substring(at, end), quote, origins[at], origins[end]));
            } else if (Character.isJavaIdentifierPart(first) || Character.isSurrogate(first)) {
                while (end < code.length()
                        && (Character.isJavaIdentifierPart(code.charAt(end))
                                || Character.isSurrogate(code.charAt(end)))) {
                    end++;
                }
                tokens.add(new Token(Token.Kind.NAME, code.substring(at, end), origins[at], origins[end]));
            } else if (!Character.isWhitespace(first)) {
                tokens.add(new Token(Token.Kind.OTHER, String.valueOf(first), origins[at], origins[end]));
            }
        }
        return tokens;
    }

    @Override
    public String escape(String line, boolean unicode) {
        StringBuilder escaped = new StringBuilder();
        line.replace("\\", "\\\\").replace(BLOCK, "\"\"\\\"").codePoints().forEach(c -> {
            if (Graphemes.isControl(c) || (!unicode && c > '~')) {
                escaped.append(Quoting.escape(c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }

    /** The compiler reads these escapes before all else, so one can end a comment or a string. */
    private static String withoutUnicodeEscapes(String source, int[] origins) {
        StringBuilder code = new StringBuilder(source.length());
        boolean afterBackslash = false;
        for (int at = 0; at < source.length(); ) {
            origins[code.length()] = at;
            boolean backslash = source.charAt(at) == '\\' && !afterBackslash;
            int digits = at + 1;
            while (backslash && source.startsWith("u", digits)) {
                digits++;
            }
            if (digits > at + 1 && isHex(source, digits)) {
                code.append((char) HexFormat.fromHexDigits(source, digits, digits + 4));
                at = digits + 4;
            } else {
                code.append(source.charAt(at++));
                afterBackslash = backslash;
            }
        }
        origins[code.length()] = source.length();
        return code.toString();
    }

    /** Tells whether four hexadecimal digits start at an index. */
    static boolean isHex(String text, int start) {
        return start + 4 <= text.length()
                && text.substring(start, start + 4).chars().allMatch(HexFormat::isHexDigit);
    }

    private static int endOfQuoted(String code, int start, String quote) {
        int at = start + quote.length();
        while (at < code.length() && !code.startsWith(quote, at)) {
            at += code.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(code.length(), at + quote.length());
    }

    private static Token quoted(String literal, String quote, int start, int end) {
        Token other = new Token(Token.Kind.OTHER, quote, start, end);
        if (quote.equals("'") || literal.length() < 2 * quote.length() || !literal.endsWith(quote)) {
            return other;
        }
        String inside = literal.substring(quote.length(), literal.length() - quote.length());
        try {
            // The line end after the opening quotes stays, as a blank line, which no snapshot minds.
            String value = (quote.equals(BLOCK) ? inside.stripIndent() : inside).translateEscapes();
            return new Token(Token.Kind.STRING, value, start, end);
        } catch (IllegalArgumentException badEscape) {
            return other;
        }
    }
}
