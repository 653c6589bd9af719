package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.snapshot.internal.inline.InlineCall;
import dev.whirled.snapshot.internal.report.Traces;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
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
    private final TestIdentity identity;
    private final ResultWriter.FinalVerdict finalVerdict;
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

    TestChecks(
            TestRun run, TestIdentity identity, ResultWriter.FinalVerdict finalVerdict, @Nullable TestChecks factory) {
        this.run = run;
        this.identity = identity;
        this.finalVerdict = finalVerdict;
        this.factory = factory;
        holder = factory == null ? new Object() : factory.holder;
        suffix = factory == null ? identity.numbers() : factory.suffix;
        identity.module().start(identity.owner(), identity.method());
    }

    TestChecks dynamicTest(String uniqueId, ResultWriter.FinalVerdict itsVerdict) {
        return new TestChecks(run, identity.dynamicTest(uniqueId), itsVerdict, this);
    }

    @Nullable
    TestResult recorded() {
        return recorded;
    }

    public String testName() {
        return identity.name();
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
                    "The key names the files of " + identity.name() + ", so set it before the first check.");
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
        return identity.module().folders.screens.resolve(path(name));
    }

    public void check(@Nullable String name, Content content, String tree) {
        Folders folders = identity.module().folders;
        String path = path(name);
        try {
            run.claim(folders, path, holder, identity.name(), factory == null ? identity.id() : factory.identity.id());
        } catch (IllegalStateException twice) {
            throw remember(twice);
        }
        Check check = Check.ofFile(folders, identity.module().files, path, content);
        if (wantsTrees()) {
            identity.module().files.keepTree(path, tree);
        }
        synchronized (this) {
            checks.add(check);
            site = site == null && !check.status().passes() ? new Throwable() : site;
        }
    }

    public Folders folders() {
        return identity.module().folders;
    }

    /** Takes the checks of a document's blocks. */
    public synchronized void addAll(List<Check> blocks) {
        checks.addAll(blocks);
        site = site == null && blocks.stream().anyMatch(block -> !block.status().passes()) ? new Throwable() : site;
    }

    /** Takes back a check that has passed, so that a later screen of its terminal can be checked in its place. */
    public synchronized void withdraw(@Nullable String name, InlineChecks.@Nullable Use literal) {
        if (literal != null) {
            inline().withdraw(literal);
        } else {
            String path = path(name);
            checks.removeIf(check -> check.path().equals(path));
            run.release(folders(), path);
        }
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
                remember(new IllegalStateException("A check of " + identity.name()
                        + " was still running on another thread when the test ended. Wait for that thread."));
            }
            finished = true;
            all = new ArrayList<>(checks);
            if (inline != null) {
                all.addAll(inline.settle(identity.module().folders, wantsTrees() ? identity.module().files : null));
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
        ResultWriter module = identity.module();
        String stem = identity.base().substring(identity.base().lastIndexOf('/') + 1) + suffix;
        TestResult result = new TestResult(
                module.origin,
                identity.owner(),
                identity.method(),
                identity.id(),
                stem,
                identity.dynamic(),
                verdict,
                all,
                List.of());
        if (traces != null && (verdict == Verdict.FAILED || (verdict == Verdict.SOUND && result.needsAttention()))) {
            String name = identity.owner().folder() + FileNames.method(identity.id());
            result = result.withTraces(
                    Traces.keep(module.folders, module.files, name, traces.get()), Traces.reasonOf(failure));
            if (verdict == Verdict.FAILED && !result.traces().isEmpty() && run.settings.goal == null) {
                System.err.println(
                        "The steps of " + identity.name() + " are in " + module.folders.show(module.folders.report()));
            }
        }
        if (verdict == Verdict.SOUND) {
            run.cancelLaterFailures(module.folders, all);
        }
        module.add(result, result.needsAttention() ? finalVerdict : null);
        recorded = result;
        return result;
    }

    private void fail(TestResult result, @Nullable Throwable abort) {
        List<ResolvedCheck> failed = ResolvedChecks.each(identity.module().folders, List.of(result)).stream()
                .filter(check -> !check.status().passes())
                .filter(check -> abort == null ? !isLeftForApproval(check) : check.status() != Status.NEW)
                .toList();
        if (failed.isEmpty()) {
            if (run.settings.reruns && result.asksForARerun()) {
                throw Failures.forRerun();
            }
            return;
        }
        AssertionError failure = Failures.of(failed, site, run.repeatedDiffs);
        if (abort == null || abort.getCause() == null || identity.numbers().isEmpty()) {
            throw failure;
        }
        // An extension that retries a test aborts its failed tries. A later one may yet pass on the same files.
        failed.forEach(check -> run.failLater(check.golden(), failure));
    }

    private boolean isLeftForApproval(ResolvedCheck check) {
        return run.settings.goal != null || (run.settings.approves() && check.canBeApproved());
    }

    private boolean hasUnclaimedGolden() {
        String unnamed = path(null);
        Folders folders = identity.module().folders;
        return !anyDynamicCheck
                && folders.screens.resolve(unnamed).toFile().isFile()
                && !run.isClaimed(folders, unnamed)
                && !OtherFrameworkAdapter.hasClaimed(folders, unnamed);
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
        return FileNames.file(identity.base() + suffix, name);
    }

    private IllegalStateException tooLate() {
        IllegalStateException late = new IllegalStateException(
                "The test " + identity.name()
                        + " is over, so its Snapshot checks nothing more. Use each test's own, and wait for the threads that use it.");
        run.failLater(holder, late);
        return late;
    }
}
