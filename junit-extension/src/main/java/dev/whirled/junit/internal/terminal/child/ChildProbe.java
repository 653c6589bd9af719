package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.terminal.program.Probe;

/** A probe of a child process. It is told of the bytes that pass, since those on their way are no sign that it is idle. */
interface ChildProbe extends Probe {
    /** Is told that keys are about to be written. */
    void beforeKeys();

    /** Is told that they have been. */
    void afterKeys();

    /** Waits, if it can, until there is output to read or the child has ended. */
    default void beforeOutput() {}

    /** Is told that what was read is on the screen. */
    default void afterOutput() {}

    /** Is told that the child has ended. */
    default void close() {}
}
