package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.store.FileNames;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What in one source file could lead to a golden file, spelled as file names spell it. Comments count too.
 *
 * @param literals how often each string occurs
 * @param methods the methods that could be tests
 * @param screenMethods those that take a snapshot
 * @param computing those with a check whose name is no string literal
 * @param plainNames the names that checks are given as string literals
 * @param types the words that could name a class
 * @param inherits whether a class in it may have tests from another
 */
record SourceWords(
        Map<String, Long> literals,
        Set<String> methods,
        Set<String> screenMethods,
        Set<String> computing,
        Set<String> plainNames,
        Set<String> types,
        boolean isAbstract,
        boolean inherits) {
    private static final String NAME = "(`[^`\\n]++`|\\b\\p{javaJavaIdentifierPart}++)\\s*+\\(";
    private static final Pattern METHOD = Pattern.compile("\\b(?:void|fun|def)\\s+" + NAME);
    private static final Pattern SCREEN_METHOD = Pattern.compile(NAME + "(?=[^(){};]{0,500}\\bSnapshot\\b)");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+){0,40}+)\"");
    private static final Pattern ABSTRACT = Pattern.compile("\\b(abstract\\s+class|interface)\\s");

    private static final Pattern INHERITS = Pattern.compile("\\b(extends|implements)\\b|\\b(class|object)\\s[^{};]*:");
    private static final Pattern TYPE = Pattern.compile("\\b\\p{Lu}\\p{javaJavaIdentifierPart}*+");
    private static final Pattern CHECK = Pattern.compile("\\.\\s*+verify(?:Output)?\\s*+\\(");

    static SourceWords of(String text) {
        List<String> strings = LITERAL.matcher(text)
                .results()
                .map(literal -> unescape(literal.group(1)))
                .toList();
        Set<String> screenMethods = names(SCREEN_METHOD, text);
        Set<String> methods = names(METHOD, text);
        methods.addAll(screenMethods);
        // Under Snapshot.run a test's name is a string.
        strings.forEach(string -> methods.add(FileNames.method(string)));
        Set<String> computing = new HashSet<>();
        Set<String> plainNames = new HashSet<>();
        NavigableMap<Integer, String> starts = new TreeMap<>(Map.of(0, ""));
        METHOD.matcher(text).results().forEach(method -> starts.put(method.start(), nameOf(method)));
        for (Matcher check = CHECK.matcher(text); check.find(); ) {
            String name = firstOfSeveralArguments(text, check.end());
            Matcher literal = LITERAL.matcher(name);
            if (literal.matches() && !name.contains("$")) {
                plainNames.add(FileNames.safe(unescape(literal.group(1))));
            } else if (!name.isEmpty()) {
                computing.add(starts.floorEntry(check.start()).getValue());
            }
        }
        return new SourceWords(
                strings.stream().collect(Collectors.groupingBy(FileNames::safe, Collectors.counting())),
                methods,
                screenMethods,
                computing,
                plainNames,
                TYPE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet()),
                ABSTRACT.matcher(text).find(),
                INHERITS.matcher(text).find());
    }

    /** Returns nothing where the argument that starts there is the only one. */
    private static String firstOfSeveralArguments(String text, int start) {
        Matcher literal = LITERAL.matcher(text);
        for (int at = start, depth = 0; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (text.startsWith("\"\"\"", at)) {
                at = Math.max(at, text.indexOf("\"\"\"", at + 3)) + 2;
            } else if (c == '"' && literal.region(at, text.length()).lookingAt()) {
                at = literal.end() - 1;
            } else if (c == ',' && depth == 0) {
                return text.substring(start, at).strip();
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            }
        }
        return "";
    }

    private static String nameOf(MatchResult declaration) {
        return FileNames.method(declaration.group(1).replace("`", ""));
    }

    private static Set<String> names(Pattern declaration, String text) {
        return declaration
                .matcher(text)
                .results()
                .map(SourceWords::nameOf)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String unescape(String literal) {
        try {
            return literal.translateEscapes();
        } catch (IllegalArgumentException notJava) {
            return literal;
        }
    }
}
