package dev.whirled.template.internal.graph;

import java.util.List;

/** Draws series as bars of one width, in a group for each index. Where bars have to share a column, the longest shows. */
final class BarPlot {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private final Plot plot;
    private final List<Series> series;
    private final int groups;
    /** The columns of a bar, or 0 if there are more bars than columns. */
    private final int thickness;

    BarPlot(Plot plot, GraphOptions options) {
        this.plot = plot;
        series = options.series;
        groups = options.length();
        int slot = plot.width() / groups;
        thickness = (slot > series.size() ? slot - 1 : slot) / series.size();
    }

    /** Returns the columns that give each bar one, with a gap between groups of several. */
    static long naturalWidth(GraphOptions options) {
        int bars = options.series.size();
        int label = options.xLabels.size() == options.length()
                ? options.xLabels.stream()
                        .mapToInt(each -> each.width() + 1)
                        .max()
                        .orElse(0)
                : 0;
        return (long) options.length() * Math.max(label, bars == 1 ? 1 : bars + 1);
    }

    /** Returns twice the column of a group's middle. */
    long doubleCentre(int group) {
        return 2L * start(group) + Math.max(1, thickness * series.size());
    }

    void paint() {
        long bars = (long) groups * series.size();
        for (int column = plot.firstShownColumn(); column < plot.endOfShownColumns(); column++) {
            if (thickness == 0) {
                long from = column * bars / plot.width();
                paintBar(column, longest(from, Math.max(from + 1, (column + 1) * bars / plot.width())));
                continue;
            }
            int group = (int) (((column + 1L) * groups - 1) / plot.width());
            int within = (column - start(group)) / thickness;
            if (within < series.size()) {
                paintBar(column, (long) group * series.size() + within);
            }
        }
    }

    private int start(int group) {
        return (int) ((long) group * plot.width() / groups);
    }

    private long longest(long from, long to) {
        long longest = from;
        for (long bar = from; bar < to; bar++) {
            longest = Double.isNaN(value(longest)) || Math.abs(value(bar)) > Math.abs(value(longest)) ? bar : longest;
        }
        return longest;
    }

    private double value(long bar) {
        double[] values = series.get((int) (bar % series.size())).values;
        int index = (int) (bar / series.size());
        return index < values.length && Double.isFinite(values[index]) ? values[index] : Double.NaN;
    }

    /** Block characters grow from a cell's bottom in eighths, but from its top only by a half. */
    private void paintBar(int column, long bar) {
        double value = value(bar);
        Scale scale = plot.scale();
        double base = Math.max(scale.least(), Math.min(scale.greatest(), 0));
        double tip = Math.max(scale.least(), Math.min(scale.greatest(), value));
        if (Double.isNaN(value) || tip == base) {
            return;
        }
        int step = scale.least() >= 0 ? 1 : 4;
        int steps = 8 * plot.height() / step;
        // Zero keeps off an edge that has values beyond it, and no value is too small to show.
        int zero = Math.max(
                base > scale.least() ? 1 : 0,
                Math.min(base < scale.greatest() ? steps - 1 : steps, scale.steps(base, steps)));
        int low = step * (tip > base ? zero : Math.min(zero - 1, scale.steps(tip, steps)));
        int high = step * (tip > base ? Math.max(zero + 1, scale.steps(tip, steps)) : zero);
        long style = series.get((int) (bar % series.size())).style(plot.style());
        int end = Math.min((high + 7) / 8, plot.endOfShownRows());
        for (int row = Math.max(low / 8, plot.firstShownRow()); row < end; row++) {
            plot.put(column, row, low > 8 * row ? '▀' : EIGHTHS.charAt(Math.min(8, high - 8 * row)), style);
        }
    }
}
