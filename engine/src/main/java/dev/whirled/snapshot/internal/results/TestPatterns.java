package dev.whirled.snapshot.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Selects results by Surefire's {@code -Dtest=} patterns, for tools that run where there is no Surefire. */
public final class TestPatterns implements Predicate<TestResult> {
    private record Entry(Pattern type, Pattern method) {
        boolean matches(List<String> files, String name) {
            // A method is one class's, so a namesake in a nested class is not taken along.
            return method.matcher(name).matches()
                    && files.stream()
                            .limit(method.pattern().equals(".*") ? files.size() : 1)
                            .anyMatch(file -> type.matcher(file).matches());
        }
    }

    private final List<Entry> included = new ArrayList<>();
    private final List<Entry> excluded = new ArrayList<>();

    /** Takes patterns between commas; none selects every test. */
    public TestPatterns(String patterns) {
        for (String pattern : patterns.split(",", -1)) {
            String text = pattern.strip();
            if (text.startsWith("!")) {
                excluded.add(entry(text.substring(1).strip()));
            } else if (!text.isEmpty()) {
                included.add(entry(text));
            }
        }
    }

    @Override
    public boolean test(TestResult result) {
        return matches(result.owner().name(), result.method());
    }

    /** A nested test goes by the name of each class around it too, unless a method is named. */
    public boolean matches(String className, String method) {
        List<String> files = new ArrayList<>();
        String path = className.replace('.', '/');
        for (int end = path.length(); end > 0; end = path.lastIndexOf('$', end - 1)) {
            files.add(path.substring(0, end) + ".class");
        }
        return (included.isEmpty() || included.stream().anyMatch(entry -> entry.matches(files, method)))
                && excluded.stream().noneMatch(entry -> entry.matches(files, method));
    }

    private static Entry entry(String text) {
        boolean regex = text.startsWith("%regex[") && text.endsWith("]");
        String[] parts = (regex ? text.substring("%regex[".length(), text.length() - 1) : text).split("#", 2);
        String type = parts[0].strip();
        String methods = parts.length > 1 ? parts[1].strip() : "";
        if (!regex) {
            type = type.isEmpty()
                    ? ""
                    : "(.*/)?"
                            + glob(type.replaceFirst("\\.(java|class|\\*)$", "").replace('.', '/'), "[^/]")
                            + "\\.class";
            methods = Stream.of(methods.split("\\+", -1))
                    .map(method -> glob(method.strip(), "."))
                    .collect(Collectors.joining("|"));
        }
        try {
            return new Entry(
                    Pattern.compile(type.isEmpty() ? ".*" : type),
                    Pattern.compile(methods.isEmpty() ? ".*" : methods, Pattern.DOTALL));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("The test pattern " + text + " is wrong: " + e.getDescription(), e);
        }
    }

    private static String glob(String glob, String character) {
        return Pattern.compile("\\*\\*/|\\*\\*|[*?]|[^*?]+")
                .matcher(glob)
                .replaceAll(part -> Matcher.quoteReplacement(
                        switch (part.group()) {
                            case "**/" -> "(.*/)?";
                            case "**" -> ".*";
                            case "*" -> character + "*";
                            case "?" -> character;
                            default -> Pattern.quote(part.group());
                        }));
    }
}
