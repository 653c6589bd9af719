package dev.whirled.animation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.VirtualRun.Limits;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class VirtualRunTest {
    private static final Limits LIMITS = new Limits(5, Duration.ofMinutes(5));
    private static final Frame TICK = Frame.of("tick").with("n", 1);

    private final List<String> seen = new ArrayList<>();

    /** Shows argument n. */
    private interface Script extends Visualization {
        @Override
        default Template template(Frame frame) {
            return Template.of(frame.getInt("n"));
        }
    }

    @Test
    void handsOverEachFrameWithoutWaiting() {
        run(producer -> {
            producer.send(Frame.of("long").with("n", 7).duration(Duration.ofHours(1)));
            producer.send(TICK);
        });
        assertEquals(List.of("1 long PT1H 7", "2 tick PT0.033333333S 1"), seen);
    }

    @Test
    void theFactorySeesTheDriversFieldsAsTheyAreAtEachSend() {
        Visualization counter = new Visualization() {
            private int count;

            @Override
            public void drive(Producer producer) {
                for (count = 0; count < 2; count++) {
                    producer.send(TICK);
                }
            }

            @Override
            public Template template(Frame frame) {
                return Template.of(count);
            }

            @Override
            public int refreshRate() {
                return 4;
            }
        };
        VirtualRun.run(counter, LIMITS, this::note);
        assertEquals(List.of("1 tick PT0.25S 0", "2 tick PT0.25S 1"), seen);
    }

    @Test
    void theConsumerCanStopAnEndlessDriver() {
        Script endless = VirtualRunTest::swallowEverything;
        VirtualRun.run(endless, LIMITS, step -> note(step) && step.number() < 2);
        assertEquals(2, seen.size());
    }

    @Test
    void anEndlessDriverHitsTheFrameLimitEvenIfItSwallowsEverything() {
        assertEquals(
                "The driver passed the limit of 5 frames with frame 6, \"tick\". Make it end, take only its first"
                        + " frames, or raise the limit with -Dwhirled.maxFrames=N",
                failure(VirtualRunTest::swallowEverything));
        assertEquals(5, seen.size());
    }

    @Test
    void aBlockedDriverHitsTheTimeLimitAndIsShownWhereItStands() {
        Script blocked = producer -> new CountDownLatch(1).await();
        VisualizationException stuck = assertThrows(
                VisualizationException.class,
                () -> VirtualRun.run(blocked, new Limits(5, Duration.ofSeconds(1)), this::note));
        assertTrue(stuck.getMessage().startsWith("The driver passed the limit of 1 seconds before its first frame."));
        assertTrue(Arrays.toString(stuck.getStackTrace()).contains("CountDownLatch.await"));
    }

    @Test
    void aFailureOfTheDriverNamesTheLastFrame() {
        assertEquals("The driver failed after frame 1, \"tick\": java.lang.AssertionError: no", failure(producer -> {
            producer.send(TICK);
            throw new AssertionError("no");
        }));
    }

    @Test
    void aFailureOfTheFactoryCannotBeSwallowed() {

        String message = failure(producer -> {
            try {
                producer.send(Frame.of("bare"));
            } catch (Throwable e) {
                // It ends as if all were well.
            }
        });
        assertTrue(message.startsWith("The template factory failed on frame 1, \"bare\": "), message);
    }

    @Test
    void whatTheConsumerThrowsComesOutAsItIs() {
        AssertionError error = new AssertionError();
        Script one = producer -> producer.send(TICK);
        assertSame(
                error,
                assertThrows(
                        AssertionError.class,
                        () -> VirtualRun.run(one, LIMITS, step -> {
                            throw error;
                        })));
    }

    private static void swallowEverything(Producer producer) {

        while (true) {
            try {
                producer.send(TICK);
            } catch (Throwable e) {
                // The worst kind of driver.
            }
        }
    }

    private void run(Script script) {
        VirtualRun.run(script, LIMITS, this::note);
    }

    private String failure(Script script) {
        return assertThrows(VisualizationException.class, () -> run(script)).getMessage();
    }

    private boolean note(Step step) {
        return seen.add(step.number() + " " + step.name() + " " + step.duration() + " " + step.render(4, 1));
    }
}
