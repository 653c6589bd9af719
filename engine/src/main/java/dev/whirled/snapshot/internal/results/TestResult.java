package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.compare.Status;
import java.util.List;

/**
 * What one test, invocation or dynamic test left.
 *
 * @param id tells it from the other invocations, overloads and dynamic tests of its method
 * @param stem what the names of its files start with
 * @param dynamic whether it is a factory or one of its tests, of which another run may have others
 * @param traces the files with the steps of its terminals, if it failed
 * @param failure why it failed, where it has traces; otherwise empty
 */
public record TestResult(
        Origin origin,
        OwningClass owner,
        String method,
        String id,
        String stem,
        boolean dynamic,
        Verdict verdict,
        List<Check> checks,
        List<String> traces,
        String failure) {

    public TestResult(
            Origin origin,
            OwningClass owner,
            String method,
            String id,
            String stem,
            boolean dynamic,
            Verdict verdict,
            List<Check> checks,
            List<String> traces) {
        this(origin, owner, method, id, stem, dynamic, verdict, checks, traces, "");
    }

    /** Returns how a test ended that may have had no snapshot to tell of it. An empty method stands for the whole class. */
    public static TestResult ofVerdict(Origin origin, String className, String method, String id, Verdict verdict) {
        return new TestResult(
                origin, new OwningClass(className, "", null), method, id, "", false, verdict, List.of(), List.of());
    }

    /** Tells whether it was made by {@link #ofVerdict}, and so has no files. */
    public boolean isVerdictOnly() {
        return stem.isEmpty();
    }

    /** Returns the test as {@code -Dtest=} names it. */
    public String name() {
        return owner.simpleName() + (method.isEmpty() ? "" : "#" + method);
    }

    public TestResult with(Verdict other) {
        return new TestResult(origin, owner, method, id, stem, dynamic, other, checks, traces, failure);
    }

    public TestResult with(List<Check> others) {
        return new TestResult(origin, owner, method, id, stem, dynamic, verdict, others, traces, failure);
    }

    public TestResult withTraces(List<String> others, String reason) {
        return new TestResult(
                origin, owner, method, id, stem, dynamic, verdict, checks, others, others.isEmpty() ? "" : reason);
    }

    /** Tells whether the report has something to show for it. */
    public boolean needsAttention() {
        for (Check check : checks) {
            if (!check.status().passes()) {
                return true;
            }
        }
        return !traces.isEmpty();
    }

    /** Tells whether it has a changed screen, and is no call of {@code Snapshot.run}, whose failure would keep later calls from running. */
    public boolean asksForARerun() {
        return owner.members() != null && checks.stream().anyMatch(check -> check.status() == Status.CHANGED);
    }

    /** Returns the golden file of a check, by its path within the project. */
    String fileOf(Check check) {
        return origin.module() + "/" + (check.literal() == null ? origin.screens() : "") + "/" + check.path();
    }
}
