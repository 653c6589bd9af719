package dev.whirled.template.internal.graph;

import dev.whirled.text.internal.style.PackedStyle;
import java.util.List;

/** Draws series as lines: each column lights the half cells that a line crosses there. A later series lies on top. */
final class LinePlot {
    private static final int NONE = -1;

    private final Plot plot;
    private final List<Series> series;
    private final int last;
    /** For each series, the half cells that it lights in the column at hand. */
    private final int[] firstHalf;

    private final int[] lastHalf;

    LinePlot(Plot plot, GraphOptions options) {
        this.plot = plot;
        series = options.series;
        last = options.length() - 1;
        firstHalf = new int[series.size()];
        lastHalf = new int[series.size()];
    }

    void paint() {
        for (int column = plot.firstShownColumn(); column < plot.endOfShownColumns(); column++) {
            int lowest = Integer.MAX_VALUE;
            int highest = NONE;
            for (int i = 0; i < firstHalf.length; i++) {
                if (cross(i, column)) {
                    lowest = Math.min(lowest, firstHalf[i] / 2);
                    highest = Math.max(highest, lastHalf[i] / 2);
                }
            }
            int end = Math.min(highest + 1, plot.endOfShownRows());
            for (int row = Math.max(lowest, plot.firstShownRow()); row < end; row++) {
                paintCell(column, row, onTop(2 * row), onTop(2 * row + 1));
            }
        }
    }

    /** Finds the half cells that a series lights in a column, and tells whether there are any. */
    private boolean cross(int index, int column) {
        double[] values = series.get(index).values;
        double from = Math.max(0, (column - 0.5) * last / plot.width());
        double to =
                Math.min(values.length - 1, column == plot.width() - 1 ? last : (column + 0.5) * last / plot.width());
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = (int) from; from <= to && i <= Math.ceil(to); i++) {
            double value = valueAt(values, Math.max(from, Math.min(to, i)));
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        if (low > high) {
            lastHalf[index] = NONE;
            return false;
        }
        int halves = 2 * plot.height();
        firstHalf[index] = Math.min(plot.scale().steps(low, halves), halves - 1);
        lastHalf[index] = Math.max(firstHalf[index], plot.scale().steps(high, halves) - 1);
        return true;
    }

    private int onTop(int half) {
        int index = firstHalf.length - 1;
        while (index >= 0 && (half < firstHalf[index] || half > lastHalf[index])) {
            index--;
        }
        return index;
    }

    private void paintCell(int column, int row, int lower, int upper) {
        int front = Math.max(lower, upper);
        int back = Math.min(lower, upper);
        if (front == NONE) {
            return;
        }
        long style = series.get(front).style(plot.style());
        long behind = back == NONE ? 0 : series.get(back).style(plot.style());
        if (back == NONE) {
            plot.put(column, row, front == upper ? '▀' : '▄', style);
        } else if (behind == style) {
            plot.put(column, row, '█', style);
        } else if (PackedStyle.foreground(behind) != 0) {
            plot.put(
                    column,
                    row,
                    front == upper ? '▀' : '▄',
                    PackedStyle.withBackground(style, PackedStyle.foreground(behind)));
        } else {
            // The terminal's own text colour cannot be a background.
            plot.put(
                    column,
                    row,
                    back == upper ? '▀' : '▄',
                    PackedStyle.withBackground(behind, PackedStyle.foreground(style)));
        }
    }

    private static double valueAt(double[] values, double position) {
        int index = (int) position;
        double part = position - index;
        return part == 0 ? values[index] : values[index] * (1 - part) + values[index + 1] * part;
    }
}
