package dev.whirled.golden.templates;

import static dev.whirled.template.Elements.graph;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Graph;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.List;

/** Graphs with a range, labels, several series and bars. */
class GraphTest {
    @ScreenTest(width = 60, height = 8)
    void linesAndBars(Snapshot snapshot) {
        // doc:graphs
        Graph moisture = graph(List.of(20, 35, 30, 70, 90, 60))
                .series(Color.BLUE, 80, 75, 50, 40, 20, 10)
                .range(0, 100)
                .yLabels(value -> (int) value + "%")
                .xLabels("6:00", "12:00", "18:00");
        Graph pods = graph(List.of(4, 9, 12, 7)).bars().yLabels().xLabels("May", "Jun", "Jul", "Aug");
        // doc:end
        snapshot.verify(Template.of(moisture, pods).gap(2));
    }

    @ScreenTest(width = 50, height = 5)
    void bars(Snapshot snapshot) {
        double[] spike = new double[1000];
        spike[500] = 1;
        snapshot.verify(Template.of(
                        graph(5, 1, 2, Double.NaN, 0, 1000, 400).bars(),
                        graph(5, 3, -1, -2, 5).bars().yLabels().width(11),
                        graph(5, 1, 2, 3).series(Color.RED, 3, 2).bars(),
                        graph(5, spike).bars().width(6),
                        graph(5, 0, 0).bars().yLabels(),
                        graph(5, -1, -4).bars())
                .gap(1));
    }

    @ScreenTest(width = 56, height = 4)
    void rangesAndLabelsAtTheirLimits(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        graph(4, -50, -50, 5, 50, 50).range(0, 10).width(8),
                        graph(4, 1000.11, 1000.13).yLabels().width(12),
                        graph(4, 7, 7, 7).yLabels(),
                        graph(4).yLabels().width(3),
                        graph(4, 0, 1e20).yLabels().width(4),
                        graph(4, 1, 2).xLabels("first", "middle", "last").width(14))
                .gap(1));
    }
}
