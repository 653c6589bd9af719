package dev.whirled.junit.internal.process;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A pattern for relative paths. Unlike the JDK's, it means the same on every system and under every locale. */
final class Glob {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\*\\*/|\\*\\*|\\[!?+[^]]++]|\\\\.|.");

    private final Pattern pattern;

    Glob(String glob) {
        if (glob.isEmpty() || glob.matches("(?s)(/|[A-Za-z]:[/\\\\]).*|(.*/)?\\.\\.(/.*)?")) {
            throw new IllegalArgumentException("files(\"" + glob
                    + "\") must name files inside the workspace, by a relative path with / and without \"..\"");
        }
        StringBuilder regex = new StringBuilder("(?s)");
        int braces = 0;
        for (Matcher tokens = TOKEN.matcher(glob.replaceFirst("^(\\./)+", "")); tokens.find(); ) {
            String token = tokens.group();
            braces += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            regex.append(
                    switch (token) {
                        case "**/" -> "(?:.*/)?";
                        case "**" -> ".*";
                        case "*" -> "[^/]*";
                        case "?" -> "[^/]";
                        case "{" -> "(?:";
                        case "}" -> ")";
                        case "," -> braces > 0 ? "|" : ",";
                        default -> literalOrSet(token);
                    });
        }
        try {
            pattern = Pattern.compile(regex.toString());
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    "files(\"" + glob + "\") has a brace or a bracket out of place. Write \\ before a literal one.", e);
        }
    }

    boolean matches(String path) {
        return pattern.matcher(path).matches();
    }

    private static String literalOrSet(String token) {
        if (token.startsWith("[")) {
            return token.replaceAll("(?<=.)[\\[\\\\^&]", "\\\\$0").replaceFirst("^\\[!", "[^/");
        }
        return Pattern.quote(token.length() > 1 && token.startsWith("\\") ? token.substring(1) : token);
    }
}
