package dev.whirled.junit.internal.terminal;

/** Finds out what a program and its tty are doing. */
interface Probe {
    Activity activity();

    /** Tells whether a key that was sent has not been read. */
    boolean hasUnreadInput();

    /** Tells whether the program is known to be computing. */
    default boolean isComputing() {
        return activity() == Activity.BUSY;
    }

    /** Tells whether a program that is found calm has no work in hand, and can only be woken by a key or a timer. */
    default boolean seesAllWork() {
        return false;
    }

    /** Tells whether the tty is known to hold back what is typed until Enter. */
    boolean takesLines();

    /** Tells whether the tty may show what is typed, with no part of the program's in it. */
    boolean mayEcho();
}
