package dev.whirled.junit.internal.capture;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts switches in place of {@code System.in}, {@code System.out} and {@code System.err}. A switch looks at the calling
 * thread, and is the stream that it replaced to any thread that is under no {@link Redirect}.
 */
public final class StandardStreams {
    private static int holds;
    private static @Nullable StandardStreams beforeRun;

    /** Set on a thread whose output is dropped: whether it has flushed a switch meanwhile. */
    private static final ThreadLocal<@Nullable Boolean> MUTED = new ThreadLocal<>();

    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    /** Code that may fail to read or write. */
    public interface Work<T> {
        T get() throws IOException;
    }

    private StandardStreams() {}

    /**
     * Keeps the switches in place for a whole run of tests. A static field or a logger that takes hold of a stream then
     * gets a switch, whichever test happens to come first.
     */
    public static synchronized void hold() {
        if (holds++ == 0) {
            beforeRun = replace();
        }
    }

    /** Undoes one {@link #hold}. */
    public static synchronized void release() {
        if (holds > 0
                && --holds == 0
                && beforeRun != null
                && StreamOwners.open().isEmpty()) {
            beforeRun.restore();
        }
    }

    /** Runs code, and drops what this thread prints meanwhile. */
    public static <T> T muted(Work<T> work) throws IOException {
        hold();
        MUTED.set(false);
        try {
            return work.get();
        } finally {
            MUTED.remove();
            release();
        }
    }

    /** Returns the stream that the test has given to {@code System.setIn}, or else an empty one. */
    public static synchronized InputStream inputOfTest() {
        InputStream in = System.in;
        // Without a hold since the start of the run, the JVM's own stream is known only by its class.
        boolean isOfJvm =
                (holds > 0 && beforeRun != null) ? in.equals(beforeRun.in) : in.getClass() == BufferedInputStream.class;
        return isOfJvm || in instanceof InputSwitch ? InputStream.nullInputStream() : in;
    }

    /** Tells whether a stream wraps a switch or a virtual terminal, by whether its flush reaches one. */
    static boolean leadsToTheTest(PrintStream stream) {
        MUTED.set(false);
        try {
            stream.flush();
            return Boolean.TRUE.equals(MUTED.get());
        } finally {
            MUTED.remove();
        }
    }

    static boolean isMuted() {
        return MUTED.get() != null;
    }

    public static void noteFlush() {
        if (isMuted()) {
            MUTED.set(true);
        }
    }

    /** Returns the streams as they were. */
    static synchronized StandardStreams replace() {
        StandardStreams before = new StandardStreams();
        System.setIn(before.in instanceof InputSwitch ? before.in : new InputSwitch(before.in));
        System.setOut(before.out instanceof PrintSwitch ? before.out : new PrintSwitch(before.out, false));
        System.setErr(before.err instanceof PrintSwitch ? before.err : new PrintSwitch(before.err, true));
        return before;
    }

    void restore() {
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
    }
}
