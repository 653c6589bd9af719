package dev.whirled.junit.internal.run;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The snapshots of one class that {@code whirled.update} is to approve. They wait for the end of the class, since another
 * extension or an {@code @AfterAll} method may still fail their tests.
 */
@SuppressWarnings("deprecation") // JUnit before 5.13 closes only a CloseableResource.
final class Approvals implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Approvals.class);

    private record Waiting(ExtensionContext test, Outcome outcome, RunRecord record) {}

    private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();

    static void add(ExtensionContext test, Outcome outcome, RunRecord record) {
        ExtensionContext outermost = test;
        while (outermost.getParent().flatMap(ExtensionContext::getParent).isPresent()) {
            outermost = outermost.getParent().orElseThrow();
        }
        Approvals approvals = outermost
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(Approvals.class, unused -> new Approvals(), Approvals.class);
        Objects.requireNonNull(approvals).waiting.add(new Waiting(test, outcome, record));
    }

    @Override
    public void close() {
        UncheckedIOException firstFailure = null;
        for (Waiting next; (next = waiting.poll()) != null; ) {
            Outcome outcome = next.outcome;
            try {
                if (isSound(next.test)) {
                    outcome.approve();
                    System.out.println("Approved " + outcome.goldenName());
                    outcome = outcome.approved();
                }
            } catch (UncheckedIOException e) {
                // JUnit reports it as a failure to close a context, with this as the cause.
                System.err.println(e.getMessage());
                firstFailure = firstFailure == null ? e : firstFailure;
            }
            next.record.add(outcome);
        }
        if (firstFailure != null) {
            throw firstFailure;
        }
    }

    private static boolean isSound(ExtensionContext context) {
        return context.getExecutionException().isEmpty()
                && context.getParent().map(Approvals::isSound).orElse(true);
    }
}
