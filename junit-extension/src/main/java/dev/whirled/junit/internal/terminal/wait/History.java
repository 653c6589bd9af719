package dev.whirled.junit.internal.terminal.wait;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of the wait: what the samples of one program add up to. It reads no clock and touches no program.
 *
 * <p>Idle time is the time in which the program did not compute. On a busy machine, the wall clock cannot tell a program
 * that is done from one that has not had its turn.
 */
final class History {
    private final Screen beforeProgram;

    Action action;
    Sample last;

    // These hold from one wait to the next.
    /** Whether the program has drawn something or has read its input. */
    private boolean started;
    /** Whether the test has given up waiting for the program to read, until it is seen to. */
    boolean typesAhead;
    /** The time since the program was last idle. */
    long busyFor;
    /** The time for which a key has been unread, and the idle part of that. */
    long unreadFor;

    long unreadIdleFor;
    /** The length of the present run of output, which a quiet time ends. */
    long drawingFor;

    // These start anew with each wait.
    Goal goal = Goal.exit();
    /** The screen as the goal sees it, and whether that passes. */
    Screen shown;

    boolean passes;
    long elapsed;
    /** The time since the last output, and the idle part of that. */
    long silentFor;

    long quietFor;
    /** The time since the picture last changed. */
    long unchangedFor;
    /** The idle time in which the picture was the same. What shows while the program computes may be half drawn. */
    long stillFor;
    /** The time for which the screen has passed, but for that in which the program computed in silence. */
    long passingFor;
    /** When each row last changed. */
    final Map<Integer, Long> rowsChangedAt = new TreeMap<>();

    private @Nullable Screen idlePicture;
    private boolean firstSample;

    History(Look look, long time) {
        beforeProgram = look.screen().withoutCursor();
        shown = look.screen();
        action = new Action(look, time);
        last = new Sample(time, look, Activity.UNKNOWN, false, null);
    }

    void begin(Goal next) {
        goal = next;
        firstSample = true;
        idlePicture = null;
        elapsed = silentFor = quietFor = unchangedFor = stillFor = passingFor = 0;
        rowsChangedAt.clear();
    }

    void add(Sample sample) {
        long passed = firstSample ? 0 : sample.time() - last.time();
        long seen = Math.min(passed, Times.LONGEST_SAMPLE);
        boolean printed = sample.look().version() != last.look().version();
        boolean keyTaken = last.activity() == Activity.UNREAD && !sample.unread();
        last = sample;
        elapsed += passed;
        unchangedFor += passed;

        Activity activity = sample.activity();
        long idle = activity.isIdle() ? seen : 0;
        if (activity != Activity.UNKNOWN) {
            busyFor = activity.isIdle() ? 0 : busyFor + passed;
            unreadFor = sample.unread() ? unreadFor + passed : 0;
            unreadIdleFor = sample.unread() ? unreadIdleFor + idle : 0;
            typesAhead &= !activity.takesKeys();
        }

        silentFor += passed;
        quietFor += idle;
        if (quietFor >= Times.QUIET || silentFor >= Times.GRACE) {
            drawingFor = 0;
        } else if (printed) {
            drawingFor += silentFor;
        }
        silentFor = printed ? 0 : silentFor;
        quietFor = printed || keyTaken ? 0 : quietFor;

        passingFor += silentFor < Times.QUIET ? seen : idle;
        if (printed || firstSample) {
            see(sample.look());
        }
        started = started || activity.takesKeys() || (printed && hasDrawn());
        passingFor = passes && started && !keyTaken ? passingFor : 0;
        if (activity.isIdle()) {
            stillFor = shown.equals(idlePicture) ? stillFor + idle : 0;
            idlePicture = shown;
        }
        stillFor = keyTaken ? 0 : stillFor;
        firstSample = false;
    }

    /** Tells whether the program has yet to draw or read anything. */
    boolean isStarting() {
        return !started && last.exitCode() == null;
    }

    boolean isOnlyReading() {
        return last.activity() == Activity.ONLY_READING && !last.look().midFrame();
    }

    /** Tells whether the program is idle with a whole frame that has not changed for a time. */
    boolean standsStill(long time) {
        return last.activity().isIdle() && !last.look().midFrame() && stillFor >= time;
    }

    /** Tells whether output keeps coming by itself, as a spinner's does. */
    boolean isAnimated() {
        return drawingFor >= Times.GRACE && elapsed - silentFor >= Times.QUIET;
    }

    /** Tells whether no frame is about to replace the one that shows, unless the program is always drawing the next. */
    boolean showsLatestFrame() {
        return !last.look().midFrame() || isAnimated();
    }

    /** Tells whether the program has answered the last action with more than the tty's echo. */
    boolean hasAnswered() {
        Screen before = action.before.screen();
        // A mask's region may lie outside a screen of the earlier size.
        return action.confirmed != null
                || (last.look().bytes() > action.bytesWithoutAnswer
                        && !(isOfOneSize(before, shown) && goal.view(before).equals(shown)));
    }

    /** Tells whether a timer of the program may be about to answer the last action. A spinner's turn is no answer. */
    boolean mayAnswerLate() {
        boolean unanswered = action.answeredLate
                && (drawingFor >= Times.GRACE || last.look().screen().equals(action.before.screen()));
        return last.time() - action.time < Times.LATE
                && last.activity() != Activity.ONLY_READING
                && (unanswered || last.activity() == Activity.TIMED_READ);
    }

    private boolean hasDrawn() {
        Screen now = last.look().screen();
        return !now.withoutCursor().equals(beforeProgram)
                && (isOfOneSize(now, beforeProgram) || !now.toString().isBlank());
    }

    private void see(Look look) {
        Screen next = goal.view(look.screen());
        if (!firstSample && !next.equals(shown)) {
            unchangedFor = 0;
            for (int y = 0; isOfOneSize(next, shown) && y < next.height(); y++) {
                if (!ScreenAccess.cellsOf(next)
                        .row(y)
                        .looksLike(ScreenAccess.cellsOf(shown).row(y))) {
                    rowsChangedAt.put(y, elapsed);
                }
            }
        }
        shown = next;
        passes = goal.passes(look, next);
    }

    private static boolean isOfOneSize(Screen one, Screen other) {
        return one.width() == other.width() && one.height() == other.height();
    }
}
