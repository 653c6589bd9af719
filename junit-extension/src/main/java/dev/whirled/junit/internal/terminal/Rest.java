package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Judges, from samples taken during one wait, whether a program has come to rest.
 *
 * <p>One that is blocked on input has. Any other must have been silent for a while without computing.
 */
final class Rest {
    /** For a program that keeps printing the same picture. */
    private static final Duration SAME_PICTURE = Duration.ofMillis(500);
    /** However long a program has been silent, it is watched for this long. */
    private static final Duration LEAST_WATCHED = Duration.ofMillis(30);
    /** Output that goes on for longer is an animation, whose end nobody should wait for. */
    private static final Duration LONGEST_DRAWING = Duration.ofSeconds(2);

    private static final Duration DRAWING_INTERVAL = Duration.ofMillis(10);
    /** An animation shows as new output in at least this many intervals. */
    private static final int DRAWING_SAMPLES = 20;

    /** How long a key is held back for a program that may never stop computing. */
    static final Duration TO_COMPUTE = Duration.ofMillis(250);

    /** What the rest is for. */
    enum Purpose {
        /** An animation is no reason to hold back a key. */
        KEY,
        /** An animation is given a while to end. */
        SCREEN,
        /** An animation is no rest. */
        IDLE
    }

    private final Watch watch;
    private final Purpose purpose;
    private final CalmClock clock;
    private final Since output;
    private final Since picture;
    private final Since news;
    private boolean hadUnread;
    private Duration drewAt = Duration.ZERO;
    private int drawing;

    Rest(Watch watch, Purpose purpose) {
        this.watch = watch;
        this.purpose = purpose;
        clock = new CalmClock(watch);
        long version = watch.look().version();
        Duration silent = watch.screen.quietTime();
        Duration most = Activity.ASLEEP.quiet.minus(LEAST_WATCHED);
        Duration start = (silent.compareTo(most) < 0 ? silent : most).negated();
        output = new Since(version, start);
        picture = new Since(watch.motion.pictures(), start);
        news = new Since(watch.motion.news(), start);
    }

    /** Returns the look if the program is at rest. */
    @Nullable
    Look look() {
        boolean gone = watch.program.isGone();
        Look look = watch.look();
        if (gone || !clock.isDue()) {
            return gone ? look : null;
        }
        Activity activity = clock.sample(look);
        note(look, activity);
        if (watch.action.awaitsLateAnswer(watch.motion) && activity != Activity.BLOCKED) {
            return null;
        } else if (activity.isCalm() && (purpose == Purpose.KEY || !look.midFrame()) && isQuiet(activity)) {
            watch.tireless = false;
            return look;
        } else if (purpose == Purpose.KEY && watch.tireless && hasWaited(TO_COMPUTE) && !mayYetReadKey()) {
            return look;
        }
        boolean endless = drawing >= DRAWING_SAMPLES
                && (purpose == Purpose.KEY
                        ? !mayYetReadKey()
                        : purpose == Purpose.SCREEN && hasWaited(LONGEST_DRAWING));
        watch.animated |= endless;
        return endless ? look : null;
    }

    /** Tells whether the picture has changed during the wait. */
    boolean hasMoved() {
        return picture.moved;
    }

    /** The next key would merge with one that is still unread. */
    private boolean mayYetReadKey() {
        return watch.program.probe().hasUnreadInput() && !hasWaited(LONGEST_DRAWING);
    }

    private boolean hasWaited(Duration period) {
        return clock.elapsed().compareTo(period) >= 0;
    }

    private boolean isQuiet(Activity activity) {
        if (output.isAtLeast(activity.quiet)) {
            watch.animated &= activity.isAtLeast(Activity.IDLE);
            return true;
        }
        boolean takesKeys = activity == Activity.LISTENING || (activity == Activity.ASLEEP && watch.animated);
        return (purpose == Purpose.KEY && takesKeys && news.isAtLeast(activity.quiet))
                || (picture.isAtLeast(SAME_PICTURE) && picture.isAtLeast(activity.quiet));
    }

    private void note(Look look, Activity activity) {
        boolean hasRead = hadUnread && activity.isAtLeast(Activity.ASLEEP);
        hadUnread = !hasRead && (hadUnread || activity == Activity.UNREAD);
        if (output.note(look.version(), hasRead)
                && clock.elapsed().minus(drewAt).compareTo(DRAWING_INTERVAL) >= 0) {
            drewAt = clock.elapsed();
            drawing++;
        }
        picture.note(watch.motion.pictures(), hasRead);
        news.note(watch.motion.news(), hasRead);
    }

    /** The calm time since a count last grew. */
    private final class Since {
        private long count;
        private Duration mark;
        private boolean moved;

        Since(long count, Duration mark) {
            this.count = count;
            this.mark = mark;
        }

        boolean note(long now, boolean restart) {
            boolean grew = now != count;
            mark = grew || restart ? clock.calm() : mark;
            moved |= grew;
            count = now;
            return grew;
        }

        boolean isAtLeast(Duration period) {
            return clock.hasBeenCalmFor(period, mark);
        }
    }
}
