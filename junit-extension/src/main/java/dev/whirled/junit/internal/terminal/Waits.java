package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.terminal.Patience.Ending;
import dev.whirled.junit.internal.terminal.Rest.Purpose;
import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import dev.whirled.screen.Screen;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The ways in which a test waits for a program. Each fails at once if the program has thrown. */
public final class Waits {
    private static final Duration FOR_LAST_KEY = Duration.ofSeconds(3);

    private final Watch watch;

    Waits(Watch watch) {
        this.watch = watch;
    }

    /** Returns the screen that met a condition. */
    public Screen until(String description, Predicate<Screen> condition) {
        return until(description, Look::screen, condition);
    }

    /** Waits for a condition on the screen together with the rows that have scrolled off it since the last action. */
    public void untilPrinted(String description, Predicate<Screen> condition) {
        long from = watch.action.scrolledRows;
        until(
                description,
                look -> look.scrolledRows() == from
                        ? look.screen()
                        : watch.screen.read(state -> state.withScrollback(from)),
                condition);
    }

    /** Returns the masked screen for a snapshot: the one that passes, or else the one that stands still. */
    public Screen forSnapshot(UnaryOperator<Screen> masks, Predicate<Screen> passes) {
        Duration limit = watch.checkLimit();
        Patience patience = new Patience(watch, masks, passes, watch.stillTime, limit);
        Patience.Result result = patience.await();
        if (result.ending() == Ending.MOVING) {
            throw watch.timedOut(
                    limit,
                    "the screen to equal its golden file or to stand still, but " + patience.describeMotion()
                            + " kept changing. Cover a spinner or a clock with snapshot.mask(...)");
        } else if (result.ending() == Ending.COMPUTING) {
            throw patience.stillComputing();
        }
        return result.screen();
    }

    /** Returns the screen for an assertion: the one that passes, or else the last. */
    public Screen forAssertion(Predicate<Screen> passes) {
        return new Patience(watch, UnaryOperator.identity(), passes, watch.stillTime, watch.checkLimit())
                .await()
                .screen();
    }

    public void untilStill(Duration period) {
        Duration limit = watch.limitFor(Watch.positive("still time", period));
        Patience patience = new Patience(watch, UnaryOperator.identity(), screen -> false, period, limit);
        if (patience.await().ending() == Ending.MOVING) {
            throw watch.timedOut(
                    limit,
                    "the screen to stand still for " + Watch.seconds(period) + ", but " + patience.describeMotion()
                            + " kept changing");
        }
    }

    public void untilIdle() {
        if (watch.poll(watch.timeout, new Rest(watch, Purpose.IDLE)::look) == null) {
            throw watch.timedOut("the program to wait for input or go quiet");
        }
    }

    public void untilQuiet(Duration period) {
        Watch.positive("quiet period", period);
        SharedScreen screen = watch.screen;
        screen.noteActivity();
        if (watch.poll(watch.timeout.plus(period), () -> screen.quietTime().compareTo(period) >= 0 ? period : null)
                == null) {
            throw watch.timedOut("the program to print nothing for " + Watch.seconds(period)
                    + ". For one that keeps redrawing the same picture, use awaitStill");
        }
    }

    /** Returns the screen once the program is idle or keeps drawing, or else as it stands after the time-out. */
    public Screen screen() {
        return settle().screen();
    }

    public Screen transcript() {
        settle();
        return watch.screen.transcript();
    }

    /** Gives the program the time to throw over its last key. */
    void settleBeforeEnd() {
        watch.poll(FOR_LAST_KEY, new Rest(watch, Purpose.KEY)::look);
    }

    /** Lets the program get ready for an action. After a check has passed, it is. */
    void settleBeforeAction() {
        if (!watch.action.isConfirmed() || watch.action.awaitsLateAnswer(watch.motion)) {
            Look atRest = watch.poll(watch.timeout, new Rest(watch, Purpose.KEY)::look);
            watch.tireless |= atRest == null;
        }
        watch.checkFailure();
    }

    /** Lets the program finish with a line of a long text: a moment in which it does not compute will do. */
    void settleBeforeLine() {
        Probe probe = watch.program.probe();
        if (!watch.tireless) {
            watch.tireless = watch.poll(
                            watch.timeout,
                            () -> watch.program.isGone() || probe.activity().isCalm() ? probe : null)
                    == null;
        }
        watch.checkFailure();
    }

    int untilExit() {
        Integer code = watch.poll(watch.timeout, () -> {
            OptionalInt exitCode = watch.program.exitCode();
            return exitCode.isPresent() ? exitCode.getAsInt() : null;
        });
        if (code == null) {
            throw watch.timedOut("the program to end");
        }
        return code;
    }

    private Look settle() {
        Rest rest = new Rest(watch, Purpose.SCREEN);
        Look settled = watch.poll(watch.timeout, rest::look);
        Look look = settled == null ? watch.look() : settled;
        if (look.midFrame() && settled == null && !rest.hasMoved()) {
            throw watch.unfinishedFrame(watch.timeout);
        }
        return look;
    }

    private Screen until(String description, Function<Look, Screen> view, Predicate<Screen> condition) {
        Look first = watch.look();
        // A frame that is being drawn as the wait begins is about to replace the one that shows.
        Screen outdated = first.midFrame() ? first.screen() : null;
        long[] checked = {-1};
        Screen met = watch.poll(watch.timeout, () -> {
            boolean gone = watch.program.isGone();
            Look look = watch.look();
            boolean fresh = look.version() != checked[0]
                    && !(look.midFrame() && look.screen().equals(outdated));
            checked[0] = look.version();
            if ((fresh || gone) && condition.test(view.apply(look))) {
                return look.screen();
            } else if (gone) {
                throw watch.ended("while the test was waiting for " + description + droppedRows());
            }
            return null;
        });
        Look last = watch.look();
        if (met == null && !condition.test(view.apply(last))) {
            throw watch.timedOut(description + droppedRows());
        }
        return met == null ? last.screen() : met;
    }

    private String droppedRows() {
        return watch.screen.read(TerminalState::forgottenRows) > watch.action.scrolledRows
                ? " (it has printed more rows than the terminal keeps)"
                : "";
    }
}
