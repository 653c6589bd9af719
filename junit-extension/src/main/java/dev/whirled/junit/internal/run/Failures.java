package dev.whirled.junit.internal.run;

import dev.whirled.junit.internal.diff.Differences;
import dev.whirled.junit.internal.diff.Repertoire;
import dev.whirled.junit.internal.format.Content;
import dev.whirled.junit.internal.format.FrameWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Tells users about snapshots that did not pass. */
public final class Failures {
    private static final int MOST_EXPLAINED = 10;
    /** An IDE's diff view gets no more of each side. */
    private static final int LONGEST_VALUE = 500_000;

    private Failures() {}

    /** Returns the error for one test, with the files' text as expected and actual for an IDE's diff view. */
    static AssertionError of(List<Outcome> failed) {
        Repertoire repertoire = Repertoire.ofConsole();
        StringBuilder message = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        StringBuilder actual = new StringBuilder();
        for (Outcome outcome : failed.subList(0, Math.min(MOST_EXPLAINED, failed.size()))) {
            Comparison comparison = outcome.compare();
            message.append(explain(outcome, comparison, repertoire)).append('\n');
            String heading = failed.size() > 1 ? "# " + outcome.path() + "\n" : "";
            appendValue(comparison.expected, expected.append(heading));
            appendValue(comparison.actual, actual.append(heading));
        }
        Outcome first = failed.get(0);
        if (failed.size() > MOST_EXPLAINED) {
            message.append(failed.size() - MOST_EXPLAINED).append(" more snapshots of this test do not pass.\n");
        }
        if (failed.stream().anyMatch(outcome -> outcome.status().canBeApproved())) {
            message.append("Report:     ").append(first.folders().show(Journal.report(first.folders())));
            message.append("\nTo approve: ").append(first.approveCommand());
        }
        return new AssertionFailedError(repertoire.fit(message.toString()), expected.toString(), actual.toString());
    }

    /** Returns a heading and the difference or the new screen. A long one is cut, and written whole to a file. */
    public static String explain(Outcome outcome, Comparison comparison, Repertoire repertoire) {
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
            text(comparison.actual)
                    .lines()
                    .skip(comparison.actual.sequence() ? 2 : 1)
                    .forEach(lines);
        }
    }

    private static void appendValue(@Nullable Content content, StringBuilder value) {
        if (content != null && value.length() < LONGEST_VALUE) {
            String text = text(content);
            value.append(
                    text.length() > LONGEST_VALUE
                            ? text.substring(0, text.lastIndexOf('\n', LONGEST_VALUE) + 1) + "...\n"
                            : text);
        }
    }

    private static String text(Content content) {
        return new String(FrameWriter.write(content), StandardCharsets.UTF_8);
    }
}
