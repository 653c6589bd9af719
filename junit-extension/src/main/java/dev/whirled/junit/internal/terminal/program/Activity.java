package dev.whirled.junit.internal.terminal.program;

/** What a program is doing at one instant. */
public enum Activity {
    /** Nobody has asked. */
    UNKNOWN,
    /** It computes, or bytes are on their way to it or from it. */
    BUSY,
    /** It sleeps with keys unread. */
    UNREAD,
    /** It sleeps, and does not read its input. */
    ASLEEP,
    /** It is in a read with a time limit, whose end it may act on, as after Escape. */
    TIMED_READ,
    /** It sleeps and may take a key, but a timer or another thread may wake it too. */
    LISTENING,
    /** Its main thread waits for a key, and the others sleep. */
    READING,
    /** It waits for a key, and has nothing else that could wake it. */
    ONLY_READING,
    /** Nothing of it is left that could change the screen. */
    ENDED;

    public boolean isIdle() {
        return compareTo(UNREAD) >= 0;
    }

    public boolean takesKeys() {
        return compareTo(TIMED_READ) >= 0;
    }
}
