package dev.whirled.junit.internal.terminal.wait;

import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import dev.whirled.screen.Screen;
import org.jspecify.annotations.Nullable;

/** What the test last did to the program, and what is needed to tell whether the program has answered. */
final class Action {
    final Look before;
    /** How many rows had scrolled off when the test's call began, which may have been several keys ago. */
    long scrolledRows;

    Look beforeLastKey;
    /** The keys so far, and where the last of them starts. */
    final StringBuilder keys = new StringBuilder();

    int lastKeyAt;
    long time;
    /** The terminal's count of bytes, with those that the tty will echo. */
    long bytesWithoutAnswer;
    /** Whether programs answer it only when a timer has run out, as they do Escape, a click or a new size. */
    boolean answeredLate;
    /** The screen on which a check has since passed, which shows that the program has dealt with the action. */
    @Nullable
    Screen confirmed;

    Action(Look before, long time) {
        this.before = before;
        this.beforeLastKey = before;
        this.scrolledRows = before.scrolledRows();
        this.bytesWithoutAnswer = before.bytes();
        this.time = time;
    }

    void noteKey(String key, int echoedBytes, Look look, long now) {
        beforeLastKey = look;
        lastKeyAt = keys.length();
        keys.append(key);
        time = now;
        bytesWithoutAnswer += echoedBytes;
        answeredLate = false;
    }
}
