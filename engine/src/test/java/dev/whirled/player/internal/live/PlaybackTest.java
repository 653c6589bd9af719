package dev.whirled.player.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.whirled.animation.Frame;
import dev.whirled.animation.internal.Step;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private final Queue<Step> upcoming = new ArrayDeque<>();
    private final Playback playback = new Playback(upcoming);
    private int sent;

    @Test
    void theClockStartsWithTheFirstFrame() {
        playback.advanceTo(0);
        assertNull(playback.current());
        send(2, 100);
        assertEquals(1, frameAt(5000));
        assertEquals(1, frameAt(5099));
        assertEquals(2, frameAt(5100));
    }

    @Test
    void wakingLateEveryTimeAddsUpToNothing() {
        send(5000, 100);
        frameAt(0);
        for (int frame = 1; frame < 5000; frame++) {
            assertEquals(frame + 1, frameAt(100L * frame + 37));
            assertEquals(Duration.ofMillis(63).toNanos(), playback.untilDue());
        }
    }

    @Test
    void framesShorterThanAWakeAreSkippedToKeepTime() {
        send(100, 1);
        frameAt(0);
        assertEquals(34, frameAt(33));
    }

    @Test
    void aFrameThatTheDriverSendsLateGetsItsWholeDuration() {
        send(1, 100);
        frameAt(0);
        frameAt(100);
        send(2, 100);
        assertEquals(2, frameAt(350));
        assertEquals(2, frameAt(449));
        assertEquals(3, frameAt(450));
    }

    @Test
    void aLongStallSkipsNothing() {
        send(100, 100);
        frameAt(0);
        assertEquals(2, frameAt(60_000));
    }

    @Test
    void aPauseKeepsWhatIsLeftOfTheFrame() {
        send(2, 100);
        frameAt(0);
        frameAt(40);
        playback.pause(true);
        assertEquals(1, frameAt(9000));
        playback.pause(false);
        assertEquals(1, frameAt(9059));
        assertEquals(2, frameAt(9060));
    }

    @Test
    void speedScalesTimeWithinLimits() {
        send(9, 100);
        frameAt(0);
        playback.changeSpeed(4);
        assertEquals(5, frameAt(100));
        playback.changeSpeed(1000);
        assertEquals(64, playback.speed());
    }

    @Test
    void theHistoryIsBoundedAndPlaysOnFromWhereItWasLeft() {
        send(Playback.HISTORY + 500, 10);
        for (int time = 0; time < 10 * (Playback.HISTORY + 500); time += 10) {
            frameAt(time);
        }
        for (int i = 0; i < Playback.HISTORY + 500; i++) {
            playback.searchBackward(step -> true);
        }
        assertEquals(501, frameAt(200_000));
        assertFalse(playback.isAtNewest());
        playback.pause(false);
        assertEquals(503, frameAt(200_020));
    }

    @Test
    void aStepForwardWaitsForTheDriver() {
        send(1, 100);
        frameAt(0);
        playback.stepForward();
        assertEquals(1, frameAt(1));
        send(2, 0);
        assertEquals(2, frameAt(2));
        assertEquals(2, frameAt(9000));
    }

    private void send(int count, int millis) {
        for (int i = 0; i < count; i++) {
            upcoming.add(new Step(++sent, Frame.of("f"), Duration.ofMillis(millis), Template.of()));
        }
    }

    private long frameAt(long millis) {
        playback.advanceTo(Duration.ofMillis(millis).toNanos());
        return playback.current().number();
    }
}
