package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.snapshot.internal.inline.InlineCall;
import dev.whirled.snapshot.internal.report.Traces;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Outcomes;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The snapshots of one test: each is compared when it is made, and all are settled when the test ends. */
public final class TestChecks {
    private final TestRun run;
    private final TestPlace place;
    private final ModuleRun.Ending ending;
    private final @Nullable TestChecks factory;
    private final List<Check> checks = new ArrayList<>(1);

    /** Stands for this test among the claims to files, which outlive it. A factory's tests have one between them. */
    private final Object holder;

    private String suffix;
    private int underWay;
    private boolean finished;
    private boolean anyDynamicCheck;
    private @Nullable Throwable lost;
    private @Nullable InlineChecks inline;

    /** Where the first check that did not pass was called. */
    private @Nullable Throwable site;

    private @Nullable TestResult recorded;

    TestChecks(TestRun run, TestPlace place, ModuleRun.Ending ending, @Nullable TestChecks factory) {
        this.run = run;
        this.place = place;
        this.ending = ending;
        this.factory = factory;
        holder = factory == null ? new Object() : factory.holder;
        suffix = factory == null ? place.numbers() : factory.suffix;
        place.module().start(place.owner(), place.method());
    }

    TestChecks dynamicTest(String uniqueId, ModuleRun.Ending itsEnding) {
        return new TestChecks(run, place.dynamicTest(uniqueId), itsEnding, this);
    }

    @Nullable
    TestResult recorded() {
        return recorded;
    }

    public String testName() {
        return place.name();
    }

    public boolean wantsTrees() {
        return run.settings.trees;
    }

    public boolean runsInParallel() {
        return Boolean.parseBoolean(run.settings
                .parameters
                .get("junit.jupiter.execution.parallel.enabled")
                .orElse("")
                .strip());
    }

    public synchronized boolean isFinished() {
        return finished;
    }

    public synchronized void key(String key) {
        if (!checks.isEmpty()) {
            throw new IllegalStateException(
                    "The key names the files of " + place.name() + ", so set it before the first check.");
        }
        suffix = key.isEmpty() ? "" : "-" + FileNames.key(key);
    }

    /** Starts a check, which {@link #leave} ends. The test fails if it ends in between. */
    public void enter() {
        synchronized (this) {
            if (!finished) {
                underWay++;
                return;
            }
        }
        throw tooLate();
    }

    public synchronized void leave() {
        underWay--;
    }

    /** Fails the test at its end for something that may never reach JUnit by itself. */
    public synchronized <T extends Throwable> T remember(T failure) {
        lost = lost == null ? failure : lost;
        return failure;
    }

    /** Returns the golden file of a snapshot. */
    public Path golden(@Nullable String name) {
        return place.module().folders.screens.resolve(path(name));
    }

    public void check(@Nullable String name, Content content, String tree) {
        Folders folders = place.module().folders;
        String path = path(name);
        try {
            run.claim(folders, path, holder, place.name(), factory == null ? place.id() : factory.place.id());
        } catch (IllegalStateException twice) {
            throw remember(twice);
        }
        Check check = Checking.check(folders, place.module().shelves, path, content);
        if (wantsTrees()) {
            place.module().shelves.keepTree(path, tree);
        }
        synchronized (this) {
            checks.add(check);
            site = site == null && !check.status().passes() ? new Throwable() : site;
        }
    }

    public Folders folders() {
        return place.module().folders;
    }

    /** Takes the checks of a document's blocks. */
    public synchronized void addAll(List<Check> blocks) {
        checks.addAll(blocks);
        site = site == null && blocks.stream().anyMatch(block -> !block.status().passes()) ? new Throwable() : site;
    }

    public synchronized InlineChecks.Use inline(InlineCall call) {
        if (finished) {
            throw tooLate();
        }
        return inline().use(call);
    }

    public void check(InlineChecks.Use use, Content content, String tree) {
        if (!inline().check(use, content, tree)) {
            synchronized (this) {
                site = site == null ? new Throwable() : site;
            }
        }
    }

