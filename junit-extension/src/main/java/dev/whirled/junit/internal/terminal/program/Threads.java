package dev.whirled.junit.internal.terminal.program;

import java.util.concurrent.TimeUnit;

/** Waits for threads. */
public final class Threads {
    private Threads() {}

    /** Waits even if the test was interrupted, since cleaning up must finish. Tells whether the thread ended. */
    public static boolean join(Thread thread, long nanos) {
        boolean interrupted = Thread.interrupted();
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
