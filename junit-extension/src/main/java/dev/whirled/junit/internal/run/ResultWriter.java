package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.approval.Approval;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.report.RepeatedDiffs;
import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.LatestResults;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
import dev.whirled.snapshot.internal.results.ResultFiles;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One module's results in this run, on their way to its output folder. */
final class ResultWriter {
    /** With more tests than this waiting, the report may lag behind the results. */
    private static final int MANY = 10;

    final Folders folders;
    final Origin origin;
    final ResultFiles files;

    private final RunSettings settings;
    private final @Nullable ClassLoader loader;
    private final List<Entry> entries = new ArrayList<>();

    /** What earlier runs left for attention, by test. There is nothing to read unless they left a report. */
    private final Map<String, List<TestResult>> earlier = new HashMap<>();

    private boolean reportIsStale;

    /** {@code finalVerdict} is kept only where there is something to approve. */
    private record Entry(TestResult result, @Nullable FinalVerdict finalVerdict) {}

    /** Tells, once all around a test is over, whether something has failed or aborted it since it was recorded. */
    interface FinalVerdict {
        Verdict verdict();
    }

    ResultWriter(Folders folders, Origin origin, RunSettings settings, @Nullable ClassLoader loader) {
        this.folders = folders;
        this.origin = origin;
        this.settings = settings;
        this.loader = loader;
        files = new ResultFiles(folders.output, origin);
        if (folders.report().toFile().exists()) {
            reportIsStale = true;
            Journal.readLeniently(folders.output).forEach(this::remember);
        }
        if (settings.goal != null) {
            settings.goal.addJournal(folders);
        }
    }

    /** Withdraws what a test left before, now that it runs again: this run may never get to say how it ended. */
    synchronized void start(OwningClass owner, String method) {
        List<TestResult> left = earlier.isEmpty() ? null : earlier.get(owner.name() + "#" + method);
        if (left == null) {
            return;
        }
        reportIsStale = true;
        List<TestResult> replaced = left.stream()
                .filter(result -> LatestResults.replaces(origin, result.origin()))
                .toList();
        if (!replaced.isEmpty()) {
            Journal.start(folders.output, origin, owner.name(), method);
            replaced.forEach(result -> new ResultFiles(folders.output, result.origin()).clear(result));
            earlier.remove(owner.name() + "#" + method);
        }
    }

    synchronized void add(TestResult result, @Nullable FinalVerdict finalVerdict) {
        if (!RunSettings.MUTATED) {
            entries.add(new Entry(result, finalVerdict));
        }
    }

    synchronized void publish(List<Throwable> problems) {
        List<TestResult> results = new ArrayList<>(entries.size());
        boolean plain = !reportIsStale && !(settings.update && settings.upgrade);
        for (Entry entry : entries) {
            TestResult result = entry.result;
            Verdict late = entry.finalVerdict != null
                    ? entry.finalVerdict.verdict()
                    : LateFailures.mayCover(result) ? Verdict.FAILED : Verdict.SOUND;
            if (late != Verdict.SOUND && result.verdict() == Verdict.SOUND) {
                result = result.with(late);
                if (late == Verdict.ABORTED && (settings.goal != null || settings.approves())) {
                    failIfDifferent(result, problems);
                }
            }
            results.add(result);
            plain &= !result.needsAttention();
        }
        entries.clear();
        reportIsStale = false;
        try {
            if (plain) {
                appendPassed(results);
            } else {
                publishInFull(results, problems);
            }
        } catch (UncheckedIOException e) {
            problems.add(e);
        }
    }

    /** Takes back a result that has been published, and any approval of it, since its test went on to fail. */
    synchronized void retract(TestResult failed) {
        if (RunSettings.MUTATED) {
            return;
        }
        Journal.rewrite(folders.output, List.of(), all -> {
            for (TestResult result : all) {
                if (result.origin().equals(origin)
                        && result.owner().equals(failed.owner())
                        && result.id().equals(failed.id())) {
                    ResolvedChecks.each(folders, List.of(result)).stream()
                            .filter(check -> check.status() == Status.APPROVED)
                            .forEach(Approval::undo);
                }
            }
            return all;
        });
        publishInFull(List.of(failed.with(Verdict.FAILED)), new ArrayList<>());
    }

    /** A difference that was let pass for approval's sake must not end as a skipped test. */
    private void failIfDifferent(TestResult aborted, List<Throwable> problems) {
        List<ResolvedCheck> differing = ResolvedChecks.each(folders, List.of(aborted)).stream()
                .filter(check -> !check.status().passes() && check.status() != Status.NEW)
                .toList();
        if (!differing.isEmpty()) {
            problems.add(Failures.of(differing, null, new RepeatedDiffs()));
        }
    }

    /** Tests that pass have no need of a writable folder, unless it holds results that they should have replaced. */
    private void appendPassed(List<TestResult> results) {
        try {
            if (!results.isEmpty()) {
                Journal.append(folders.output, results);
            }
        } catch (UncheckedIOException e) {
            if (settings.goal != null || Files.exists(folders.report())) {
                throw e;
            }
        }
        // Another fork may have had another screen for one of these files since this run began.
        if (settings.goal == null && folders.report().toFile().exists() && earlier.isEmpty()) {
            publishInFull(List.of(), new ArrayList<>());
        }
    }

    private void publishInFull(List<TestResult> results, List<Throwable> problems) {
        results.forEach(this::remember);
        if (!settings.update && earlier.size() > MANY && ReportSchedule.postpone(folders, results.size())) {
            Journal.append(folders.output, results);
            return;
        }
        Set<String> locations =
                results.stream().map(result -> result.owner().location()).collect(Collectors.toSet());
        Journal.rewrite(folders.output, results, all -> {
            List<TestResult> live =
                    all.stream().filter(result -> !isGone(result, locations)).toList();
            return settings.goal != null
                    ? live
                    : Report.write(folders, new UpdateMode(folders, origin, settings, problems).settle(live, results));
        });
        if (settings.goal == null) {
            ReportSchedule.written(folders, earlier.size());
        }
    }

    /** Tells whether a test that left something to approve has been deleted or renamed since. */
    private boolean isGone(TestResult result, Set<String> locations) {
        OwningClass owner = result.owner();
        boolean gone = result.needsAttention()
                && LatestResults.replaces(origin, result.origin())
                && !owner.location().isEmpty()
                && locations.contains(owner.location())
                && !TestClass.exists(owner.name(), owner.members() == null ? null : result.method(), loader);
        if (gone) {
            new ResultFiles(folders.output, result.origin()).clear(result);
        }
        return gone;
    }

    private void remember(TestResult result) {
        if (result.needsAttention()) {
            earlier.computeIfAbsent(result.owner().name() + "#" + result.method(), unused -> new ArrayList<>())
                    .add(result);
        }
    }
}