    /**
     * Records the test, and fails it if a snapshot did not pass or a check went wrong unseen.
     *
     * @param ended what the test has thrown, if anything
     * @param traces the steps of its terminals, which are asked for only if it fails
     * @return whether it passed, with all its snapshots
     */
    public boolean finish(@Nullable Throwable ended, @Nullable Supplier<List<Shot>> traces) {
        List<Check> all;
        synchronized (this) {
            if (underWay > 0) {
                remember(new IllegalStateException("A check of " + place.name()
                        + " was still running on another thread when the test ended. Wait for that thread."));
            }
            finished = true;
            all = new ArrayList<>(checks);
            if (inline != null) {
                all.addAll(inline.settle(place.module().folders, wantsTrees() ? place.module().shelves : null));
                lost = lost == null && ended == null ? inline.unchecked() : lost;
            }
        }
        Verdict verdict = lost != null
                ? Verdict.FAILED
                : ended == null ? Verdict.SOUND : Failures.isAbort(ended) ? Verdict.ABORTED : Verdict.FAILED;
        if (factory != null) {
            factory.noteDynamic(!all.isEmpty() || verdict != Verdict.SOUND);
        }
        // Without a key of its own, a dynamic test shares the unnamed file with its siblings.
        boolean ownsFile = factory == null || !path(null).equals(factory.path(null));
        if (ownsFile && verdict == Verdict.SOUND && all.isEmpty() && hasUnclaimedGolden()) {
            all.add(Check.bare(path(null), Status.UNCHECKED));
        }
        TestResult result = record(verdict, all, traces, ended == null || Failures.isAbort(ended) ? lost : ended);
        if (lost != null && !Failures.tellsOf(ended, lost)) {
            throw Failures.rethrow(lost);
        } else if (verdict != Verdict.FAILED && result.needsAttention()) {
            fail(result, ended);
        }
        return verdict == Verdict.SOUND && (!result.needsAttention() || run.settings.approves());
    }

    private TestResult record(
            Verdict verdict, List<Check> all, @Nullable Supplier<List<Shot>> traces, @Nullable Throwable failure) {
        ModuleRun module = place.module();
        String stem = place.base().substring(place.base().lastIndexOf('/') + 1) + suffix;
        TestResult result = new TestResult(
                module.origin,
                place.owner(),
                place.method(),
                place.id(),
                stem,
                place.dynamic(),
                verdict,
                all,
                List.of());
        if (traces != null && (verdict == Verdict.FAILED || (verdict == Verdict.SOUND && result.needsAttention()))) {
            String name = place.owner().folder() + FileNames.method(place.id());
            result = result.withTraces(
                    Traces.keep(module.folders, module.shelves, name, traces.get()), Traces.reasonOf(failure));
            if (verdict == Verdict.FAILED && !result.traces().isEmpty() && run.settings.goal == null) {
                System.err.println(
                        "The steps of " + place.name() + " are in " + module.folders.show(module.folders.report()));
            }
        }
        if (verdict == Verdict.SOUND) {
            run.makeGood(module.folders, all);
        }
        module.add(result, result.needsAttention() ? ending : null);
        recorded = result;
        return result;
    }

    private void fail(TestResult result, @Nullable Throwable abort) {
        List<Outcome> failed = Outcomes.each(place.module().folders, List.of(result)).stream()
                .filter(outcome -> !outcome.status().passes())
                .filter(outcome -> abort == null ? !isForgiven(outcome) : outcome.status() != Status.NEW)
                .toList();
        if (failed.isEmpty()) {
            if (run.settings.reruns && result.asksForARerun()) {
                throw Failures.forRerun();
            }
            return;
        }
        AssertionError failure = Failures.of(failed, site, run.told);
        if (abort == null || abort.getCause() == null || place.numbers().isEmpty()) {
            throw failure;
        }
        // An extension that retries a test aborts its failed tries. A later one may yet pass on the same files.
        failed.forEach(outcome -> run.failLater(outcome.golden(), failure));
    }

    private boolean isForgiven(Outcome outcome) {
        return run.settings.goal != null || (run.settings.approves() && outcome.canBeApproved());
    }

    private boolean hasUnclaimedGolden() {
        String unnamed = path(null);
        Folders folders = place.module().folders;
        return !anyDynamicCheck
                && folders.screens.resolve(unnamed).toFile().isFile()
                && !run.isClaimed(folders, unnamed)
                && !AnyFramework.hasClaimed(folders, unnamed);
    }

    private synchronized InlineChecks inline() {
        if (inline == null) {
            inline = new InlineChecks();
        }
        return inline;
    }

    private synchronized void noteDynamic(boolean mayHaveChecked) {
        anyDynamicCheck |= mayHaveChecked;
    }

    private synchronized String path(@Nullable String name) {
        return FileNames.file(place.base() + suffix, name);
    }

    private IllegalStateException tooLate() {
        IllegalStateException late = new IllegalStateException(
                "The test " + place.name()
                        + " is over, so its Snapshot checks nothing more. Use each test's own, and wait for the threads that use it.");
        if (!Failures.isExpected()) {
            run.failLater(holder, late);
        }
        return late;
    }
}
