package dev.whirled.cli.internal.watch.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A method of the program, with what its text tells of its index variables. */
public final class MethodSource {
    private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*";
    /** An index that is one variable, as in {@code a[i]}, {@code a[k++]} and {@code a[j + 1]}, or else any short expression. */
    private static final String INDEX =
            "\\s*(?:(?:\\+\\+|--)?(" + NAME + ")(?:\\+\\+|--|\\s*([-+]\\s*[0-9]{1,2}))?\\s*(?=[\\]),])|[^\\[\\]()]*)";

    private static final String OPENING = "(?:\\[|\\.(?:get|set|charAt)\\()";
    private static final Pattern ACCESS = Pattern.compile(
            "(?<![\\w$])(?=(" + NAME + ")\\s*" + OPENING + INDEX + "[\\])]?(?:" + OPENING + INDEX + ")?)");
    private static final Pattern ARGUMENTS = Pattern.compile("\\(([^()]*)\\)");
    private static final Set<String> BOUNDS =
            Set.of("lo", "hi", "low", "high", "left", "right", "mid", "middle", "start", "end", "from", "to", "l", "r");
    private static final Set<String> COUNTERS = Set.of("i", "j", "k", "p");

    private final String name;
    private final SourceFile file;
    private final List<String> parameters;
    private final List<String> text;
    private @Nullable Uses uses;

    private record Access(String array, int dimension, String variable, int offset) {}

    private record Uses(Set<Access> accesses, Set<String> arrays, List<List<String>> argumentLists) {}

    public MethodSource(String name, SourceFile file, int firstLine, int lastLine, List<String> parameters) {
        this.name = name;
        this.file = file;
        this.parameters = parameters;
        int end = Math.min(lastLine, file.lines().size());
        text = file.lines().subList(Math.max(0, Math.min(firstLine - 1, end)), end);
    }

    /** Returns a name such as {@code sort}, {@code new Node} or {@code lambda in main}. */
    public String name() {
        return name;
    }

    public SourceFile file() {
        return file;
    }

    public List<String> parameters() {
        return parameters;
    }

    /** Tells whether the method takes single elements from an array, a list or a string. */
    public boolean indexes(String array) {
        return uses().arrays().contains(array);
    }

    /**
     * Returns where to draw a variable as a pointer into an array, a list or a string, as distances from its value: 0 and 1
     * for {@code a[j] > a[j + 1]}. One that is no index anywhere counts if it has the usual name of one.
     *
     * @param dimension 0, or 1 for the columns of a matrix
     */
    public List<Integer> offsets(String variable, String array, int dimension) {
        Uses found = uses();
        List<Access> own = found.accesses().stream()
                .filter(access -> access.variable().equals(variable))
                .toList();
        List<Integer> offsets = own.stream()
                .filter(access -> access.array().equals(array) && access.dimension() == dimension)
                .map(Access::offset)
                .sorted()
                .toList();
        if (!offsets.isEmpty() || dimension > 0 || own.stream().anyMatch(access -> access.offset() == 0)) {
            return offsets;
        }
        boolean passedTogether =
                found.argumentLists().stream().anyMatch(list -> list.contains(array) && list.contains(variable));
        boolean isIndex = BOUNDS.contains(variable)
                ? passedTogether
                        || parameters.contains(array)
                        || found.accesses().stream()
                                .map(Access::array)
                                .distinct()
                                .toList()
                                .equals(List.of(array))
                : passedTogether && COUNTERS.contains(variable);
        return isIndex ? List.of(0) : List.of();
    }

    private synchronized Uses uses() {
        if (uses == null) {
            uses = new Uses(new HashSet<>(), new HashSet<>(), new ArrayList<>());
            for (String line : text) {
                for (Matcher access = ACCESS.matcher(line); access.find(); ) {
                    uses.arrays().add(access.group(1));
                    for (int dimension = 0; dimension < 2; dimension++) {
                        String variable = access.group(2 + 2 * dimension);
                        String offset = Objects.toString(access.group(3 + 2 * dimension), "0")
                                .replaceAll("\\s", "");
                        if (variable != null) {
                            uses.accesses()
                                    .add(new Access(access.group(1), dimension, variable, Integer.parseInt(offset)));
                        }
                    }
                }
                for (Matcher list = ARGUMENTS.matcher(line); list.find(); ) {
                    uses.argumentLists().add(List.of(list.group(1).strip().split("\\s*,\\s*", -1)));
                }
            }
        }
        return uses;
    }
}
