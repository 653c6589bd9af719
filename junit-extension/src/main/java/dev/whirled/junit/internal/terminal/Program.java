package dev.whirled.junit.internal.terminal;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What runs on a virtual terminal. */
interface Program {
    void send(String keys);

    /** Sends a report of the mouse, which need not be UTF-8. */
    void sendReport(byte[] report);

    /** Passes on that the screen has a new size, and tells whether the program may answer that. */
    boolean resized();

    Probe probe();

    /** Returns the exit code, once the program has ended and its output is on the screen. */
    OptionalInt exitCode();

    /** Tells that nothing of it is left that could change the screen. */
    boolean isGone();

    /** Returns the first exception that it threw, and only once. */
    @Nullable
    Throwable takeFailure();

    /** Returns a sentence on why it may have ended early, or nothing. */
    String suspicion();

    /** Stops it and all that it started. */
    void stop();
}
