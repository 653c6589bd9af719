package dev.whirled.widget;

import java.time.Duration;
import java.util.Locale;

/** How far a job has come, in the words that a progress bar shows. */
record BarFigures(long done, long total, Duration elapsed, boolean bytes) {
    private static final String UNKNOWN_TIME = "--:--";
    private static final double LONGEST_ESTIMATE = Duration.ofHours(1000).toSeconds();

    /** Returns so many parts of a whole, rounded down: only a finished job has them all. */
    int share(int whole) {
        return done >= total ? whole : Math.max(0, Math.min(whole - 1, (int) ((double) done * whole / total)));
    }

    String percent() {
        return String.format(Locale.ROOT, "%3d%%", share(100));
    }

    String amount(long amount) {
        return bytes ? size((double) amount) : Long.toString(amount);
    }

    String rate() {
        double perSecond = elapsed.isZero() ? 0 : done / seconds();
        return (bytes ? size(perSecond) : String.format(Locale.ROOT, "%.1f", perSecond)) + "/s";
    }

    String elapsedTime() {
        return clock(elapsed.toSeconds());
    }

    String remainingTime() {
        if (done >= total) {
            return clock(0);
        } else if (done == 0 || elapsed.isZero()) {
            return UNKNOWN_TIME;
        }
        double left = Math.ceil(seconds() * (total - done) / done);
        return left >= LONGEST_ESTIMATE ? UNKNOWN_TIME : clock((long) left);
    }

    private double seconds() {
        return elapsed.toNanos() / 1e9;
    }

    private static String clock(long seconds) {
        return (seconds >= 3600 ? seconds / 3600 + ":" : "")
                + String.format(Locale.ROOT, "%02d:%02d", seconds / 60 % 60, seconds % 60);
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
