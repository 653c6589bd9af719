package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.RepeatedDiffs;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the error that fails a test, and tells the ways in which a test can end apart. */
public final class Failures {
    private static final int MOST_EXPLAINED = 10;

    /** An IDE's diff view gets no more of each side. */
    private static final int LONGEST_VALUE = 500_000;

    private static final Set<String> ABORTS = Set.of(
            "org.opentest4j.TestAbortedException",
            "org.testng.SkipException",
            "org.junit.internal.AssumptionViolatedException");

    private static final Set<Throwable> MADE =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Failures() {}

    /** Tells whether screens alone failed a test. JUnit adds whatever fails it afterwards to the first failure. */
    public static boolean isOnlyAboutScreens(@Nullable Throwable failure) {
        return failure != null && MADE.contains(failure) && failure.getSuppressed().length == 0;
    }

    /** Returns what a test ends with that throws twice. As in JUnit, a failure outranks an abort. */
    public static Throwable combine(@Nullable Throwable first, Throwable second) {
        if (first == null || first.equals(second)) {
            return second;
        } else if (isAbort(first)) {
            second.addSuppressed(first);
            return second;
        }
        first.addSuppressed(second);
        return first;
    }

    /** Throws anything, checked or not. */
    public static RuntimeException rethrow(Throwable thrown) {
        return Failures.<RuntimeException>unchecked(thrown);
    }

    static boolean isAbort(Throwable thrown) {
        return Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> ABORTS.contains(type.getName()));
    }

    /** Tells whether a test has failed with something already. */
    static boolean tellsOf(@Nullable Throwable ended, Throwable failure) {
        return ended != null
                && !isAbort(ended)
                && Stream.iterate(ended, Objects::nonNull, Throwable::getCause)
                        .limit(100)
                        .anyMatch(failure::equals);
    }

    /** Returns the error for one test, with the files' text as expected and actual for an IDE's diff view. */
    static AssertionError of(List<ResolvedCheck> failed, @Nullable Throwable site, RepeatedDiffs repeatedDiffs) {
        Repertoire repertoire = Repertoire.ofConsole();
        StringBuilder message = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        StringBuilder actual = new StringBuilder();
        for (ResolvedCheck check : failed.subList(0, Math.min(MOST_EXPLAINED, failed.size()))) {
            if (check.status() == Status.UNCHECKED) {
                message.append(Explanation.obstacle(check)).append("\n\n");
                continue;
            }
            Comparison comparison = check.compare();
            message.append(repeatedDiffs.explain(check, comparison, repertoire)).append('\n');
            if (!check.refusal().isEmpty()) {
                message.append(check.refusal()).append("\n\n");
            }
            String name = check.isInline() ? check.goldenName() : check.stored().path();
            String heading = failed.size() > 1 ? "# " + name + "\n" : "";
            appendValue(comparison.expected, check.isInline(), expected.append(heading));
            appendValue(comparison.actual, check.isInline(), actual.append(heading));
        }
        if (failed.size() > MOST_EXPLAINED) {
            message.append(failed.size() - MOST_EXPLAINED).append(" more snapshots of this test do not pass.\n");
        }
        String text = (repertoire.fit(message.toString()) + advice(failed)).stripTrailing();
        AssertionError failure = actual.isEmpty()
                ? new AssertionFailedError(text)
                : new AssertionFailedError(text, expected.toString(), actual.toString());
        if (site != null) {
            failure.setStackTrace(fromTheCaller(site.getStackTrace()));
        }
        if (failed.get(0).result().verdict() == Verdict.SOUND) {
            MADE.add(failure);
        }
        return failure;
    }

    /** Returns the error that has Surefire run a test again under a goal, which shows the difference itself. */
    static AssertionError forRerun() {
        AssertionError failure = new AssertionFailedError("A screen has changed.");
        MADE.add(failure);
        return failure;
    }

    private static String advice(List<ResolvedCheck> failed) {
        ResolvedCheck first = failed.get(0);
        if (first.result().verdict() == Verdict.ABORTED) {
            return "The test was aborted after this difference was found, so nothing can be approved. Put its assumptions before its first check.";
        } else if (failed.stream().noneMatch(ResolvedCheck::canBeApproved)) {
            return "";
        }
        Tool tool = Tool.of(first.folders());
        return "Report:     " + first.folders().show(first.folders().report())
                + "\nTo review:  " + tool.command("review", first)
                + "\nTo approve: " + tool.command("accept", first);
    }

    /** Leaves out Whirled's own calls, so that an IDE jumps to the test's. */
    private static StackTraceElement[] fromTheCaller(StackTraceElement[] calls) {
        int first = 0;
        while (first < calls.length - 1
                && calls[first]
                        .getClassName()
                        .matches(
                                "dev\\.whirled\\.junit\\.(internal\\.run\\..*|(Snapshot|Inline\\w*|Scopes?)(\\$.*)?)")) {
            first++;
        }
        return Arrays.copyOfRange(calls, first, calls.length);
    }

    private static void appendValue(@Nullable Content content, boolean inline, StringBuilder value) {
        if (content != null && value.length() < LONGEST_VALUE) {
            String text = inline ? InlineText.of(content) : FrameWriter.text(content);
            value.append(
                    text.length() > LONGEST_VALUE
                            ? text.substring(0, text.lastIndexOf('\n', LONGEST_VALUE) + 1) + "...\n"
                            : text);
        }
    }

    @SuppressWarnings("unchecked") // The cast is erased, which is what lets a checked exception pass.
    private static <T extends Throwable> RuntimeException unchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
