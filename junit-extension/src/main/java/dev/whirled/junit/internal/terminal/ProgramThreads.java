package dev.whirled.junit.internal.terminal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** The threads of one program, including those that it starts, and the first exception that any of them throws. */
final class ProgramThreads extends ThreadGroup {
    private final AtomicReference<@Nullable Throwable> failure;
    private volatile boolean stopping;

    ProgramThreads(AtomicReference<@Nullable Throwable> failure) {
        super("whirled-program");
        this.failure = failure;
    }

    /** Waits for a thread even if the test was interrupted, since cleaning up must finish. Tells whether it ended. */
    static boolean join(Thread thread, Duration limit) {
        boolean interrupted = Thread.interrupted();
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, limit.toNanos());
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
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
        if (!stopping) {
            failure.compareAndSet(null, thrown);
        }
    }

    /** What a program throws because it is being stopped is not its fault. */
    void ignoreFailures() {
        stopping = true;
    }

    boolean joinAll(Duration limit) {
        long start = System.nanoTime();
        return threads().stream().allMatch(thread -> join(thread, limit.minusNanos(System.nanoTime() - start)));
    }

    /** Tells whether a thread has yet to act on an interruption. An idle pool's thread has, and has gone back to wait. */
    boolean mayYetEnd() {
        return threads().stream().anyMatch(thread -> thread.isInterrupted() || isBusy(thread));
    }

    boolean isAnyBusyBut(@Nullable Thread excepted) {
        return threads().stream().anyMatch(thread -> !thread.equals(excepted) && isBusy(thread));
    }

    /** A thread that waits for a socket or a process counts as runnable, so its stack has to tell. */
    private static boolean isBusy(Thread thread) {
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

    private List<Thread> threads() {
        Thread[] threads = new Thread[2 * activeCount() + 1];
        return Arrays.asList(threads).subList(0, enumerate(threads));
    }
}
