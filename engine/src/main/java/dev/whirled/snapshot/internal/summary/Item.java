package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot in a summary, or a group of them with the same change.
 *
 * @param names one for each snapshot. The first is the example
 * @param phrase the change in a few words; may be empty
 * @param notes what else a reader should know
 * @param comparison reads the example when it is shown, so that memory does not grow with the number of items
 */
public record Item(
        Kind kind,
        List<String> names,
        String phrase,
        List<String> notes,
        @Nullable Supplier<Comparison> comparison) {
    /** Explains the signs and words of a difference. */
    public static final String LEGEND =
            "In a difference, - and \"expected\" are the old side, + and \"was\" the new. ~ is the same text in another style.";

    /** The parts of a summary, in their order. */
    public enum Kind {
        PROBLEM("problem", "Problems"),
        ALONE("changed", "Changed, each in its own way"),
        GROUP("changed", "Changed alike"),
        NEW("new", "New"),
        REMOVED("removed", "Removed"),
        RENAMED("renamed", "Renamed"),
        REWRITTEN("rewritten", "Rewritten, with the same content");

        public final String label;
        final String heading;

        Kind(String label, String heading) {
            this.label = label;
            this.heading = heading;
        }
    }

    public String example() {
        return names.get(0);
    }

    /** Returns what follows the phrase of a group, such as {@code in 40 screens}. */
    public String extent() {
        return "in " + names.size() + " screens";
    }

    /** Returns the example's difference, or all of a new one. What was removed is only named. */
    public List<String> lines(Repertoire repertoire) {
        if (comparison == null || kind == Kind.REMOVED) {
            return List.of();
        }
        try {
            List<String> lines = new ArrayList<>();
            Comparison sides = comparison.get();
            if (sides.expected == null) {
                List<String> file = FrameWriter.text(sides.actual).lines().toList();
                // All but the first line and the end mark.
                return file.subList(1, file.size() - 1);
            }
            Differences.write(sides.expected, sides.actual, repertoire, lines::add);
            // What no row shows, such as an exit code, comes first in words. The phrase may have told it.
            List<String> words = sides.summary();
            boolean told = String.join(", ", words).equals(phrase) && Collections.indexOfSubList(lines, words) == 0;
            return lines.stream()
                    .skip(told ? words.size() : 0)
                    .dropWhile(String::isEmpty)
                    .toList();
        } catch (UncheckedIOException e) {
            return String.valueOf(e.getMessage()).lines().toList();
        }
    }
}
