package dev.whirled.junit.internal.terminal;

import java.time.Duration;

/** What a program is doing at one instant, from the least at rest to the most. */
enum Activity {
    /** It is computing, or bytes are on their way to it or from it. */
    BUSY(0),
    /** It is in a timed read whose end it will act on, as after Escape. */
    DECIDING(0),
    /** It has shown nothing yet, on a system that does not tell what it is doing. */
    STARTING(3000),
    /** It sleeps with keys unread. One that polls for them may not have had its turn yet. */
    UNREAD(1000),
    /** No thread of it runs. */
    ASLEEP(100),
    /** No thread of it runs, and it takes keys. */
    LISTENING(100),
    /** Its main thread waits for a key, and the others sleep. */
    IDLE(0),
    /** It waits for a key, and has nothing else that could wake. */
    BLOCKED(0);

    /** How long a program must be silent in this state to count as at rest. */
    final Duration quiet;

    Activity(int quietMillis) {
        quiet = Duration.ofMillis(quietMillis);
    }

    boolean isAtLeast(Activity other) {
        return compareTo(other) >= 0;
    }

    boolean isCalm() {
        return isAtLeast(STARTING);
    }
}
