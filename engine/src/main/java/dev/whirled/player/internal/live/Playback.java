package dev.whirled.player.internal.live;

import dev.whirled.animation.internal.Step;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which frame shows when. It is told the time, in nanoseconds, and never waits. */
final class Playback {
    static final int HISTORY = 10_000;
    private static final double SLOWEST = 1.0 / 16;
    private static final double FASTEST = 64;
    /** A frame that the driver delivers later than this starts when it arrives, so that it is not cut short. */
    private static final long GRACE = Duration.ofMillis(20).toNanos();
    /** A longer stall, as after Ctrl-Z, is not made up for by skipping frames. */
    private static final long LONGEST_CATCH_UP = Duration.ofMillis(500).toNanos();

    private final Queue<Step> upcoming;
    /** A ring. Its references are soft, so that large frames shorten the history and do not fill the heap. */
    private final List<SoftReference<Step>> history =
            new ArrayList<>(Collections.nCopies(HISTORY, new SoftReference<>(null)));

    private long received;
    private long position = -1;
    private @Nullable Step current;
    /** What is left of the current frame at normal speed. Lateness is carried over, so that no error adds up. */
    private double remaining;

    private double speed = 1;
    private boolean paused;
    private int stepsWanted;
    private @Nullable Predicate<Step> sought;
    private long clock;
    private boolean starved;
    private long starvedSince;

    Playback(Queue<Step> upcoming) {
        this.upcoming = upcoming;
    }

    @Nullable
    Step current() {
        return current;
    }

    boolean isPaused() {
        return paused;
    }

    boolean isSearching() {
        return sought != null;
    }

    double speed() {
        return speed;
    }

    /** Tells whether the latest frame that the driver has sent is showing. */
    boolean isAtNewest() {
        return position == received - 1 && upcoming.isEmpty();
    }

    /** Returns how many frames the driver has sent so far. */
    long framesSent() {
        return received + upcoming.size();
    }

    /** Returns the real time until the next frame is due: 0 if it is, and for ever while paused. */
    long untilDue() {
        return current != null && paused && stepsWanted == 0 && sought == null
                ? Long.MAX_VALUE
                : paused ? 0 : (long) Math.ceil(Math.max(0, remaining) / speed);
    }

    void advanceTo(long now) {
        if (!paused && current != null) {
            remaining -= (now - clock) * speed;
        }
        clock = now;
        // Bounded, or an endless driver whose frames take no time would keep the keys from being read.
        for (int taken = 0; taken < HISTORY && untilDue() == 0; taken++) {
            Step next = next();
            if (next == null) {
                starvedSince = starved ? starvedSince : now;
                starved = true;
                return;
            }
            boolean afresh = paused || (starved && now - starvedSince > GRACE) || -remaining / speed > LONGEST_CATCH_UP;
            remaining = (afresh ? 0 : remaining) + next.duration().toNanos();
            stepsWanted = Math.max(0, stepsWanted - 1);
            current = next;
            starved = false;
            if (sought != null && sought.test(next)) {
                sought = null;
            }
        }
    }

    /** Pauses or plays, which ends a search. */
    void pause(boolean on) {
        paused = on;
        stepsWanted = 0;
        sought = null;
    }

    /** Pauses on the next frame, as soon as there is one. */
    void stepForward() {
        paused = true;
        stepsWanted++;
    }

    /** Goes on without waiting, and pauses on the first later frame that passes. */
    void searchForward(Predicate<Step> test) {
        pause(true);
        sought = test;
    }

    /** Pauses on the nearest earlier frame that passes; if the history has none, on this one, and returns false. */
    boolean searchBackward(Predicate<Step> test) {
        pause(true);
        for (long index = position - 1; ; index--) {
            Step earlier = remembered(index);
            if (earlier == null) {
                return false;
            } else if (test.test(earlier)) {
                position = index;
                current = earlier;
                remaining = earlier.duration().toNanos();
                starved = false;
                return true;
            }
        }
    }

    /** Returns the number of the earliest frame to which one can go back from here. */
    long earliest() {
        long index = position;
        while (remembered(index - 1) != null) {
            index--;
        }
        return index + 1;
    }

    /** Pauses at the start of the earliest frame. */
    void rewind() {
        long earliest = earliest();
        if (!searchBackward(step -> step.number() == earliest) && current != null) {
            remaining = current.duration().toNanos();
            starved = false;
        }
    }

    void changeSpeed(double factor) {
        speed = Math.max(SLOWEST, Math.min(FASTEST, speed * factor));
    }

    private @Nullable Step next() {
        while (position < received - 1) {
            Step again = remembered(++position);
            if (again != null) {
                return again;
            }
        }
        Step fresh = upcoming.poll();
        if (fresh != null) {
            position = received++;
            history.set((int) (position % HISTORY), new SoftReference<>(fresh));
        }
        return fresh;
    }

    private @Nullable Step remembered(long index) {
        return index < 0 || index < received - HISTORY
                ? null
                : history.get((int) (index % HISTORY)).get();
    }
}
