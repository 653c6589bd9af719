package dev.whirled.template.internal.graph;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A graph's axes and labels, around its plot. Labels give way where they would leave the plot no room. */
public final class GraphNode extends Node {
    private static final int ROWS_FOR_A_MIDDLE_LABEL = 6;

    private final GraphOptions options;
    private final Scale scale;
    /** The labels at the top, the middle and the bottom, or none. */
    private final List<StyledText> yLabels;

    private final boolean hasMiddle;

    public GraphNode(Element graph, GraphOptions options) {
        super(graph);
        this.options = options;
        scale = options.range == null ? Scale.of(options.series, options.bars) : options.range;
        yLabels = options.labelled && scale.least() <= scale.greatest()
                ? List.of(label(scale.greatest()), label(scale.middle()), label(scale.least()))
                : List.of();
        // Counts of 0 and 1 have nothing between them.
        hasMiddle = !yLabels.isEmpty() && !(scale.isOneStep() && options.hasOnlyWholeValues());
        height = options.height;
        long natural = options.bars ? 1 + BarPlot.naturalWidth(options) : options.length();
        width = options.width == Layout.UNSET ? saturate(labelWidth() + Math.max(2, natural)) : options.width;
    }

    @Override
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        long style = style(painter, inheritedStyle) & ~(PackedStyle.BOLD | PackedStyle.ANY_UNDERLINE);
        long axis = PackedStyle.withForeground(
                style, options.axisColor == null ? painter.theme.axisCode() : PackedStyle.code(options.axisColor));
        int rows = rows();
        int labelWidth = labelWidth();
        int x = left + (width - labelWidth < 2 || rows == 0 ? 0 : labelWidth);
        Plot plot = new Plot(painter, x + 1, top + rows, left + width - x - 1, rows, scale, style);
        painter.fill(left, top, width, height, ' ', style);
        painter.fill(x, top, 1, rows, '┃', axis);
        painter.fill(x, plot.floor(), 1, 1, '┗', axis);
        painter.fill(plot.left(), plot.floor(), plot.width(), 1, '━', axis);
        if (x > left) {
            paintYLabels(plot, top, axis);
        }
        BarPlot bars = null;
        if (plot.width() > 0 && rows > 0 && options.length() > 0) {
            if (options.bars) {
                bars = new BarPlot(plot, options);
                bars.paint();
            } else {
                new LinePlot(plot, options).paint();
            }
        }
        if (hasXLabels()) {
            paintXLabels(plot, options.xLabels.size() == options.length() ? bars : null);
        }
    }

    private boolean hasXLabels() {
        return !options.xLabels.isEmpty() && height > 2;
    }

    private int rows() {
        return height - (hasXLabels() ? 2 : 1);
    }

    private boolean showsMiddle() {
        return hasMiddle && rows() >= ROWS_FOR_A_MIDDLE_LABEL;
    }

    private int labelWidth() {
        return yLabels.isEmpty()
                ? 0
                : Math.max(
                        Math.max(yLabels.get(0).width(), yLabels.get(2).width()),
                        showsMiddle() ? yLabels.get(1).width() : 0);
    }

    private StyledText label(double value) {
        CharSequence label = options.format == null ? scale.label(value) : options.format.apply(value);
        return StyledText.of(Objects.requireNonNull(label, "A graph's label format returned null"))
                .fold();
    }

    private void paintYLabels(Plot plot, int top, long axis) {
        if (scale.least() == scale.greatest()) {
            paintYLabel(plot, 0, top + (plot.height() - 1) / 2, axis);
            return;
        }
        paintYLabel(plot, 0, top, axis);
        paintYLabel(plot, 2, plot.floor(), axis);
        if (showsMiddle()) {
            int eighths = scale.steps(scale.middle(), 8 * plot.height());
            paintYLabel(plot, 1, plot.floor() - (eighths + 7) / 8, axis);
        }
    }

    private void paintYLabel(Plot plot, int index, int y, long axis) {
        int x = plot.left() - 1;
        plot.painter().line(x - yLabels.get(index).width(), y, yLabels.get(index), plot.style(), x);
        if (y != plot.floor()) {
            plot.painter().fill(x, y, 1, 1, '┫', axis);
        }
    }

    /** The last label is placed first, since the two ends say the most. */
    private void paintXLabels(Plot plot, @Nullable BarPlot bars) {
        List<StyledText> labels = options.xLabels;
        int last = labels.size() - 1;
        int lastStart = labelStart(plot, bars, last);
        boolean lastFits = labels.get(last).width() <= plot.width()
                && (last == 0 || labelStart(plot, bars, 0) + labels.get(0).width() < lastStart);
        int free = 0;
        for (int i = 0; i <= last; i++) {
            int start = labelStart(plot, bars, i);
            int end = start + labels.get(i).width();
            if (i == last ? lastFits : start >= free && end <= (lastFits ? lastStart - 1 : plot.width())) {
                plot.painter()
                        .line(plot.left() + start, plot.floor() + 1, labels.get(i), plot.style(), plot.left() + end);
                free = end + 1;
            }
        }
    }

    private int labelStart(Plot plot, @Nullable BarPlot bars, int index) {
        int length = options.xLabels.get(index).width();
        long doubleCentre = bars == null
                ? 2L * index * plot.width() / Math.max(1, options.xLabels.size() - 1)
                : bars.doubleCentre(index);
        return (int) Math.max(0, Math.min(plot.width() - length, (doubleCentre - length) / 2));
    }
}
