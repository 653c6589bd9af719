package dev.whirled.player.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Times as recordings spell them: in seconds, to the microsecond. */
public final class Seconds {
    private static final Duration LONGEST = Duration.ofDays(1);

    private Seconds() {}

    public static BigDecimal of(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart(), 9))
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return seconds.setScale(Math.max(0, seconds.scale()), RoundingMode.UNNECESSARY);
    }

    /** Returns the nearest duration that a frame can have. */
    public static Duration toDuration(double seconds) {
        double micros = Math.max(0, Math.min(seconds, (double) LONGEST.toSeconds())) * 1e6;
        return Duration.ofNanos(Math.round(micros) * 1000);
    }
}
