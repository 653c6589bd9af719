package dev.whirled.junit.internal.terminal.wait;

import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import dev.whirled.screen.Screen;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one loop that waits for a program, and the ways in which a test uses it. Each fails if the program has thrown. */
public final class Waits {
    private static final int MOST_ROWS_NAMED = 5;

    private final SharedScreen screen;
    private final WaitClock clock;
    private Program program;
    private History history;
    private long timeout = Times.configuredTimeout();
    private long still = Times.STILL;
    private boolean stillTimeStated;
    private long uses;
    private long lastUsedAt;

    /**
     * The screen that a check ended with.
     *
     * @param exitCode null while the program runs
     */
    public record Result(
            Screen screen, boolean passes, @Nullable Integer exitCode) {}

    public Waits(SharedScreen screen, Program program, WaitClock clock) {
        this.screen = screen;
        this.clock = clock;
        this.program = program;
        this.history = new History(screen.look(), clock.now());
    }

    public void timeout(Duration time) {
        timeout = Times.of("time-out", time);
    }

    public void stillTime(Duration time) {
        still = Times.of("still time", time);
        stillTimeStated = true;
    }

    public Program program() {
        return program;
    }

    /** Turns to a program that has just started on what was a screen. */
    public void watch(Program next, Look before) {
        program = next;
        history = new History(before, clock.now());
        uses++;
    }

    /** Returns a count that grows with each action and each wait. */
    public long uses() {
        return uses;
    }

    public void beginAction(boolean continuesCall) {
        Action earlier = history.action;
        history.action = new Action(screen.look(), clock.now());
        history.action.scrolledRows = continuesCall ? earlier.scrolledRows : history.action.scrolledRows;
        uses++;
    }

    /** Is told of a key that is about to be sent. */
    public void noteKey(String key, int echoedBytes) {
        history.action.noteKey(key, echoedBytes, screen.look(), clock.now());
    }

    /** Notes that programs answer the last action on a timer. */
    public void expectLateAnswer() {
        history.action.answeredLate = true;
    }

    /** Tells whether a check has passed since the last action. */
    public boolean isConfirmed() {
        return history.action.confirmed != null;
    }

    /** Returns the masked screen for a snapshot: the one that passes, or else the final one. */
    public Result forSnapshot(UnaryOperator<Screen> masks, Predicate<Screen> passes, boolean atExit) {
        Goal goal = atExit ? Goal.checkAtExit(passes, still) : Goal.check(passes, still);
        return check(goal.masked(masks), true, "equal its golden file or to stand still");
    }

    /** Returns the screen for an assertion: the one that passes, or else the last. */
    public Result forAssertion(Predicate<Screen> passes) {
        return check(Goal.check(passes, still), false, "pass the check and stand still");
    }

    /** Returns the screen for an assertion that something does not show, which the program must get the time to draw. */
    public Result forAbsence(Predicate<Screen> passes) {
        return check(Goal.absence(passes, still), false, "stay without the text");
    }

    /** Gives a program that may wake by itself a short time after the test's last check. */
    public void lastLook() {
        await(Goal.pause(Math.min(Times.GRACE, still / 2) - (clock.now() - lastUsedAt)), Times.GRACE);
    }

    /** Returns the screen that met a condition. */
    public Screen until(String description, Predicate<Screen> condition) {
        return untilLook(description, look -> condition.test(look.screen()));
    }

    /** Waits for a condition on the screen together with the rows that have scrolled off it since the last action. */
    public void untilPrinted(String description, Predicate<Screen> condition) {
        long from = history.action.scrolledRows;
        untilLook(description, look -> condition.test(withRowsSince(from, look)));
    }

    /** Waits until a text shows more often than it did before the last key, and than that key's echo accounts for. */
    public void untilNew(String description, ToIntFunction<Screen> onScreen, ToIntFunction<String> inKeys) {
        Action action = history.action;
        Look before = action.beforeLastKey;
        String keys = action.keys.toString().replace('\r', '\n');
        int echoed = Math.max(0, inKeys.applyAsInt(keys) - inKeys.applyAsInt(keys.substring(0, action.lastKeyAt)));
        int old = onScreen.applyAsInt(before.screen()) + echoed;
        untilLook(
                description,
                look -> onScreen.applyAsInt(withRowsSince(before.scrolledRows(), look))
                        > (look.clears() == before.clears() ? old : 0));
    }

