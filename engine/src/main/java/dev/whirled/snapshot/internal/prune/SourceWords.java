package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.store.FileNames;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What in one source file could lead to a golden file, spelled as file names spell it. Comments count too.
 *
 * @param literals how often each string occurs
 * @param methods the methods that could be tests
 * @param screenMethods those that take a snapshot
 */
record SourceWords(Map<String, Long> literals, Set<String> methods, Set<String> screenMethods, boolean isAbstract) {
    private static final String NAME = "(`[^`\\n]++`|\\b\\p{javaJavaIdentifierPart}++)\\s*+\\(";
    private static final Pattern METHOD = Pattern.compile("\\b(?:void|fun|def)\\s+" + NAME);
    private static final Pattern SCREEN_METHOD = Pattern.compile(NAME + "(?=[^(){};]{0,500}\\bSnapshot\\b)");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+){0,40}+)\"");
    private static final Pattern ABSTRACT = Pattern.compile("\\b(abstract\\s+class|interface)\\s");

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
        return new SourceWords(
                strings.stream().collect(Collectors.groupingBy(FileNames::safe, Collectors.counting())),
                methods,
                screenMethods,
                ABSTRACT.matcher(text).find());
    }

    private static Set<String> names(Pattern declaration, String text) {
        return declaration
                .matcher(text)
                .results()
                .map(method -> FileNames.method(method.group(1).replace("`", "")))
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
