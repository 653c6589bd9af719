package dev.whirled.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Repeated readings of one figure. */
public final class Samples {
    private final List<Double> values = new ArrayList<>();

    public void add(double value) {
        values.add(value);
    }

    public double median() {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** Returns the median of the ratios within each round, which a machine's slow minutes do not move. */
    public double over(Samples other) {
        Samples ratios = new Samples();
        for (int round = 0; round < values.size(); round++) {
            ratios.add(values.get(round) / other.values.get(round));
        }
        return ratios.median();
    }

    public static String format(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }

    @Override
    public String toString() {
        return format(median());
    }
}
