package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.graph.GraphNode;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.text.Color;
import org.jspecify.annotations.Nullable;

/** A line graph with axes, scaled to its least and greatest value. NaN and infinite values leave a gap. */
public final class Graph extends StyledElement<Graph> {
    final double[] values;
    final int height;
    int width = UNSET;

    @Nullable
    Color axisColor;

    Graph(int height, double[] values) {
        this.height = checkSize("height", height, 1);
        this.values = values;
    }

    /** Sets the width, axis included; by default a column for each value. No spike is lost in a narrower graph. */
    public Graph width(int width) {
        this.width = checkSize("width", width, 1);
        return this;
    }

    /** Sets the colour of the axes. The line takes the text colour. */
    public Graph axisColor(Color color) {
        axisColor = checkPresent("axisColor", color);
        return this;
    }

    @Override
    String kind() {
        return "graph";
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return new GraphNode(this, values, width, height, axisColor);
    }

    @Override
    Element duplicate(int depth) {
        Graph copy = shareStyleWith(new Graph(height, values));
        copy.width = width;
        copy.axisColor = axisColor;
        return copy;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.add("values", values.length, null);
        super.describeSettings(settings);
        settings.add("width", width, UNSET);
        settings.add("height", height, null);
        settings.add("axisColor", axisColor, null);
    }
}
