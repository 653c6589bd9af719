package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.graph.GraphNode;
import dev.whirled.template.internal.graph.GraphOptions;
import dev.whirled.template.internal.graph.Scale;
import dev.whirled.template.internal.graph.Series;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Color;
import java.util.Collection;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line or bar graph with axes, scaled to its least and greatest value. NaN and infinite values leave a gap.
 *
 * <pre>{@code
 * graph(6, List.of(3, 5, 4, 9, 7)).width(30).yLabels()
 * }</pre>
 */
public final class Graph extends StyledElement<Graph> {
    private GraphOptions options = new GraphOptions();

    Graph(int height, double[] values) {
        options.height = checkSize("height", height, 1);
        options.series.add(new Series(values, null));
    }

    private Graph() {}

    static double[] toArray(Collection<? extends @Nullable Number> values) {
        double[] array = new double[values.size()];
        int i = 0;
        for (Number value : values) {
            array[i++] = value == null ? Double.NaN : value.doubleValue();
        }
        return array;
    }

    /** Sets the width, axis included; by default a column for each value. No spike is lost in a narrower graph. */
    public Graph width(int width) {
        options.width = checkSize("width", width, 1);
        options.claims = options.claims.withAcross(SizeRequest.NONE);
        return this;
    }

    /** Sets a width that follows the parent's room. */
    public Graph width(Length width) {
        options.claims = options.claims.withAcross(claim("width", width));
        options.width = UNSET;
        return this;
    }

    /** Sets a height that follows the parent's room. Printed alone, the graph has the height that it was made with. */
    public Graph height(Length height) {
        options.claims = options.claims.withDown(claim("height", height));
        return this;
    }

    /** Makes both the width and the height {@linkplain Length#grow() grow}. */
    public Graph fill() {
        return width(Length.grow()).height(Length.grow());
    }

    /** Sets the colour of the axes. The line and the labels take the text colour. */
    public Graph axisColor(Color color) {
        options.axisColor = checkPresent("axisColor", color);
        return this;
    }

    /** Fixes the values at the bottom and at the top. A value beyond them is drawn at the edge. */
    public Graph range(double min, double max) {
        if (!Double.isFinite(min) || !Double.isFinite(max) || min >= max) {
            throw invalid("range must be two finite numbers, the smaller first, was " + min + " to " + max);
        }
        options.range = new Scale(min, max);
        return this;
    }

    /** Writes the values at the bottom, the top and, with room, the middle, to the left of the axis. */
    public Graph yLabels() {
        options.labelled = true;
        options.format = null;
        return this;
    }

    /** Writes {@linkplain #yLabels() those values} in a format of your own, such as {@code v -> (int) v + "%"}. */
    public Graph yLabels(DoubleFunction<? extends CharSequence> format) {
        options.format = checkPresent("yLabels", format);
        options.labelled = true;
        return this;
    }

    /**
     * Spreads labels from end to end under the axis, in the graph's last row; as many labels as bars stand under one each.
     * A label that would touch another is left out.
     */
    public Graph xLabels(CharSequence... labels) {
        options.xLabels = Stream.of(checkPresent("xLabels", labels))
                .map(label -> oneLine("a label", label))
                .toList();
        return this;
    }

    /** Adds a series on the same scale. Its first value is at the left, like the others'. */
    public Graph series(Color color, double... values) {
        options.series.add(
                new Series(checkPresent("a series", values).clone(), checkPresent("a series' color", color)));
        return this;
    }

    /** Adds a series on the same scale. A null value leaves a gap. */
    public Graph series(Color color, Collection<? extends Number> values) {
        return series(color, toArray(checkPresent("a series", values)));
    }

    /** Draws a bar from zero to each value, and those of several series side by side. */
    public Graph bars() {
        options.bars = true;
        return this;
    }

    @Override
    String kind() {
        return "graph";
    }

    @Override
    SizeRequests claims() {
        return options.claims;
    }

    @Override
    Element limitedTo(int width) {
        Graph copy = duplicate(0);
        copy.options.claims = options.claims.limitedTo(width);
        return copy;
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return new GraphNode(this, options);
    }

    @Override
    Graph duplicate(int depth) {
        Graph copy = shareStyleWith(new Graph());
        copy.options = options.copy();
        return copy;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.add("values", options.length(), null);
        super.describeSettings(settings);
        options.describe(settings);
    }
}
