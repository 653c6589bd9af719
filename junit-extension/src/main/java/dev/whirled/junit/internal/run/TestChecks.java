package dev.whirled.junit.internal.run;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The snapshots of one test: each is compared when it is made, and all are settled when the test ends. */
public final class TestChecks {
    /** The key of the JUnit report entry that carries an outcome to the launcher. */
    public static final String REPORT_KEY = "whirled.outcome";

    /** The engine, a class and a method. */
    private static final int PLAIN_DEPTH = 3;

    private final ExtensionContext context;
    private final Run run;
    private final Run.Suite suite;
    private final List<Outcome> outcomes = new ArrayList<>(1);
    /** Stands for this test among the claims to files, which outlive it. */
    private final Object identity = new Object();

    private boolean finished;
    private boolean spoiled;

    public TestChecks(ExtensionContext context) {
        this.context = context;
        run = Run.of(context);
        suite = run.suiteOf(context);
    }

    public boolean wantsTrees() {
        return run.mode == Mode.DEBUG;
    }

    public boolean runsInParallel() {
        return context.getConfigurationParameter("junit.jupiter.execution.parallel.enabled")
                .filter(enabled -> Boolean.parseBoolean(enabled.strip()))
                .isPresent();
    }

    /** Returns a test of whether a screen would pass. */
    public Predicate<Screen> golden(@Nullable String name) {
        String path =
                suite.names().path(context.getRequiredTestMethod(), isInvocation() ? context.getUniqueId() : "", name);
        return screen -> {
            Content content = Content.of(screen);
            return Comparison.of(suite.record().folders.screens.resolve(path), content, FrameWriter.write(content))
                            .status
                    == Status.PASSED;
        };
    }

    public synchronized void check(@Nullable String name, Content content, String tree) {
        Method method = context.getRequiredTestMethod();
        String test = suite.names().selector(method);
        if (finished) {
            throw new IllegalStateException(
                    "The test " + test + " is over, so its Snapshot checks nothing more. Use each test's own.");
        }
        Folders folders = suite.record().folders;
        String path = suite.names().path(method, isInvocation() ? context.getUniqueId() : "", name);
        run.claim(folders, path, identity, test);

        byte[] written = FrameWriter.write(content);
        Status status = Comparison.of(folders.screens.resolve(path), content, written).status;
        boolean keep = status != Status.PASSED || run.mode.keepsPassed();
        Outcome outcome =
                new Outcome(folders, path, test, status, keep ? FileNames.checksum(written) : Outcome.NOT_KEPT);
        if (status == Status.NEW) {
            LetterCase.checkNoTwin(folders, path);
        }
        if (keep) {
            AtomicFiles.write(outcome.actual(), written, folders.output);
        }
        if (wantsTrees()) {
            AtomicFiles.write(outcome.tree(), tree.getBytes(StandardCharsets.UTF_8), folders.output);
        }
        outcomes.add(outcome);
    }

    /** Tells whether the test may be one invocation of a template. Most are not, and their id is slow to make. */
    private boolean isInvocation() {
        int depth = 0;
        for (ExtensionContext at = context; at != null; at = at.getParent().orElse(null)) {
            depth++;
        }
        return depth > PLAIN_DEPTH;
    }

    /** Notes a failure that is not the test's own to JUnit: of a program that it started, or of a dynamic test. */
    public synchronized void spoil() {
        spoiled = true;
    }

    /** Fails the test if a snapshot did not pass, or has it approved. Neither happens to a test that failed otherwise. */
    public synchronized void finish() {
        boolean otherwiseSound = !spoiled && context.getExecutionException().isEmpty();
        finished = true;
        List<Outcome> failed = new ArrayList<>(0);
        for (Outcome outcome : outcomes) {
            if (run.mode.isLaunched()) {
                context.publishReportEntry(REPORT_KEY, Journal.line(outcome));
            } else if (run.mode == Mode.UPDATE
                    && otherwiseSound
                    && outcome.status().canBeApproved()) {
                Approvals.add(context, outcome, suite.record());
            } else {
                suite.record().add(outcome);
                if (outcome.status() != Status.PASSED) {
                    failed.add(outcome);
                }
            }
        }
        if (!failed.isEmpty() && otherwiseSound) {
            throw Failures.of(failed);
        }
    }
}
