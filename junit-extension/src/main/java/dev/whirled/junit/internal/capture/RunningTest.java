package dev.whirled.junit.internal.capture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** A test, or a class of tests, from its start to its end. It is what takes a turn with the standard streams. */
public final class RunningTest {
    private static final Set<RunningTest> WITH_SNAPSHOT = ConcurrentHashMap.newKeySet();

    private final Supplier<String> name;
    private final @Nullable RunningTest factory;
    /** The checks that have failed on other threads than the test's, by what they checked. */
    private final Map<String, Throwable> failedElsewhere = new LinkedHashMap<>(0);

    /** The test within which this one runs on its thread, such as the launcher's for that of a Snapshot. */
    @Nullable
    RunningTest outer;

    volatile @Nullable Thread thread;
    /** An earlier test whose program has left a thread that this test's program has got output from. */
    volatile @Nullable RunningTest threadOf;

    volatile boolean isContainer;
    volatile boolean awaitsTurn;
    volatile boolean ended;

    /** Takes the factory of a dynamic test. */
    public RunningTest(Supplier<String> name, @Nullable RunningTest factory) {
        this.name = name;
        this.factory = factory;
    }

    /** Notes that JUnit has started a test or a container on this thread. */
    public static RunningTest started(String name, boolean isContainer) {
        RunningTest test = new RunningTest(() -> name, null);
        test.isContainer = isContainer;
        StreamOwners.enter(test);
        return test;
    }

    /** Returns the screen test that this thread works for, if that can be told. */
    public static @Nullable RunningTest ofThisThread() {
        RunningTest test = StreamOwners.testOfThisThread();
        if (test != null && !test.ended && !test.isContainer) {
            return WITH_SNAPSHOT.contains(test) ? test : null;
        }
        List<RunningTest> all = List.copyOf(WITH_SNAPSHOT);
        return all.size() == 1 ? all.get(0) : null;
    }

    /** Returns this test, or the one of its dynamic tests that this thread works for. */
    public RunningTest ofCaller() {
        RunningTest caller = ofThisThread();
        return caller != null && equals(caller.factory) ? caller : this;
    }

    /** Notes that this screen test has started on this thread. */
    public void start() {
        WITH_SNAPSHOT.add(this);
        StreamOwners.enter(this);
    }

    /** Runs the test's method, for which JUnit may have chosen another thread. */
    public void runOnThisThread(Executable method) throws Throwable {
        Thread before = thread;
        thread = Thread.currentThread();
        try {
            method.execute();
        } finally {
            thread = before;
        }
    }

    /** Tells whether what is thrown on this thread is on its way to the test. */
    public boolean isOnItsThread() {
        return Thread.currentThread().equals(thread);
    }

    /** Notes how an assertion went. One that fails on another thread counts until the same one passes, as a retry's may. */
    public synchronized void noteAssertion(String what, @Nullable Throwable failure) {
        if (failure == null) {
            failedElsewhere.remove(what);
        } else if (thread != null && !isOnItsThread()) {
            failedElsewhere.putIfAbsent(what, failure);
        }
    }

    /** Ends the test and the captures that it has left open, and returns a failure that may not have reached it. */
    public @Nullable Throwable end() {
        WITH_SNAPSHOT.remove(this);
        StreamOwners.leave(this);
        synchronized (this) {
            return failedElsewhere.values().stream().findFirst().orElse(null);
        }
    }

    /** Prints what may explain why the test has not passed. */
    public void printHint() {
        RunningTest earlier = threadOf;
        if (earlier != null) {
            System.err.println(
                    "A thread that the program of " + earlier.name() + " left running has printed during " + name()
                            + ", and that counts as its output. If it should not, shut down the thread's pool, or use launch or command.");
        }
    }

    String name() {
        return name.get();
    }

    /** Tells whether this is another test, or runs within it. */
    boolean isWithin(RunningTest other) {
        return equals(other)
                || (outer != null && outer.isWithin(other))
                || (factory != null && factory.isWithin(other));
    }

    /** A dynamic test's terminals last until its factory ends, so they cannot keep the others from their turn. */
    boolean sharesTurnWith(RunningTest holder) {
        return isWithin(holder)
                || equals(holder.factory)
                || (holder.ended && holder.factory != null && isWithin(holder.factory));
    }

    void noteAwaitsTurn(boolean awaits) {
        for (RunningTest test = this; test != null; test = test.outer) {
            test.awaitsTurn = awaits;
        }
    }
}
