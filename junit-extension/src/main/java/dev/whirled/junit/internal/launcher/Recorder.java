package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Journal;
import dev.whirled.junit.internal.run.Outcome;
import dev.whirled.junit.internal.run.TestChecks;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Notes what happens to each test. A snapshot counts only if its test and all around it end well. */
final class Recorder implements TestExecutionListener {
    private static final int LONGEST_TRACE = 150;

    private final Folders folders;
    private final TestPlan plan;
    private final Map<TestIdentifier, List<Outcome>> reported = new HashMap<>();
    private final Set<TestIdentifier> unsound = new HashSet<>();
    private final Set<String> unsoundPrefixes = new HashSet<>();
    private final Set<String> silentPrefixes = new HashSet<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    Recorder(Folders folders, TestPlan plan) {
        this.folders = folders;
        this.plan = plan;
    }

    @Override
    public synchronized void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
        String line = entry.getKeyValuePairs().get(TestChecks.REPORT_KEY);
        if (line != null) {
            reported.computeIfAbsent(test, unused -> new ArrayList<>()).add(Journal.parse(folders, line));
        }
    }

    @Override
    public synchronized void executionSkipped(TestIdentifier test, String reason) {
        skipped.add(markUnsound(test).selector());
    }

    @Override
    public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
        boolean dynamic = test.getUniqueIdObject().getLastSegment().getType().startsWith("dynamic");
        if (test.isTest() && !dynamic && !reported.containsKey(test)) {
            silentPrefixes.add(nameOf(test).prefix());
        }
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            skipped.add(markUnsound(test).selector());
        } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            String invocation = test.getUniqueId().contains(":#") ? " " + test.getDisplayName() : "";
            failures.add(markUnsound(test).selector() + invocation + "\n"
                    + result.getThrowable().map(Recorder::trace).orElse(""));
            if (dynamic) {
                // The snapshots of a dynamic test are reported by its factory.
                plan.getParent(test).ifPresent(this::markFactories);
            }
        }
    }

    List<Outcome> outcomes() {
        return reported.entrySet().stream()
                .filter(entry -> isSound(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .sorted(Comparator.comparing(Outcome::path))
                .toList();
    }

    List<String> skipped() {
        return skipped;
    }

    List<String> failures() {
        return failures;
    }

    /** Returns the prefixes of the tests and classes that were skipped, aborted or failed. */
    Set<String> unsoundPrefixes() {
        return unsoundPrefixes;
    }

    /** Returns the prefixes of the methods of which some invocation or overload checked nothing. */
    Set<String> silentPrefixes() {
        return silentPrefixes;
    }

    /** Returns the prefixes of the tests that checked a snapshot. */
    Set<String> checkingPrefixes() {
        return reported.keySet().stream().map(test -> nameOf(test).prefix()).collect(Collectors.toSet());
    }

    private TestName markUnsound(TestIdentifier test) {
        unsound.add(test);
        TestName name = nameOf(test);
        unsoundPrefixes.add(name.prefix());
        return name;
    }

    private void markFactories(TestIdentifier container) {
        if (nameOf(container).method() != null) {
            unsound.add(container);
            plan.getParent(container).ifPresent(this::markFactories);
        }
    }

    private boolean isSound(TestIdentifier test) {
        return !unsound.contains(test)
                && plan.getParent(test).map(this::isSound).orElse(true);
    }

    private TestName nameOf(TestIdentifier test) {
        return TestName.of(test, plan::getParent, TestIdentifier::getSource);
    }

    private static String trace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString()
                .lines()
                .filter(line ->
                        !line.matches("\\s+at (org\\.junit\\.|java\\.base/|dev\\.whirled\\.junit\\.internal\\.).*"))
                .limit(LONGEST_TRACE)
                .collect(Collectors.joining("\n"));
    }
}
