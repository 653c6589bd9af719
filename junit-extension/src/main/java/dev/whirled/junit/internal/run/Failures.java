package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the error that fails a test. */
final class Failures {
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
            message.append(Explanation.of(outcome, comparison, repertoire)).append('\n');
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

    private static void appendValue(@Nullable Content content, StringBuilder value) {
        if (content != null && value.length() < LONGEST_VALUE) {
            String text = FrameWriter.text(content);
            value.append(
                    text.length() > LONGEST_VALUE
                            ? text.substring(0, text.lastIndexOf('\n', LONGEST_VALUE) + 1) + "...\n"
                            : text);
        }
    }
}
