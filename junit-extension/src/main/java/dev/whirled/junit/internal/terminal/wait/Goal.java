package dev.whirled.junit.internal.terminal.wait;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import dev.whirled.screen.Screen;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What a wait is for: one rule on the {@link History}. Every wait also ends when the program is gone. */
final class Goal {
    private final Predicate<History> rule;
    private Function<Probe, Activity> measure = Probe::activity;
    private UnaryOperator<Screen> masks = UnaryOperator.identity();
    private BiPredicate<Look, Screen> check = (look, screen) -> false;

    private Goal(Predicate<History> rule) {
        this.rule = rule;
    }

    /** A condition holds, whatever the program is doing. */
    static Goal shows(Predicate<Look> condition) {
        return new Goal(history -> history.passes)
                .checking((look, screen) -> condition.test(look))
                .withoutProbe();
    }

    static Goal exit() {
        return new Goal(history -> history.last.exitCode() != null).withoutProbe();
    }

    static Goal silence(long time) {
        return new Goal(history -> history.silentFor >= time).withoutProbe();
    }

    static Goal still(long time) {
        return new Goal(history -> history.standsStill(time));
    }

    /** Time has passed, or nothing can happen without a key. */
    static Goal pause(long time) {
        return new Goal(history -> history.elapsed >= time || history.isOnlyReading());
    }

    /** The screen passes and the program has reacted to the last action, or the screen is final. */
    static Goal check(Predicate<Screen> passes, long still) {
        return new Goal(history -> (history.passes && history.showsLatestFrame() && hasReacted(history))
                        || isFinal(history, still))
                .checking((look, screen) -> passes.test(screen));
    }

    /** The program has ended and the screen passes or is final, or the program is not going to end without a key. */
    static Goal checkAtExit(Predicate<Screen> passes, long still) {
        Goal check = check(passes, still);
        return new Goal(history -> history.last.exitCode() != null
                        ? check.isReached(history)
                        : history.isOnlyReading() && history.standsStill(still))
                .checking(check.check);
    }

    /** Nothing more will be drawn without a key, or the screen has passed for the whole still time. */
    static Goal absence(Predicate<Screen> passes, long still) {
        return new Goal(history -> isFinal(history, still)
                        || (history.passes && history.isOnlyReading())
                        || (history.passingFor >= still && history.showsLatestFrame()))
                .checking((look, screen) -> passes.test(screen));
    }

    /** The program is idle with a whole frame, or has been animated for as long as it may be. */
    static Goal idle(long longestAnimation) {
        return new Goal(history -> !history.mayAnswerLate()
                && ((isIdle(history) && !history.last.look().midFrame() && !history.isStarting())
                        || (history.isAnimated() && history.elapsed >= longestAnimation)));
    }

    /** The program is ready for an action: it is idle, or it is one that never is. */
    static Goal ready(long timeout) {
        return new Goal(history -> isReady(history, timeout));
    }

    /**
     * The program is ready for keys. A tty that takes lines would echo them at once, even a password that comes before its
     * prompt. So there the program must be reading, or have stood still without.
     */
    static Goal readyForKeys(BooleanSupplier takesLines, long still, long timeout) {
        return new Goal(history -> {
            if (history.typesAhead || history.last.activity().takesKeys() || history.last.unread()) {
                return isReady(history, timeout);
            } else if (takesLines.getAsBoolean()) {
                return isFinal(history, still);
            }
            return history.isStarting() ? history.standsStill(still) : isReady(history, timeout);
        });
    }

    /** The program has read the last key, and has stopped computing if it ever does. */
    static Goal keyTaken(long timeout) {
        Goal goal = new Goal(history -> history.last.unread()
                ? ignoresKeys(history, timeout)
                : history.last.activity().isIdle() || history.busyFor >= Times.GRACE);
        goal.measure = Probe::activityBetweenKeys;
        return goal;
    }

    Goal masked(UnaryOperator<Screen> masks) {
        this.masks = masks;
        return this;
    }

    boolean isReached(History history) {
        return history.last.activity() == Activity.ENDED || rule.test(history);
    }

    Activity measure(Probe probe) {
        return measure.apply(probe);
    }

    Screen view(Screen screen) {
        return masks.apply(screen);
    }

    boolean passes(Look look, Screen viewed) {
        return check.test(look, viewed);
    }

    private Goal checking(BiPredicate<Look, Screen> check) {
        this.check = check;
        return this;
    }

    private Goal withoutProbe() {
        measure = probe -> Activity.UNKNOWN;
        return this;
    }

    private static boolean isFinal(History history, long still) {
        return history.standsStill(still) && !history.isStarting();
    }

    /** A screen that passes proves nothing while it is the one from before the action, or the start of an answer. */
    private static boolean hasReacted(History history) {
        return history.isOnlyReading()
                || history.last.look().screen().equals(history.action.confirmed)
                || (!history.last.unread()
                        && (history.last.activity().isIdle() || history.unchangedFor >= Times.GRACE)
                        && history.hasAnswered());
    }

    private static boolean isIdle(History history) {
        return switch (history.last.activity()) {
            case UNKNOWN, BUSY -> false;
            case UNREAD -> history.unreadIdleFor >= Times.LATE;
            case ASLEEP, TIMED_READ, LISTENING -> history.quietFor >= Times.QUIET || history.stillFor >= Times.GRACE;
            case READING, ONLY_READING, ENDED -> true;
        };
    }

    private static boolean isReady(History history, long timeout) {
        if (history.mayAnswerLate()) {
            return false;
        } else if (history.last.unread()) {
            return ignoresKeys(history, timeout);
        }
        return history.action.confirmed != null
                || isIdle(history)
                || history.isAnimated()
                || (history.busyFor >= timeout && history.elapsed >= Times.QUIET);
    }

    /** The next key would merge with one that is unread, so the test types ahead only of a program that does not read. */
    private static boolean ignoresKeys(History history, long timeout) {
        return history.unreadIdleFor >= Times.LATE
                || history.unreadFor >= (history.drawingFor >= Times.GRACE ? Times.LATE : timeout);
    }
}
