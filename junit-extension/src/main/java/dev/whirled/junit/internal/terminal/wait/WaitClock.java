package dev.whirled.junit.internal.terminal.wait;

import java.util.concurrent.locks.LockSupport;

/** The time as a wait sees it, in nanoseconds. A test of the waits brings its own. */
public interface WaitClock {
    WaitClock SYSTEM = new WaitClock() {
        @Override
        public long now() {
            return System.nanoTime();
        }

        @Override
        public void sleep(long time) {
            LockSupport.parkNanos(time);
        }
    };

    long now();

    /** May return early. */
    void sleep(long time);
}
