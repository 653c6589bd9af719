package dev.whirled.junit.internal.terminal.program;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What runs on a virtual terminal. */
public interface Program {
    String TERM = "xterm-256color";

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

    /** Returns the first exception that it threw in this JVM, and only once. */
    default @Nullable Throwable takeFailure() {
        return null;
    }

    /** Returns the line with which a child JVM has reported an uncaught exception, if it has. */
    default @Nullable String reportedException() {
        return null;
    }

    /** Returns a sentence on why it may have seen the end of its input, or nothing. */
    default String hintOnEndOfInput() {
        return "";
    }

    /** Stops it and all that it started. */
    void stop();
}
