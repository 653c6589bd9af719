package dev.whirled.snapshot.internal.inline;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kotlin's nested comments, strings, raw strings and the templates in them. Its sources are always UTF-8. */
final class KotlinSyntax implements Syntax {
    private static final String RAW = "\"\"\"";
    /** Any dollar that is not plainly harmless: what starts a name differs with the compiler's Unicode version. */
    private static final Pattern TEMPLATE = Pattern.compile("\\$(?=[A-Za-z_{`]|[^\\x00-\\x7f])");
    /** The one kind of template that still is a literal: a raw string's only way to escape. */
    private static final Pattern CONSTANT = Pattern.compile("\\{(?:'\\\\?[$\"]'|\"\\\\?\\$\")}");

    @Override
    public List<Token> tokens(String source) {
        Lexer lexer = new Lexer(source);
        lexer.readCode(0);
        return lexer.tokens;
    }

    @Override
    public String escape(String line, boolean unicode) {
        return TEMPLATE.matcher(line).replaceAll("\\${'\\$'}").replace(RAW, "\"\"${'\"'}");
    }

    private static final class Lexer {
        /** Templates within templates are read by recursion, which this bounds. */
        private static final int DEEPEST = 100;

        private final String source;
        private final List<Token> tokens = new ArrayList<>();
        private int at;

        Lexer(String source) {
            this.source = source;
            at = Syntax.start(source);
        }

        /** Reads to the end of the source, or within a template to the brace that closes it. */
        void readCode(int depth) {
            int braces = 0;
            while (at < source.length()) {
                int start = at;
                char first = source.charAt(at);
                if (source.startsWith("//", at)) {
                    skipTo("\r\n");
                } else if (source.startsWith("/*", at)) {
                    skipComment();
                } else if (source.startsWith("\"", at + dollars())) {
                    readString(depth);
                } else if (first == '\'') {
                    at = Math.min(source.length(), at + (source.startsWith("\\", at + 1) ? 3 : 2));
                    skipPast("'");
                    tokens.add(new Token(Token.Kind.OTHER, "'", start, at));
                } else if (first == '`') {
                    at++;
                    skipPast("`");
                    tokens.add(new Token(
                            Token.Kind.NAME, source.substring(start, at).replace("`", ""), start, at));
                } else if (Character.isJavaIdentifierPart(first)) {
                    while (at < source.length() && Character.isJavaIdentifierPart(source.charAt(at))) {
                        at++;
                    }
                    tokens.add(new Token(Token.Kind.NAME, source.substring(start, at), start, at));
                } else {
                    at++;
                    braces += first == '{' ? 1 : first == '}' ? -1 : 0;
                    if (braces < 0 && depth > 0) {
                        return;
                    } else if (!Character.isWhitespace(first)) {
                        tokens.add(new Token(Token.Kind.OTHER, String.valueOf(first), start, at));
                    }
                }
            }
        }

        private void readString(int depth) {
            int start = at;
            // A prefix of dollars says how many of them start a template.
            int marks = Math.max(1, dollars());
            at += dollars();
            String quote = source.startsWith(RAW, at) ? RAW : "\"";
            at += quote.length();
            int index = tokens.size();
            tokens.add(Token.NONE);
            StringBuilder value = new StringBuilder();
            boolean literal = true;
            while (at < source.length() && !closes(quote)) {
                if (source.charAt(at) == '$') {
                    literal &= readDollars(marks, value, depth);
                } else if (source.charAt(at) == '\\' && !quote.equals(RAW) && at + 1 < source.length()) {
                    value.append(readEscape());
                } else {
                    value.append(source.charAt(at++));
                }
            }
            literal &= at < source.length();
            at = Math.min(source.length(), at + quote.length());
            tokens.set(
                    index,
                    literal
                            ? new Token(Token.Kind.STRING, value.toString(), start, at)
                            : new Token(Token.Kind.OTHER, quote, start, at));
        }

        /** Of more than three quotes, the last three close a raw string. */
        private boolean closes(String quote) {
            return source.startsWith(quote, at) && !(quote.equals(RAW) && source.startsWith(RAW, at + 1));
        }

        /** Reads some dollars and any template that they start, and tells whether the value is still known. */
        private boolean readDollars(int marks, StringBuilder value, int depth) {
            int count = dollars();
            at += count;
            char next = at < source.length() ? source.charAt(at) : ' ';
            if (count < marks || !(next == '{' || next == '_' || Character.isLetter(next))) {
                value.append("$".repeat(count));
                return true;
            }
            Matcher constant = CONSTANT.matcher(source).region(at, source.length());
            if (constant.lookingAt()) {
                value.append("$".repeat(count - marks)).append(source.charAt(constant.end() - 3));
                at = constant.end();
                return true;
            } else if (next == '{' && depth < DEEPEST) {
                at++;
                readCode(depth + 1);
            }
            return false;
        }

        private char readEscape() {
            char name = source.charAt(at + 1);
            at += 2;
            if (name == 'u' && JavaSyntax.isHex(source, at)) {
                at += 4;
                return (char) HexFormat.fromHexDigits(source, at - 4, at);
            }
            int known = "tbnr".indexOf(name);
            return known < 0 ? name : "\t\b\n\r".charAt(known);
        }

        private int dollars() {
            int end = at;
            while (source.startsWith("$", end)) {
                end++;
            }
            return end - at;
        }

        private void skipComment() {
            int open = 0;
            do {
                int step = source.startsWith("/*", at) ? 1 : source.startsWith("*/", at) ? -1 : 0;
                open += step;
                at += step == 0 ? 1 : 2;
            } while (open > 0 && at < source.length());
        }

        private void skipTo(String stops) {
            while (at < source.length() && stops.indexOf(source.charAt(at)) < 0) {
                at++;
            }
        }

        private void skipPast(String stops) {
            skipTo(stops);
            at = Math.min(source.length(), at + 1);
        }
    }
}
