package dev.whirled.snapshot.internal.tools;

import dev.whirled.text.internal.EditDistance;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the tests that patterns which match nothing may have meant. */
final class SimilarTestNames {
    private static final int MOST = 5;

    private SimilarTestNames() {}

    /** Returns the sentences that follow the error. */
    static String of(String patterns, List<String> tests) {
        String wanted = patterns.split(",", 2)[0].replaceFirst("^[\\w.]*[./](?=[A-Z])", "");
        Map<String, Integer> distances =
                tests.stream().distinct().collect(Collectors.toMap(test -> test, test -> distance(wanted, test)));
        return distances.keySet().stream()
                .sorted(Comparator.<String, Integer>comparing(distances::get).thenComparing(Comparator.naturalOrder()))
                .limit(MOST)
                .collect(Collectors.joining("\n  ", " The nearest names are:\n  ", ""));
    }

    /** A name without {@code #} may have been meant as a class or as a method. */
    private static int distance(String wanted, String test) {
        String[] parts = test.split("#", 2);
        return wanted.contains("#")
                ? edits(wanted, test)
                : Math.min(edits(wanted, parts[0]), edits(wanted, parts[parts.length - 1]));
    }

    private static int edits(String first, String second) {
        return EditDistance.between(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
    }
}
