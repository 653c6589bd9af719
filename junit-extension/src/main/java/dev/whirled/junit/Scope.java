package dev.whirled.junit;

import dev.whirled.emulator.Emulator;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.process.TestFolders;
import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.junit.internal.replace.ScreenReplacement;
import dev.whirled.junit.internal.run.TestChecks;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one test, or one dynamic test, has of a snapshot: its own checks, folders, replacements and masks. */
final class Scope {
    private static final int MOST_TRANSCRIPTS = 64;

    /** The test that JUnit is running on each thread. */
    private static final ThreadLocal<Scope> RUNNING = new ThreadLocal<>();

    /** The dynamic test that started each thread. A pool's threads outlive it, so it counts only while it runs. */
    private static final ThreadLocal<Scope> STARTER = new InheritableThreadLocal<>();

    final TestChecks checks;
    final TestFolders folders;
    final RunningTest test;
    /** A factory and its dynamic tests share it, as they do their terminals. */
    final LastLook lastLook;

    private final @Nullable Scope factory;
    private final List<Scope> dynamicTests = new ArrayList<>(0);

    /** Kept as steps, so that a dynamic test can start with its factory's. */
    private final List<Consumer<Masks>> maskings = new ArrayList<>(0);

    private final List<Replacement> replacements = new ArrayList<>(0);

    /** The text of each screen that a capture has shown. Only in text can a replacement move the tab stops after it. */
    private final IdentityHashMap<Screen, String> transcripts = new IdentityHashMap<>(0);

    private volatile boolean masksOfItsOwn;
    private volatile boolean madeCommand;
    private volatile boolean ranCommand;
    private @Nullable Masks masks;
    private @Nullable Scope outer;

    Scope(TestChecks checks) {
        this.checks = checks;
        factory = null;
        folders = new TestFolders(null);
        test = new RunningTest(checks::testName, null);
        lastLook = new LastLook();
    }

    Scope(TestChecks checks, Scope factory) {
        this.checks = checks;
        this.factory = factory;
        folders = new TestFolders(factory.folders);
        test = new RunningTest(checks::testName, factory.test);
        lastLook = factory.lastLook;
        synchronized (factory) {
            replacements.addAll(factory.replacements);
            factory.maskings.forEach(this::mask);
            masksOfItsOwn = false;
            factory.dynamicTests.add(this);
        }
    }

    /** Makes this the test of the current thread, until {@link #unbind}. */
    void bind() {
        test.start();
        outer = RUNNING.get();
        RUNNING.set(this);
        if (factory != null) {
            STARTER.set(this);
        }
    }

    void unbind() {
        if (RUNNING.get() == this) {
            RUNNING.set(outer);
        }
        if (factory != null) {
            STARTER.remove();
            synchronized (factory) {
                factory.dynamicTests.remove(this);
            }
        }
    }

    /** Returns the scope that a call on the current thread belongs to: this one, or one of its dynamic tests. */
    Scope ofCaller() {
        Scope running = RUNNING.get();
        if (running != null && (running == this || running.factory == this)) {
            return running;
        } else if (running != null && !running.checks.isFinished() && !checks.isFinished()) {
            throw running.checks.remember(checks.remember(new IllegalStateException(running.checks.testName()
                    + " has used the Snapshot of " + checks.testName() + ", which runs at the same time."
                    + " Take the Snapshot as a parameter of the test, and do not keep it in a shared field.")));
        }
        synchronized (this) {
            if (dynamicTests.size() > 1) {
                Scope starter = STARTER.get();
                // A pool's thread may work for a sibling, whose change the starter's own masks must not hide.
                if (starter != null && dynamicTests.contains(starter) && !starter.masksOfItsOwn) {
                    return starter;
                }
                throw checks.remember(
                        new IllegalStateException(
                                "Several dynamic tests of " + checks.testName()
                                        + " are running, and a shared thread does not tell which of them it works for. Use the Snapshot on the test's own thread."));
            }
            return dynamicTests.isEmpty() ? this : dynamicTests.get(0);
        }
    }

