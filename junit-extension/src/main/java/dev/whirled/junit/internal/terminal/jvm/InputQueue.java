package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The bytes that a program has yet to read, and who is waiting for more. It shares the screen's monitor. */
final class InputQueue {
    static final int END = -1;
    static final int EXPIRED = -2;

    private static final int ESC = 0x1b;
    /** Marks a byte as part of the answer to a query. */
    private static final int REPLY = 0x100;
    /** A program that asks and never reads gets no more answers than this many bytes. */
    private static final int MAX_UNREAD = 1 << 16;
    /** JLine waits for a key in slices of this length. */
    private static final long POLL_MILLIS = 100;

    /** A program that finds no key this often in a row is polling. Buffered readers look once or twice after a read. */
    private static final int POLLING = 4;
    /** A program that reads the end of its input this often is going round in a loop. */
    private static final int SPINNING = 1000;

    private final SharedScreen lock;
    private final Deque<Integer> bytes = new ArrayDeque<>();
    /** The threads that wait for a key, each with the last event it has seen. */
    private final Map<Thread, Long> blocked = new HashMap<>();

    private long events;
    private int emptyLooks;
    private @Nullable Thread lastReader;
    private long endsRead;
    private boolean mayAwaitRest;
    private boolean expiredSinceInput;
    private boolean hungUp;

    InputQueue(SharedScreen lock) {
        this.lock = lock;
    }

    /** Adds a byte, or {@link #END} for one read to see the end of input. */
    void add(int value) {
        synchronized (lock) {
            bytes.add(value);
            wake();
        }
    }

    void addReply(String reply) {
        synchronized (lock) {
            if (bytes.size() < MAX_UNREAD) {
                reply.chars().forEach(c -> add(c | REPLY));
            }
        }
    }

    void clear() {
        synchronized (lock) {
            bytes.clear();
        }
    }

    /** Makes every read see the end of input, or undoes that. */
    void hangUp(boolean hungUp) {
        synchronized (lock) {
            this.hungUp = hungUp;
            endsRead = 0;
            bytes.clear();
            wake();
        }
    }

    /** A program that polls may act on a signal only when its timed read has run out. */
    void noteSignal() {
        synchronized (lock) {
            mayAwaitRest = true;
            expiredSinceInput = false;
            wake();
        }
    }

    /** Makes waiting threads count as busy until they have run again. */
    private void wake() {
        events++;
        lock.notifyAll();
    }

    /** Returns how many bytes can be read before the queue is empty or ends. */
    int available() {
        synchronized (lock) {
            lastReader = Thread.currentThread();
            emptyLooks = Math.min(POLLING, emptyLooks + 1);
            return (int)
                    bytes.stream().limit(1024).takeWhile(value -> value != END).count();
        }
    }

    boolean hasByte() {
        synchronized (lock) {
            return !bytes.isEmpty() && bytes.element() != END;
        }
    }

    boolean isEmpty() {
        synchronized (lock) {
            return bytes.isEmpty();
        }
    }

    /** Returns what a program's dealings with its input say of it, if none of its other threads is busy. */
    Activity activity(Thread main) {
        synchronized (lock) {
            if (!blocked.isEmpty()
                    && (!bytes.isEmpty() || blocked.values().stream().anyMatch(this::isOutdated))) {
                return Activity.BUSY;
            } else if (blocked.containsValue(-1L)) {
                return Activity.TIMED_READ;
            } else if (!bytes.isEmpty()) {
                return Activity.UNREAD;
            } else if (blocked.containsKey(main)) {
                return Activity.READING;
            }
            return emptyLooks >= POLLING || !blocked.isEmpty() ? Activity.LISTENING : Activity.ASLEEP;
        }
    }

    /** Returns the thread that last looked at the input, if any has since {@link #forgetReads}. */
    @Nullable
    Thread lastReader() {
        synchronized (lock) {
            return lastReader;
        }
    }

    void forgetReads() {
        synchronized (lock) {
            lastReader = null;
            emptyLooks = 0;
        }
    }

    boolean isSpinningOnEnd() {
        synchronized (lock) {
            return endsRead >= SPINNING;
        }
    }

    /** Returns a byte, {@link #END} or {@link #EXPIRED}. A timeout of 0 never expires. */
    int read(long timeoutMillis, boolean peek) throws InterruptedIOException {
        synchronized (lock) {
            lastReader = Thread.currentThread();
            if (!await(timeoutMillis)) {
                emptyLooks = POLLING;
                expiredSinceInput = true;
                return EXPIRED;
            } else if (hungUp && bytes.isEmpty()) {
                endsRead++;
                return END;
            }
            int value = peek ? bytes.element() : bytes.remove();
            mayAwaitRest = value == ESC || value >= REPLY;
            expiredSinceInput = false;
            emptyLooks = 0;
            return value == END ? END : value & 0xff;
        }
    }

    private boolean isOutdated(long seen) {
        return seen >= 0 && seen != events;
    }

    /**
     * A timed read is not always a wait for the user. After Escape or an answer it may be for the rest of a sequence,
     * and a long one may be a pause, as when JLine shows a matching bracket. Those count once one has run out.
     */
    private boolean await(long timeoutMillis) throws InterruptedIOException {
        boolean timed = timeoutMillis > 0;
        boolean deciding = timed && !expiredSinceInput && (mayAwaitRest || timeoutMillis > POLL_MILLIS);
        long start = System.nanoTime();
        try {
            while (bytes.isEmpty() && !hungUp) {
                long left = timed
                        ? TimeUnit.MILLISECONDS.toNanos(timeoutMillis) - (System.nanoTime() - start)
                        : Long.MAX_VALUE;
                if (left <= 0) {
                    return false;
                }
                // A signal during this read makes it one whose end counts.
                deciding |= timed && !expiredSinceInput && mayAwaitRest;
                blocked.put(Thread.currentThread(), deciding ? -1 : events);
                TimeUnit.NANOSECONDS.timedWait(lock, left);
            }
            return true;
        } catch (InterruptedException e) {
            throw new InterruptedIOException("Interrupted while waiting for a key");
        } finally {
            blocked.remove(Thread.currentThread());
        }
    }
}