    public void untilStill(Duration period) {
        long time = Times.of("still time", period);
        if (!await(Goal.still(time), limitFor(time))) {
            checkWholeFrame(time, limitFor(time));
            if (isMoving(time, limitFor(time))) {
                throw timedOut(limitFor(time), "the screen to stand still for " + Times.seconds(time) + motion());
            }
        }
    }

    public void untilQuiet(Duration period) {
        long time = Times.of("quiet period", period);
        if (!await(Goal.silence(time), timeout + time)) {
            throw timedOut(
                    timeout,
                    "the program to print nothing for " + Times.seconds(time)
                            + ". For one that keeps redrawing the same picture, use awaitStill");
        }
    }

    public void untilIdle() {
        if (!await(Goal.idle(Long.MAX_VALUE), timeout) && !(history.isStarting() && history.quietFor > 0)) {
            throw timedOut(timeout, "the program to wait for input or go quiet");
        }
    }

    public int untilExit() {
        await(Goal.exit(), timeout);
        Integer code = history.last.exitCode();
        if (code == null) {
            throw timedOut(timeout, "the program to end");
        }
        return code;
    }

    /** Returns the screen once the program is idle or keeps drawing, or else as it stands after the time-out. */
    public Screen screen() {
        if (!await(Goal.idle(Times.STILL), timeout)) {
            checkWholeFrame(timeout, timeout);
        }
        return history.shown;
    }

    /** Lets the program get ready for an action that it does not read, such as a signal. */
    public void untilReady() {
        await(Goal.ready(timeout), timeout);
    }

    /** Lets the program get ready for keys. */
    public void untilReadyForKeys() {
        Probe probe = program.probe();
        if (isConfirmed() && !history.action.answeredLate && !probe.takesLines()) {
            checkFailure();
        } else {
            await(Goal.readyForKeys(probe::takesLines, still, timeout), timeout);
            history.typesAhead |= !history.last.activity().takesKeys() && probe.takesLines();
        }
    }

    /** Waits between two keys of one action. */
    public void untilKeyTaken() {
        await(Goal.keyTaken(timeout), timeout);
    }

    /** Gives the program the time to throw over its last key. */
    public void beforeStop() {
        history.action.confirmed = null;
        await(Goal.ready(timeout), Times.STILL);
    }

    public long now() {
        return clock.now();
    }

    public void sleepUntil(long time) {
        while (time - clock.now() > 0) {
            sleep(time - clock.now());
        }
    }

    public void checkFailure() {
        Throwable failure = program.takeFailure();
        if (failure != null) {
            throw ScreenFailure.causedBy(
                    "The program threw " + failure + (isEndOfScanner(failure) ? program.hintOnEndOfInput() : ""),
                    screen.look().screen(),
                    failure);
        }
    }

    /** Returns the failure for a program that has ended too soon. */
    public AssertionError ended(String when) {
        checkFailure();
        return ScreenFailure.of(
                "The program ended with exit code " + program.exitCode().orElseThrow() + " " + when,
                screen.look().screen());
    }

    /** Takes samples until they reach a goal, and tells whether they did so in time. */
    private boolean await(Goal goal, long limit) {
        uses++;
        history.begin(goal);
        while (true) {
            Sample sample = sample(goal);
            history.add(sample);
            checkFailure();
            boolean reached = goal.isReached(history);
            if (reached || history.elapsed > limit) {
                lastUsedAt = sample.time();
                return reached;
            }
            // A long wait looks less often, and leaves the program most of a processor.
            long cost = clock.now() - sample.time();
            long longest = Math.max(Times.INTERVAL, Math.min(4 * cost, Times.LONGEST_SAMPLE / 2));
            sleep(Math.min(longest, Times.FIRST_INTERVAL + history.elapsed / 8));
        }
    }

    /** The order matters: an end or an idle state speaks only for a screen that has all the output before it. */
    private Sample sample(Goal goal) {
        long time = clock.now();
        boolean gone = program.isGone();
        OptionalInt exitCode = program.exitCode();
        if (gone) {
            screen.endFrame();
        }
        Activity activity = gone ? Activity.ENDED : Activity.BUSY;
        Look look = screen.look();
        if (!gone) {
            Activity found = goal.measure(program.probe());
            activity = found.isIdle() && screen.version() != look.version() ? Activity.BUSY : found;
        }
        boolean unread = activity == Activity.UNREAD
                || (activity == Activity.BUSY && program.probe().hasUnreadInput());
        return new Sample(time, look, activity, unread, exitCode.isPresent() ? exitCode.getAsInt() : null);
    }