    /** Returns the folders of the dynamic test that this thread runs, or else this scope's. */
    TestFolders foldersOfThisThread() {
        Scope running = RUNNING.get();
        return running != null && running.factory == this ? running.folders : folders;
    }

    /** Takes the last look, unless the test has failed already. */
    void lookAgain(@Nullable Throwable ended) {
        try {
            if (ended == null) {
                lastLook.take(test);
            }
        } catch (RuntimeException | AssertionError failure) {
            checks.remember(failure);
        }
    }

    /** Has the test fail for what a check threw, unless that is on its way to the test anyway. */
    void noteFailure(Throwable failure) {
        if (!test.isOnItsThread()) {
            checks.remember(failure);
        }
    }

    synchronized void mask(Consumer<Masks> masking) {
        if (masks == null) {
            masks = new Masks();
        }
        masking.accept(masks);
        maskings.add(masking);
        masksOfItsOwn = true;
    }

    synchronized void replace(Replacement replacement) {
        replacements.add(replacement);
        masksOfItsOwn = true;
    }

    synchronized void noteTranscript(Screen screen, String output) {
        // A test may look at a capture again and again while it waits.
        if (transcripts.size() == MOST_TRANSCRIPTS) {
            transcripts.clear();
        }
        transcripts.put(screen, output);
    }

    /** Returns a screen as it is compared: with the folders' names, then the replacements, then the masks. */
    Screen masked(Screen screen, int testHeight) {
        List<Replacement> all = allReplacements();
        String output = all.isEmpty() ? null : transcriptOf(screen);
        return output == null
                ? covered(ScreenReplacement.apply(screen, all, testHeight))
                : transcript(output, screen.width(), testHeight);
    }

    /** Returns what a terminal shows for some output, as it is compared. */
    Screen transcript(String output, int width, int height) {
        return covered(Emulator.transcript(width, height, replaced(output, allReplacements())));
    }

    /** Returns a command's text as it is compared. */
    String masked(String text) {
        List<Replacement> all = allReplacements();
        synchronized (this) {
            all.addAll(masks == null ? List.of() : masks.forText());
        }
        return replaced(text, all);
    }

    void noteCommandMade() {
        madeCommand = true;
    }

    void noteCommandRun() {
        lastLook.forget();
        ranCommand = true;
        if (factory != null) {
            factory.ranCommand = true;
        }
    }

    /** Ends what the test has left running, deletes its folders, and has it fail if it has forgotten to run its command. */
    void close(boolean passed) {
        Throwable lost = test.end();
        if (lost != null) {
            checks.remember(lost);
        }
        folders.close();
        if (passed && madeCommand && !ranCommand) {
            checks.remember(
                    new IllegalStateException(
                            checks.testName()
                                    + " has made a command or a document, and has run none. Pass it to snapshot.verify(...), or call its run()."));
        }
    }

    /** Settles the checks, and tells whether the test has passed. */
    boolean finish(@Nullable Throwable ended, @Nullable Supplier<List<Shot>> traces) {
        boolean passed = false;
        try {
            passed = checks.finish(ended, traces);
            return passed;
        } finally {
            if (!passed) {
                test.printHint();
            }
        }
    }

    private synchronized Screen covered(Screen screen) {
        return masks == null ? screen : masks.applyTo(screen);
    }

    private @Nullable String transcriptOf(Screen screen) {
        synchronized (this) {
            if (transcripts.containsKey(screen)) {
                return transcripts.get(screen);
            }
        }
        return factory == null ? null : factory.transcriptOf(screen);
    }

    private synchronized List<Replacement> allReplacements() {
        List<Replacement> all = new ArrayList<>(folders.names());
        all.addAll(replacements);
        return all;
    }

    private static String replaced(String text, List<Replacement> replacements) {
        String result = text;
        for (Replacement replacement : replacements) {
            result = replacement.applyWithLinks(result);
        }
        return result;
    }
}
