package dev.whirled.template.internal.graph;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.Color;
import dev.whirled.text.internal.PackedStyle;
import org.jspecify.annotations.Nullable;

/** A graph: each column of the plot lights the half cells that the line through the values crosses there. */
public final class GraphNode extends Node {
    private final @Nullable Color axisColor;
    private final double[] values;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    public GraphNode(Element graph, double[] values, int width, int height, @Nullable Color axisColor) {
        super(graph);
        this.axisColor = axisColor;
        this.values = values;
        this.width = width == Layout.UNSET ? saturate(Math.max(2, values.length)) : width;
        this.height = height;
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
    }

    @Override
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        long style = style(painter, inheritedStyle) & ~(PackedStyle.BOLD | PackedStyle.UNDERLINE);
        long axis = PackedStyle.withForeground(
                style, axisColor == null ? painter.theme.axisCode() : PackedStyle.code(axisColor));
        int floor = top + height - 1;
        painter.fill(left, top, 1, height - 1, '┃', axis);
        painter.fill(left, floor, 1, 1, '┗', axis);
        painter.fill(left + 1, floor, width - 1, 1, '━', axis);
        painter.fill(left + 1, top, width - 1, height - 1, ' ', style);
        int end = values.length == 0 ? 0 : Math.min(width - 1, painter.right - left - 1);
        for (int column = Math.max(0, painter.left - left - 1); column < end; column++) {
            paintColumn(painter, column, left + 1 + column, floor, style);
        }
    }

    private void paintColumn(Painter painter, int column, int x, int floor, long style) {
        int last = values.length - 1;
        double from = Math.max(0, (column - 0.5) * last / (width - 1));
        double to = column == width - 2 ? last : (column + 0.5) * last / (width - 1);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = (int) from; i <= Math.ceil(to); i++) {
            double value = valueAt(Math.max(from, Math.min(to, i)));
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        if (low > high) {
            return;
        }
        int firstHalf = Math.min(halves(low), 2 * (height - 1) - 1);
        int lastHalf = Math.max(firstHalf, halves(high) - 1);
        for (int y = Math.max(painter.top, floor - height + 1); y < Math.min(painter.bottom, floor); y++) {
            int half = 2 * (floor - 1 - y);
            boolean lower = half >= firstHalf && half <= lastHalf;
            boolean upper = half + 1 >= firstHalf && half + 1 <= lastHalf;
            if (lower || upper) {
                painter.fill(x, y, 1, 1, !upper ? '▄' : lower ? '█' : '▀', style);
            }
        }
    }

    private double valueAt(double position) {
        int index = (int) position;
        double part = position - index;
        return part == 0 ? values[index] : values[index] * (1 - part) + values[index + 1] * part;
    }

    /** Scales a value to half cells. Dividing by a power of two first is exact, and keeps huge values finite. */
    private int halves(double value) {
        if (least == greatest) {
            return height - 1;
        }
        int scale = -Math.getExponent(Math.max(Math.abs(least), Math.abs(greatest)));
        double base = Math.scalb(least, scale);
        return (int) Math.round(
                2.0 * (height - 1) * (Math.scalb(value, scale) - base) / (Math.scalb(greatest, scale) - base));
    }
}
