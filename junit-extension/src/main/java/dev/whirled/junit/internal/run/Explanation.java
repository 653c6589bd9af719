package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.util.function.Consumer;

/** Tells users why a snapshot does not pass. */
public final class Explanation {
    private Explanation() {}

    /** Returns a heading and the difference or the new screen. A long one is cut, and written whole to a file. */
    public static String of(Outcome outcome, Comparison comparison, Repertoire repertoire) {
        try (Excerpt excerpt = new Excerpt(outcome)) {
            describe(outcome, comparison, repertoire, excerpt);
            return excerpt.toString();
        }
    }

    private static void describe(
            Outcome outcome, Comparison comparison, Repertoire repertoire, Consumer<String> lines) {
        if (comparison.fault != null) {
            lines.accept("Cannot read the golden file " + comparison.fault.describe(outcome.goldenName()) + ".");
            lines.accept(
                    comparison.status.canBeApproved()
                            ? "Restore it from version control, or approve the screen to replace it."
                            : "It is left as it is.");
        } else if (comparison.expected != null) {
            lines.accept("Screen changed: " + outcome.goldenName());
            lines.accept(Differences.LEGEND);
            lines.accept("");
            Differences.write(comparison.expected, comparison.actual, repertoire, lines);
        } else {
            lines.accept("New screen, with no golden file yet: " + outcome.goldenName());
            lines.accept("");
            FrameWriter.text(comparison.actual)
                    .lines()
                    .skip(comparison.actual.sequence() ? 2 : 1)
                    .forEach(lines);
        }
    }
}
