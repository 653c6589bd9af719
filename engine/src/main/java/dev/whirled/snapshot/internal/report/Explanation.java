package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.Modules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells users why a snapshot does not pass. */
public final class Explanation {
    /** Git for Windows refuses a longer path. */
    private static final int LONGEST_PATH = 259;

    /** What the folder of a checkout, such as a CI server's, may well add to a path. */
    private static final int CHECKOUT = 40;

    private Explanation() {}

    /** Returns a heading and the difference or the new screen. A long one is cut, and written whole to a file. */
    public static String of(ResolvedCheck check, Comparison comparison, Repertoire repertoire) {
        try (Excerpt excerpt = new Excerpt(check)) {
            describe(check, comparison, repertoire, excerpt);
            return excerpt + notes(check).stream().map(note -> note + "\n").collect(Collectors.joining());
        }
    }

    /** Returns what a reader should know before approving. */
    public static List<String> notes(ResolvedCheck check) {
        List<String> notes = new ArrayList<>(check.stored().notes());
        if (check.isInline()) {
            return notes;
        }
        int length = Modules.rootOf(check.folders().module)
                .relativize(check.folders().module)
                .resolve(check.goldenName())
                .toString()
                .length();
        if (check.status() == Status.NEW
                && (length + CHECKOUT > LONGEST_PATH
                        || check.golden().toString().length() > LONGEST_PATH)) {
            notes.add(
                    "Warning: this file's path has " + length + " characters within the project. With the checkout's"
                            + " folder it may pass the 260 that Git allows on Windows. Shorten a name, or set core.longpaths there.");
        }
        return notes;
    }

    /** Returns why a snapshot that does not pass cannot be approved, or null if it can. */
    public static @Nullable String obstacle(ResolvedCheck check) {
        if (check.status() == Status.UNCHECKED) {
            return check.test() + " no longer checks a screen against " + check.goldenName() + ". Delete that file,"
                    + " or verify again. A test that checks it only on some systems ends on the others with an assumption.";
        } else if (!check.refusal().isEmpty() && (check.disputed() || check.isTrusted())) {
            return check.refusal();
        } else if (check.disputed()) {
            return "Two different screens claim " + check.goldenName() + " in one build, so neither is saved. If "
                    + check.test() + " runs more than once, as in two executions, suites or invocations with one key,"
                    + " give each screen a name of its own, as in snapshot.verify(theme, ...).";
        } else if (check.result().verdict() != Verdict.SOUND) {
            return check.goldenName() + " is not approved, because " + check.test()
                    + (check.result().verdict() == Verdict.ABORTED ? " was aborted." : " failed for another reason.");
        } else if (check.status() == Status.TOO_NEW) {
            FrameFormatException fault = check.compare().fault;
            return "Cannot read the golden file "
                    + (fault == null ? check.goldenName() : fault.describe(check.goldenName()))
                    + ". It is left as it is.";
        }
        return null;
    }

    /** Returns what stands before the name of a snapshot that has changed. */
    static String changed(Content content) {
        return content.isBlock() ? "Output changed: " : content.isText() ? "Outcome changed: " : "Screen changed: ";
    }

    private static String noun(Content content) {
        return content.isBlock() ? "block" : content.isText() ? "outcome" : "screen";
    }

    private static void describe(
            Literal literal, Comparison comparison, Repertoire repertoire, Consumer<String> lines) {
        if (comparison.expected != null) {
            lines.accept(changed(comparison.actual) + literal.name());
            lines.accept(Differences.legend(comparison.actual));
            lines.accept("");
            Differences.write(comparison.expected, comparison.actual, repertoire, lines);
            if (literal.refusal().isEmpty()) {
                return;
            }
            lines.accept("The " + noun(comparison.actual) + " is now:");
        } else if (comparison.fault != null) {
            lines.accept("Cannot read the inline snapshot at " + literal.name() + ". "
                    + "Line " + comparison.fault.line() + " of its literal: " + comparison.fault.getMessage()
                    + ".");
            lines.accept(
                    literal.refusal().isEmpty()
                            ? "Mend it, or approve this " + noun(comparison.actual) + " to replace it:"
                            : "The " + noun(comparison.actual) + " is:");
        } else {
            lines.accept("New inline snapshot: " + literal.name());
        }
        lines.accept("");
        InlineText.of(comparison.actual).lines().forEach(lines);
    }

    private static void describe(
            ResolvedCheck check, Comparison comparison, Repertoire repertoire, Consumer<String> lines) {
        Literal literal = check.stored().literal();
        if (literal != null) {
            describe(literal, comparison, repertoire, lines);
        } else if (comparison.fault != null) {
            lines.accept("Cannot read the golden file " + comparison.fault.describe(check.goldenName()) + ".");
            lines.accept(
                    comparison.status.canBeApproved()
                            ? "Restore it from version control, or approve the " + noun(comparison.actual)
                                    + " to replace it."
                            : "It is left as it is.");
        } else if (comparison.expected != null) {
            lines.accept(changed(comparison.actual) + check.goldenName());
            lines.accept(Differences.legend(comparison.actual));
            lines.accept("");
            Differences.write(comparison.expected, comparison.actual, repertoire, lines);
        } else {
            lines.accept("New " + noun(comparison.actual) + ", with no golden file yet: " + check.goldenName());
            lines.accept("");
            List<String> file = FrameWriter.text(comparison.actual).lines().toList();
            // All but the first line and the end mark.
            file.subList(comparison.actual.sequence() ? 2 : 1, file.size() - 1).forEach(lines);
        }
    }
}
