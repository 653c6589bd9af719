package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import java.time.Duration;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One check's wait for its screen: until the screen passes, the program has ended, or the picture stands still.
 *
 * <p>A screen that passes proves nothing before the program has reacted to the last action. So it counts once the
 * program has drawn something else and stopped computing, or is blocked on input, or has left it so for the still time.
 */
final class Patience {
    /** For a program that never stops computing: more of its answer would have come by now. */
    private static final Duration PASSING_WHILE_BUSY = Duration.ofMillis(500);

    private static final int MAX_ROWS_NAMED = 5;

    /** How a wait has ended. */
    enum Ending {
        /** The screen has passed, or is the program's last word. */
        SETTLED,
        /** The time ran out on a picture that kept changing. */
        MOVING,
        /** The time ran out on a program that is still working on its answer. */
        COMPUTING
    }

    /** The masked screen that the wait ended with. */
    record Result(Screen screen, Ending ending) {}

    private final Watch watch;
    private final UnaryOperator<Screen> masks;
    private final Predicate<Screen> check;
    private final Duration stillTime;
    private final Duration limit;
    private final CalmClock clock;
    private final TreeSet<Integer> movingRows = new TreeSet<>();

    private Look look;
    private Screen masked;
    private boolean passes;
    private Duration changedAt = Duration.ZERO;
    private Duration wholeAt = Duration.ZERO;

    /** When the program last did anything but compute in silence. */
    private Duration heardAt = Duration.ZERO;
    /** The picture at the last sample that found the program calm. Those in between may be half drawn. */
    private @Nullable Screen calmPicture;

    private Duration calmPictureSince = Duration.ZERO;
    private Duration calmPictureAt = Duration.ZERO;

    Patience(Watch watch, UnaryOperator<Screen> masks, Predicate<Screen> check, Duration stillTime, Duration limit) {
        this.watch = watch;
        this.masks = masks;
        this.check = check;
        this.stillTime = stillTime;
        this.limit = limit;
        clock = new CalmClock(watch);
        look = watch.look();
        masked = masks.apply(look.screen());
        passes = check.test(masked);
    }

    Result await() {
        Screen found = watch.poll(limit, this::probe);
        if (found != null) {
            if (passes) {
                watch.action.confirm(watch.motion);
            }
            return new Result(found, Ending.SETTLED);
        }
        Duration enough = stillTime.compareTo(limit.dividedBy(2)) < 0 ? stillTime : limit.dividedBy(2);
        if (look.midFrame() && isOlder(wholeAt, enough)) {
            throw watch.unfinishedFrame(limit);
        } else if (watch.program.probe().hasUnreadInput()
                && watch.program.probe().isComputing()) {
            throw watch.timedOut(limit, "the program to read the last key");
        } else if (isOlder(heardAt, enough) && passes && !hasAnswered()) {
            throw stillComputing();
        } else if (isOlder(heardAt, enough)
                && !passes
                && (!hasAnswered() || watch.program.probe().takesLines())) {
            // One that has answered in raw mode is more likely to be polling for the next key.
            return new Result(masked, Ending.COMPUTING);
        }
        boolean still = isOlder(changedAt, enough) || (masked.equals(calmPicture) && isOlder(calmPictureAt, enough));
        return new Result(masked, still ? Ending.SETTLED : Ending.MOVING);
    }

    AssertionError stillComputing() {
        return watch.timedOut(
                limit, "the program to finish computing. If it never pauses, check terminal.screen() instead");
    }

    /** Says where the picture kept changing. */
    String describeMotion() {
        return movingRows.isEmpty()
                ? "the cursor or the size"
                : (movingRows.size() == 1 ? "row " : "rows ")
                        + String.join(
                                ", ",
                                movingRows.stream()
                                        .limit(MAX_ROWS_NAMED)
                                        .map(String::valueOf)
                                        .toList())
                        + (movingRows.size() > MAX_ROWS_NAMED ? " and more" : "");
    }

    private @Nullable Screen probe() {
        boolean gone = watch.program.isGone();
        boolean changed = see(watch.look());
        if (gone) {
            return masked;
        } else if (!(changed && passes) && !clock.isDue()) {
            return null;
        }
        Activity activity = clock.sample(look);
        heardAt = activity == Activity.BUSY ? heardAt : clock.elapsed();
        if (activity.isCalm() && !masked.equals(calmPicture)) {
            calmPicture = masked;
            calmPictureSince = clock.calm();
            calmPictureAt = clock.elapsed();
        }
        boolean still = activity.isCalm()
                && !look.midFrame()
                && clock.hasBeenCalmFor(stillTime, calmPictureSince)
                && (activity != Activity.STARTING || clock.hasBeenCalmFor(activity.quiet, calmPictureSince));
        return still || (passes && hasReacted(activity)) ? masked : null;
    }

    private boolean hasReacted(Activity activity) {
        if (watch.action.isConfirmedAsItShows(watch.motion) || (activity == Activity.BLOCKED && !look.midFrame())) {
            return true;
        } else if (!hasAnswered()) {
            return false;
        }
        return activity.isAtLeast(Activity.ASLEEP)
                || activity == Activity.DECIDING
                || (isOlder(changedAt, PASSING_WHILE_BUSY)
                        && !watch.program.probe().hasUnreadInput());
    }

    private boolean hasAnswered() {
        LastAction action = watch.action;
        return action.isConfirmed() || (action.hasOutput(watch.screen) && !isAsBefore(action.before.screen()));
    }

    /** A mask's region may lie outside a screen of the earlier size. */
    private boolean isAsBefore(Screen before) {
        return before.width() == masked.width()
                && before.height() == masked.height()
                && masks.apply(before).equals(masked);
    }

    /** Tells whether there was new output. */
    private boolean see(Look now) {
        boolean same = now.version() == look.version() && now.midFrame() == look.midFrame();
        if (!same) {
            Screen next = masks.apply(now.screen());
            wholeAt = now.screen().equals(look.screen()) && now.midFrame() ? wholeAt : clock.elapsed();
            if (!next.equals(masked)) {
                noteMovingRows(next);
                changedAt = clock.elapsed();
            }
            heardAt = clock.elapsed();
            look = now;
            masked = next;
            passes = check.test(next);
        }
        return !same;
    }

    /** The first half of the wait is left out, since it holds the program's ordinary drawing. */
    private void noteMovingRows(Screen next) {
        if (next.width() == masked.width()
                && next.height() == masked.height()
                && isOlder(Duration.ZERO, limit.dividedBy(2))) {
            for (int y = 0; y < next.height(); y++) {
                if (!ScreenAccess.cellsOf(next)
                        .row(y)
                        .looksLike(ScreenAccess.cellsOf(masked).row(y))) {
                    movingRows.add(y);
                }
            }
        }
    }

    private boolean isOlder(Duration moment, Duration age) {
        return clock.elapsed().minus(moment).compareTo(age) >= 0;
    }
}
