package dev.whirled.cli.internal.watch.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A method of the program, with what its text tells of its index variables. */
public final class MethodSource {
    private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*";
    /** An index that is one variable, as in {@code a[i]} and {@code a[k++]}, or else any short expression. */
    private static final String INDEX =
            "\\s*(?:(?:\\+\\+|--)?(" + NAME + ")(?:\\+\\+|--)?\\s*(?=[\\]),])|[^\\[\\]()]*)";

    private static final Pattern ACCESS = Pattern.compile("(?<![\\w$])(?=(" + NAME
            + ")\\s*(?:\\[|\\.(?:get|set|charAt)\\()" + INDEX + "[\\])]?(?:(?:\\[|\\.(?:get|set|charAt)\\()" + INDEX
            + ")?)");
    private static final Pattern ARGUMENTS = Pattern.compile("\\(([^()]*)\\)");
    private static final Set<String> BOUNDS =
            Set.of("lo", "hi", "low", "high", "left", "right", "mid", "middle", "start", "end", "from", "to", "l", "r");
    private static final Set<String> COUNTERS = Set.of("i", "j", "k", "p");

    private final String name;
    private final SourceFile file;
    private final List<String> parameters;
    private final List<String> text;
    private @Nullable Uses uses;

    private record Access(String array, int dimension, String variable) {}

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

    /**
     * Tells whether to draw a variable as a pointer into an array, a list or a string: the method uses it as an index
     * there, or it has the usual name of an index and is used with no other array.
     *
     * @param dimension 0, or 1 for the columns of a matrix
     */
    public boolean indexes(String variable, String array, int dimension) {
        Uses found = uses();
        if (found.accesses().contains(new Access(array, dimension, variable))) {
            return true;
        } else if (dimension > 0
                || found.accesses().stream()
                        .anyMatch(access -> access.variable().equals(variable))) {
            return false;
        }
        boolean passedTogether =
                found.argumentLists().stream().anyMatch(list -> list.contains(array) && list.contains(variable));
        return BOUNDS.contains(variable)
                ? passedTogether || found.arrays().contains(array) || parameters.contains(array)
                : passedTogether && COUNTERS.contains(variable);
    }

    private synchronized Uses uses() {
        if (uses == null) {
            uses = new Uses(new HashSet<>(), new HashSet<>(), new ArrayList<>());
            for (String line : text) {
                for (Matcher access = ACCESS.matcher(line); access.find(); ) {
                    uses.arrays().add(access.group(1));
                    for (int dimension = 0; dimension < 2; dimension++) {
                        String variable = access.group(2 + dimension);
                        if (variable != null) {
                            uses.accesses().add(new Access(access.group(1), dimension, variable));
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
