package dev.whirled.animation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EasingTest {
    @ParameterizedTest
    @CsvSource({
        "LINEAR, 0.25, 0.25",
        "QUADRATIC_IN, 0.5, 0.25",
        "QUADRATIC_OUT, 0.5, 0.75",
        "QUADRATIC_IN_OUT, 0.25, 0.125",
        "QUADRATIC_IN_OUT, 0.75, 0.875",
        "BEZIER_IN, 0.5, 0.3125",
        "BEZIER_OUT, 0.5, 0.6875",
        "BEZIER_IN_OUT, 0.25, 0.15625",
        "PARAMETRIC_IN, 0.5, 0.2",
        "PARAMETRIC_OUT, 0.5, 0.8",
        "PARAMETRIC_IN_OUT, 0.75, 0.9"
    })
    void followsItsCurve(Easing easing, double time, double progress) {
        assertEquals(progress, easing.apply(time), 1e-12);
        assertEquals(time, easing.inverse(progress), 1e-12);
    }

    @Test
    void aFrameStartsAtTheInverseOfItsPlace() {
        assertEquals(
                List.of(500_000_000L, 207_106_781L, 158_918_623L, 133_974_596L),
                spread(1_000_000_000, Easing.QUADRATIC_IN, 4));
        assertEquals(List.of(), spread(1, Easing.LINEAR, 0));
    }

    @Property(tries = 200, seed = "7")
    void durationsArePositiveAndSumToTheWhole(
            @ForAll Easing easing, @ForAll @IntRange(min = 1, max = 200) int frames, @ForAll @IntRange int spare) {
        List<Long> durations = spread((long) frames + spare, easing, frames);
        assertEquals(frames, durations.size());
        assertTrue(Collections.min(durations) > 0);
        assertEquals((long) frames + spare, durations.stream().mapToLong(d -> d).sum());
    }

    private static List<Long> spread(long nanos, Easing easing, int frames) {
        List<Long> durations = new ArrayList<>();
        Producer producer =
                frame -> durations.add(frame.duration().orElseThrow().toNanos());
        producer.sendFrameset(Duration.ofNanos(nanos), easing, Collections.nCopies(frames, Frame.of("f")));
        return durations;
    }
}
