package dev.whirled.template.internal.graph;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A graph's values and its own settings. */
public final class GraphOptions {
    public final List<Series> series = new ArrayList<>();
    public int width = Layout.UNSET;
    public int height;
    public SizeRequests claims = SizeRequests.NONE;
    public boolean bars;
    public boolean labelled;
    public List<StyledText> xLabels = List.of();
    public @Nullable DoubleFunction<? extends CharSequence> format;
    public @Nullable Scale range;
    public @Nullable Color axisColor;

    /** Returns the number of values in the longest series. */
    public int length() {
        int length = 0;
        for (Series each : series) {
            length = Math.max(length, each.values.length);
        }
        return length;
    }

    boolean hasOnlyWholeValues() {
        return series.stream()
                .flatMapToDouble(each -> Arrays.stream(each.values))
                .allMatch(value -> Double.isNaN(value) || Scale.isWhole(value));
    }

    public GraphOptions copy() {
        GraphOptions copy = new GraphOptions();
        copy.series.addAll(series);
        copy.width = width;
        copy.height = height;
        copy.claims = claims;
        copy.bars = bars;
        copy.labelled = labelled;
        copy.xLabels = xLabels;
        copy.format = format;
        copy.range = range;
        copy.axisColor = axisColor;
        return copy;
    }

    public void describe(Settings settings) {
        settings.add("series", series.size(), 1);
        settings.add("width", width, Layout.UNSET);
        settings.add("height", claims.down().isFlexible() ? null : height, null);
        claims.describe(settings);
        settings.flag("bars", bars);
        settings.add("range", range, null);
        settings.flag("yLabels", labelled);
        settings.add("xLabels", xLabels.size(), 0);
        settings.add("axisColor", axisColor, null);
    }
}
