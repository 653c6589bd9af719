package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.junit.internal.terminal.program.Threads;
import dev.whirled.junit.internal.terminal.wait.Times;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** The threads of one program, including those that it starts, and the first exception that any of them throws. */
final class ProgramThreads extends ThreadGroup {
    private final AtomicReference<@Nullable Throwable> failure;
    private volatile boolean stopping;
    private volatile boolean stopped;

    /** The threads that could not be stopped, and carry on with this program's own work. */
    private volatile List<Thread> runaways = List.of();

    ProgramThreads(AtomicReference<@Nullable Throwable> failure) {
        super("whirled-program");
        this.failure = failure;
    }

    Thread start(String name, Executable code) {
        Runnable reporting = () -> {
            try {
                code.execute();
            } catch (Throwable thrown) {
                uncaughtException(Thread.currentThread(), thrown);
            }
        };
        Thread thread = new Thread(this, reporting, "whirled-program-" + name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        Thread.UncaughtExceptionHandler general = Thread.getDefaultUncaughtExceptionHandler();
        // On Java 17 the common pool's threads stay in the group of the program that first needed them.
        if (general != null && (lends(thread) || (stopped && isOfCommonPool(thread)))) {
            general.uncaughtException(thread, thrown);
        } else {
            report(thrown);
        }
    }

    /** What a program throws because it is being stopped is not its fault. */
    void ignoreFailures() {
        stopping = true;
    }

    void report(Throwable thrown) {
        if (!stopping) {
            failure.compareAndSet(null, thrown);
        }
    }

    void noteStopped() {
        if (!stopped) {
            runaways = threads().stream().filter(SharedThreads::isInTask).toList();
            stopped = true;
        }
    }

    /** Tells whether a thread of this group has outlived the program in a pool or a timer, which later ones may use. */
    boolean lends(Thread thread) {
        return stopped && !runaways.contains(thread) && !isOfCommonPool(thread);
    }

    boolean joinAll(long limit) {
        long start = System.nanoTime();
        return threads().stream().allMatch(thread -> Threads.join(thread, limit - (System.nanoTime() - start)));
    }

    /** Spares the common pool's threads, which may be in this group and would take the interruption to another's task. */
    void interruptOwn() {
        threads().forEach(Thread::interrupt);
    }

    /** Waits until none of these threads is in a task or has one due, and the common pool has no work. */
    void awaitIdle(long limit) {
        long start = System.nanoTime();
        while (!(threads().stream().allMatch(SharedThreads::isIdle)
                        && ForkJoinPool.commonPool().isQuiescent())
                && System.nanoTime() - start < limit) {
            LockSupport.parkNanos(Times.INTERVAL);
        }
    }

    /** Tells whether a thread has yet to act on an interruption. An idle pool's thread has, and has gone back to wait. */
    boolean mayYetEnd() {
        return threads().stream().anyMatch(thread -> thread.isInterrupted() || isBusy(thread));
    }

    /** A thread that waits for a socket or a process counts as runnable, so its stack has to tell. */
    static boolean isBusy(Thread thread) {
        Thread.State state = thread.getState();
        if (state != Thread.State.RUNNABLE) {
            return state == Thread.State.BLOCKED;
        }
        StackTraceElement[] stack = thread.getStackTrace();
        return stack.length == 0
                || !stack[0].isNativeMethod()
                || !(stack[0].getClassName().startsWith("sun.nio.ch.")
                        || stack[0].getMethodName().matches("readBytes|waitFor.*|poll.*"));
    }

    List<Thread> threads() {
        return listOf(this).filter(thread -> !isOfCommonPool(thread)).toList();
    }

    /** Returns the threads of the JVM's shared pools: the common pool's, and if asked those that carry virtual threads. */
    static List<Thread> shared(boolean carriers) {
        return all().filter(thread -> isOfCommonPool(thread)
                        || (carriers && thread.getClass().getName().equals("jdk.internal.misc.CarrierThread")))
                .toList();
    }

    static Stream<Thread> all() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        return listOf(root);
    }

    private static boolean isOfCommonPool(Thread thread) {
        return thread instanceof ForkJoinWorkerThread worker
                && ForkJoinPool.commonPool().equals(worker.getPool());
    }

    private static Stream<Thread> listOf(ThreadGroup group) {
        Thread[] threads = new Thread[2 * group.activeCount() + 1];
        return Arrays.stream(threads, 0, group.enumerate(threads));
    }
}
