package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import java.math.BigDecimal;
import java.time.Duration;

/** One screen of a file, with its name and how long it shows. A single screen has neither. */
public record Shot(String name, long microseconds, Screen screen) {
    /** Rounds the duration to the microseconds that a file keeps. */
    public static Shot of(String name, Duration duration, Screen screen) {
        return new Shot(
                name,
                Math.addExact(Math.multiplyExact(duration.getSeconds(), 1_000_000L), (duration.getNano() + 500) / 1000),
                screen);
    }

    public Duration duration() {
        return Duration.ofSeconds(microseconds / 1_000_000, microseconds % 1_000_000 * 1000);
    }

    public String durationText() {
        return BigDecimal.valueOf(microseconds, 3).stripTrailingZeros().toPlainString() + "ms";
    }

    /** Returns the name in quotes, with every character that could break a line or a terminal escaped. */
    public String quotedName() {
        return Quoting.quote(name);
    }
}
