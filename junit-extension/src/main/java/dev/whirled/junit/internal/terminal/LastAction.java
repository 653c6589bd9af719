package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import java.time.Duration;

/** What the test last did to the program, and what is needed to tell whether the program has answered. */
final class LastAction {
    /** Longer than the second for which curses waits for the rest of a sequence. */
    private static final Duration FOR_LATE_ANSWER = Duration.ofMillis(1200);

    final Look before;

    /** How many rows had scrolled off when the test's call began, which may have been several keys ago. */
    long scrolledRows;
    /** The number of the picture on which a check has since passed, which shows that the program has dealt with it. */
    private long confirmedPicture = -1;

    private long time = System.nanoTime();
    /** The terminal's count of bytes, with those that the tty will echo. */
    private long bytesWithoutAnswer;

    private long newsWithoutAnswer = -1;

    LastAction(Look before, long bytesWritten) {
        this.before = before;
        this.scrolledRows = before.scrolledRows();
        this.bytesWithoutAnswer = bytesWritten;
    }

    void noteKey(int echoedBytes) {
        time = System.nanoTime();
        bytesWithoutAnswer += echoedBytes;
        newsWithoutAnswer = -1;
        confirmedPicture = -1;
    }

    /** Notes that programs answer this only when a timer of theirs has run out, as they do Escape, a click or a new size. */
    void expectLateAnswer(long newsBefore) {
        newsWithoutAnswer = newsBefore;
    }

    boolean awaitsLateAnswer(Motion motion) {
        return newsWithoutAnswer == motion.news() && age().compareTo(FOR_LATE_ANSWER) < 0;
    }

    void confirm(Motion motion) {
        confirmedPicture = motion.pictures();
    }

    boolean isConfirmed() {
        return confirmedPicture >= 0;
    }

    boolean isConfirmedAsItShows(Motion motion) {
        return confirmedPicture == motion.pictures();
    }

    /** Tells whether more has been printed than the echo. */
    boolean hasOutput(SharedScreen screen) {
        return screen.bytesWritten() > bytesWithoutAnswer;
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - time);
    }
}
