package dev.whirled.widget;

import java.time.Duration;
import java.util.Locale;

/** How far a job has come, in the words that a progress bar shows. */
record BarFigures(long done, long total, Duration elapsed, Start start, boolean bytes) {
    /** The steps and the time from which the rate and the estimate count. */
    record Start(long done, Duration elapsed) {
        static final Start ZERO = new Start(0, Duration.ZERO);
    }

    static final long NO_TOTAL = -1;

    private static final String SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private static final String UNKNOWN_TIME = "--:--";
    private static final double LONGEST_ESTIMATE = Duration.ofHours(1000).toSeconds();

    /** Returns so many parts of a whole, rounded down: only a finished job has them all. */
    private int share(int whole) {
        return done >= total ? whole : Math.max(0, Math.min(whole - 1, (int) ((double) done * whole / total)));
    }

    String percent() {
        String percent = (total == NO_TOTAL ? "--" : Integer.toString(share(100))) + "%";
        return " ".repeat(4 - percent.length()) + percent;
    }

    /** Returns how many columns of a bar are lit. Without a total, a short stretch is. */
    int lit(int columns) {
        return total == NO_TOTAL ? (columns + 4) / 5 : share(columns);
    }

    /** Returns where the lit columns start. Without a total they go to and fro, a column at each beat. */
    int litFrom(int columns) {
        int way = total == NO_TOTAL ? columns - lit(columns) : 0;
        return way == 0 ? 0 : way - (int) Math.abs(beats() % (2L * way) - way);
    }

    String spinner() {
        return String.valueOf(SPINNER.charAt((int) (beats() % SPINNER.length())));
    }

    String amount(long amount) {
        return amount == NO_TOTAL ? "?" : bytes ? size((double) amount) : Long.toString(amount);
    }

    String rate() {
        double perSecond = seconds() <= 0 ? 0 : (done - start.done) / seconds();
        return (bytes ? size(perSecond) : String.format(Locale.ROOT, "%.1f", perSecond)) + "/s";
    }

    String elapsedTime() {
        return clock(elapsed.toSeconds());
    }

    String remainingTime() {
        if (total == NO_TOTAL) {
            return UNKNOWN_TIME;
        } else if (done >= total) {
            return clock(0);
        } else if (done == start.done || seconds() <= 0) {
            return UNKNOWN_TIME;
        }
        double left = Math.ceil(seconds() * (total - done) / (done - start.done));
        return left >= LONGEST_ESTIMATE ? UNKNOWN_TIME : clock((long) left);
    }

    private long beats() {
        return elapsed.toMillis() / 100;
    }

    private double seconds() {
        return elapsed.minus(start.elapsed).toNanos() / 1e9;
    }

    private static String clock(long seconds) {
        return (seconds >= 3600 ? seconds / 3600 + ":" : "") + twoDigits(seconds / 60 % 60) + ":"
                + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static String size(double bytes) {
        double amount = bytes;
        int unit = -1;
        while (amount >= (unit < 0 ? 1024 : 1023.95) && unit < 5) {
            amount /= 1024;
            unit++;
        }
        return unit < 0 ? (long) amount + " B" : String.format(Locale.ROOT, "%.1f %ciB", amount, "KMGTPE".charAt(unit));
    }
}
