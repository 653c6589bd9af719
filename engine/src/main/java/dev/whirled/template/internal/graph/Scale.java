package dev.whirled.template.internal.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/**
 * The values at the two ends of a graph's vertical axis. Without any value, the least is above the greatest.
 *
 * @param least the value at the bottom
 * @param greatest the value at the top
 */
public record Scale(double least, double greatest) {
    private static final int LONGEST_LABEL = 12;

    static Scale of(List<Series> all, boolean withZero) {
        double least = withZero ? 0 : Double.POSITIVE_INFINITY;
        double greatest = withZero ? 0 : Double.NEGATIVE_INFINITY;
        for (Series series : all) {
            for (double value : series.values) {
                if (Double.isFinite(value)) {
                    least = Math.min(least, value);
                    greatest = Math.max(greatest, value);
                }
            }
        }
        return new Scale(least, withZero && least == greatest ? 1 : greatest);
    }

    /** Returns how many of some steps a value is up. Dividing by a power of two first is exact, and keeps huge values finite. */
    int steps(double value, int steps) {
        if (least == greatest) {
            return steps / 2;
        }
        int scale = -Math.getExponent(Math.max(Math.abs(least), Math.abs(greatest)));
        double base = Math.scalb(least, scale);
        double within = Math.max(least, Math.min(greatest, value));
        return (int) Math.round(steps * (Math.scalb(within, scale) - base) / (Math.scalb(greatest, scale) - base));
    }

    /** Returns the value to label between the ends. Between whole numbers it is one too, unless they are neighbours. */
    double middle() {
        double middle = least / 2 + greatest / 2;
        return isWhole(least) && isWhole(greatest) && greatest - least > 1 ? Math.floor(middle) : middle;
    }

    /** Tells whether the ends are whole numbers with no other between them. */
    boolean isOneStep() {
        return isWhole(least) && greatest - least == 1;
    }

    static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    /** Returns a value with the decimals that tell a hundredth of the scale apart. */
    String label(double value) {
        double span = least == greatest ? Math.abs(value) : greatest - least;
        int decimals = span == 0 || span >= 100 ? 0 : 2 - (int) Math.floor(Math.log10(span));
        BigDecimal number = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        String plain = number.stripTrailingZeros().toPlainString();
        return plain.length() <= LONGEST_LABEL ? plain : String.format(Locale.ROOT, "%.2e", value);
    }

    @Override
    public String toString() {
        return least + " to " + greatest;
    }
}
