package dev.whirled.junit.internal.capture;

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

    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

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
        if (holds > 0 && --holds == 0 && beforeRun != null && Claims.open().isEmpty()) {
            beforeRun.restore();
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