    private void sleep(long time) {
        clock.sleep(time);
        if (Thread.currentThread().isInterrupted()) {
            throw ScreenFailure.causedBy(
                    "Interrupted while waiting for the program", screen.look().screen(), new InterruptedException());
        }
    }

    /** When the time runs out, a screen that is in doubt may fail an assertion, but neither pass nor be saved. */
    private Result check(Goal goal, boolean isSaved, String aim) {
        long limit = stillTimeStated ? limitFor(still) : timeout;
        if (!await(goal, limit)) {
            checkWholeFrame(still, limit);
            if (isSaved || history.passes) {
                checkFinal(limit, aim, isSaved);
            }
        }
        if (history.passes) {
            history.action.confirmed = history.last.look().screen();
        }
        return new Result(history.shown, history.passes, history.last.exitCode());
    }

    private void checkFinal(long limit, String aim, boolean isSaved) {
        long enough = Math.min(still, limit / 2);
        boolean computes = history.busyFor >= enough && history.silentFor >= enough;
        // One that has answered in raw mode is more likely to be polling for the next key.
        if (computes
                && (history.last.unread()
                        || !history.hasAnswered()
                        || program.probe().takesLines())) {
            throw timedOut(
                    limit, "the program to finish computing. If it never pauses, check terminal.screen() instead");
        } else if (history.isStarting()) {
            throw timedOut(limit, "the program to start: it has drawn nothing, and does not read its input");
        } else if (isMoving(still, limit) && (isSaved || history.passingFor < enough)) {
            throw timedOut(
                    limit,
                    "the screen to " + aim + motion()
                            + (isSaved ? ". Cover a spinner or a clock with snapshot.mask(...)" : ""));
        }
    }

    private boolean isMoving(long time, long limit) {
        return Math.max(history.unchangedFor, history.stillFor) < Math.min(time, limit / 2);
    }

    private void checkWholeFrame(long time, long limit) {
        if (history.last.look().midFrame() && !isMoving(time, limit)) {
            throw timedOut(limit, "the program to end its frame of synchronized output, with CSI ?2026l");
        }
    }

    /** Returns a time-out that leaves room for the screen to stand still for a time. */
    private long limitFor(long stillTime) {
        return Math.max(timeout, 2 * stillTime);
    }

    private Screen untilLook(String description, Predicate<Look> condition) {
        Look first = screen.look();
        // A frame that is being drawn as the wait begins is about to replace the one that shows.
        Predicate<Look> outdated =
                look -> first.midFrame() && look.midFrame() && look.screen().equals(first.screen());
        boolean inTime = await(Goal.shows(outdated.negate().and(condition)), timeout);
        if (history.passes || (!inTime && condition.test(history.last.look()))) {
            return history.shown;
        }
        boolean dropped = screen.read(TerminalState::forgottenRows) > history.action.scrolledRows;
        String what = description + (dropped ? " (it has printed more rows than the terminal keeps)" : "");
        throw inTime ? ended("while the test was waiting for " + what) : timedOut(timeout, what);
    }

    private Screen withRowsSince(long scrolledRows, Look look) {
        return look.scrolledRows() == scrolledRows
                ? look.screen()
                : screen.read(state -> state.withScrollback(scrolledRows));
    }

    /** Says where the picture kept changing. The first half of the wait holds the program's ordinary drawing. */
    private String motion() {
        List<String> rows = history.rowsChangedAt.entrySet().stream()
                .filter(row -> row.getValue() >= history.elapsed / 2)
                .map(row -> "[" + row.getKey() + "]")
                .toList();
        String where = rows.isEmpty()
                ? "the cursor or the size"
                : (rows.size() == 1 ? "row " : "rows ")
                        + String.join(", ", rows.subList(0, Math.min(rows.size(), MOST_ROWS_NAMED)))
                        + (rows.size() > MOST_ROWS_NAMED ? " and more" : "");
        return ", but " + where + " kept changing";
    }

    private AssertionError timedOut(long waited, String what) {
        Look look = screen.look();
        return ScreenFailure.of(
                "Waited " + Times.seconds(waited) + " for " + what
                        + ". If it takes longer, use timeout(...) or -Dwhirled.timeout=SECONDS"
                        + (look.midFrame() ? ". The program is in the middle of the frame after this one" : ""),
                look.screen());
    }

    private static boolean isEndOfScanner(Throwable failure) {
        return failure instanceof NoSuchElementException
                && Arrays.stream(failure.getStackTrace())
                        .anyMatch(call -> call.getClassName().equals("java.util.Scanner"));
    }
}
