package dev.whirled.junit.internal.terminal;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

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

    private final SharedScreen lock;
    private final Deque<Integer> bytes = new ArrayDeque<>();
    /** The threads that wait for a key, each with the last event it has seen. */
    private final Map<Thread, Long> blocked = new HashMap<>();

    private long events;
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
            bytes.clear();
            wake();
        }
    }

    /** Makes waiting threads count as busy until they have run again, as they must after a signal. */
    void wake() {
        synchronized (lock) {
            events++;
            lock.noteActivity();
        }
    }

    /** Returns how many bytes can be read before the queue is empty or ends. */
    int available() {
        synchronized (lock) {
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

    /** Tells whether a thread has taken in all that was sent and waits for a key. */
    boolean isBlocking(Thread thread) {
        synchronized (lock) {
            return bytes.isEmpty() && blocked.getOrDefault(thread, -1L) == events;
        }
    }

    /** Tells whether a thread is in a timed read whose end it will act on. */
    boolean isDeciding() {
        synchronized (lock) {
            return blocked.containsValue(-1L);
        }
    }

    /** Returns a byte, {@link #END} or {@link #EXPIRED}. A timeout of 0 never expires. */
    int read(long timeoutMillis, boolean peek) throws InterruptedIOException {
        synchronized (lock) {
            if (!await(timeoutMillis)) {
                expiredSinceInput = true;
                return EXPIRED;
            } else if (hungUp) {
                return END;
            }
            int value = peek ? bytes.element() : bytes.remove();
            mayAwaitRest = value == ESC || value >= REPLY;
            expiredSinceInput = false;
            lock.noteActivity();
            return value == END ? END : value & 0xff;
        }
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
                Long seen = deciding ? -1 : events;
                if (!seen.equals(blocked.put(Thread.currentThread(), seen))) {
                    lock.notifyAll();
                }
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
