package dev.whirled.widget.table;

/**
 * Shares columns out evenly. The result is that of adding one at a time to the narrowest, leftmost first, but it is
 * found by bisection, so its cost does not grow with the amount.
 */
final class EvenWidths {
    private EvenWidths() {}

    /** Adds up to {@code amount} to the widths from {@code from} up to {@code to}, none going past its limit. */
    static void raise(int[] widths, int[] limits, int from, int to, long amount) {
        if (amount <= 0) {
            return;
        }
        long level = Integer.MIN_VALUE;
        for (long tooHigh = Integer.MAX_VALUE; level + 1 < tooHigh; ) {
            long middle = (level + tooHigh) / 2;
            long needed = 0;
            for (int i = from; i < to; i++) {
                needed += Math.max(0, Math.min(middle, limits[i]) - widths[i]);
            }
            if (needed <= amount) {
                level = middle;
            } else {
                tooHigh = middle;
            }
        }
        long left = amount;
        for (int i = from; i < to; i++) {
            int raised = (int) Math.max(widths[i], Math.min(level, limits[i]));
            left -= raised - widths[i];
            widths[i] = raised;
        }
        for (int i = from; i < to && left > 0; i++) {
            if (widths[i] == level && level < limits[i]) {
                widths[i]++;
                left--;
            }
        }
    }

    /** Takes up to {@code amount} from the widest, none going below its floor. */
    static void lower(int[] widths, int[] floors, long amount) {
        // Cutting down to the floors and then giving back, narrowest first, leaves the same as taking from the widest.
        int[] before = widths.clone();
        long cut = 0;
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.min(before[i], floors[i]);
            cut += before[i] - widths[i];
        }
        raise(widths, before, 0, widths.length, cut - Math.max(0, amount));
    }
}
