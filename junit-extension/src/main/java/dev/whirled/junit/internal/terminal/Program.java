package dev.whirled.junit.internal.terminal;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What runs on a virtual terminal. */
interface Program {
    void send(String keys);

    /** Passes on that the screen has a new size. */
    void resized();

    /** Tells that the program is known to have dealt with all its input and to be waiting for more. */
    boolean isBlockedOnInput();

    /** Tells whether some of what was sent is known not to have been read. */
    boolean hasUnreadInput();

    /** Tells whether it is computing at this instant. */
    boolean isBusy();

    /** Returns the exit code, once the program has ended and its output is on the screen. */
    OptionalInt exitCode();

    /** Tells that nothing of it is left that could change the screen. */
    boolean isGone();

    /** Returns the first exception that it threw, and only once. */
    @Nullable
    Throwable takeFailure();

    /** Stops it and all that it started. */
    void stop();
}
