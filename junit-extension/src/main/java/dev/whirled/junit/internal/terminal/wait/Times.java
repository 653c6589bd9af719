package dev.whirled.junit.internal.terminal.wait;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Every time that the terminal goes by, in nanoseconds. */
public final class Times {
    /** How long a wait may take, unless the test or {@code -Dwhirled.timeout} says otherwise. */
    static final long TIMEOUT = millis(10_000);

    /** How long a screen must stand still for a check to accept it as final, unless the test says otherwise. */
    static final long STILL = millis(2000);

    /** How long a program that may wake by itself must be silent to count as idle. */
    public static final long QUIET = millis(100);

    /** The last look. It is also what a program gets to stop drawing, to stop computing, or to end when it is asked. */
    public static final long GRACE = millis(500);

    /** How long a program gets to read a key, or to answer on a timer. Curses waits a second after Escape. */
    public static final long LATE = millis(1200);

    /** Presses on one cell that are closer than this are a double click to programs such as vim. */
    public static final long DOUBLE_CLICK = millis(600);

    /** The pace of keys where nothing tells whether they have been read. */
    public static final long KEY_PACE = millis(20);

    /** How long a program may take to end once it has been killed. */
    public static final long KILL = millis(5000);

    /** Samples start at the first of these intervals, and slow down to the second. */
    static final long FIRST_INTERVAL = 30_000;

    public static final long INTERVAL = millis(2);

    /** The most time that one sample speaks for. If the test itself is held up for longer, nothing is known of that. */
    static final long LONGEST_SAMPLE = millis(30);

    private static final String TIMEOUT_PROPERTY = "whirled.timeout";

    private Times() {}

    /** Checks a time that the test has given. One too long to add to is cut to some decades. */
    static long of(String what, Duration duration) {
        if (duration.isNegative() || duration.isZero()) {
            throw new IllegalArgumentException("The " + what + " must be longer than 0, but is " + duration);
        }
        return Math.min(TimeUnit.NANOSECONDS.convert(duration), Long.MAX_VALUE / 4);
    }

    static long configuredTimeout() {
        String seconds = System.getProperty(TIMEOUT_PROPERTY);
        if (seconds != null && !seconds.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("-D" + TIMEOUT_PROPERTY
                    + " must be a whole number of seconds from 1 up, but is \"" + seconds + "\"");
        }
        return seconds == null ? TIMEOUT : millis(1000 * Long.parseLong(seconds));
    }

    static String seconds(long time) {
        return BigDecimal.valueOf(time / millis(1), 3).stripTrailingZeros().toPlainString() + " s";
    }

    static long millis(long millis) {
        return millis * 1_000_000;
    }
}
