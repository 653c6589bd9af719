package dev.whirled.template.internal.graph;

import dev.whirled.text.Color;
import dev.whirled.text.internal.style.PackedStyle;
import org.jspecify.annotations.Nullable;

/** A graph's values in one colour. */
public final class Series {
    final double[] values;

    private final @Nullable Color color;

    /** Without a colour, the series takes the graph's text colour. */
    public Series(double[] values, @Nullable Color color) {
        this.values = values;
        this.color = color;
    }

    long style(long base) {
        return color == null ? base : PackedStyle.withForeground(base, PackedStyle.code(color));
    }
}
