package dev.whirled.junit.internal.terminal.program;

import java.util.List;

/** Finds out what a program and its tty are doing. */
public interface Probe {
    Activity activity();

    /** Returns the activity between two keys of a text, for a probe whose usual answer would hold up each key. */
    default Activity activityBetweenKeys() {
        return activity();
    }

    /** Tells whether a key that was sent has not been read. */
    boolean hasUnreadInput();

    /** Tells whether the tty is known to hold back what is typed until Enter. */
    boolean takesLines();

    /** Tells whether the tty may show what is typed, with no part of the program's in it. */
    boolean mayEcho();

    /** Names the settings of the tty that a program that has ended has not put back, as far as they are known. */
    default List<String> modesLeftOn() {
        return List.of();
    }
}
