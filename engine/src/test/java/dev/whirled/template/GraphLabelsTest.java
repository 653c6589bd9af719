package dev.whirled.template;

import static dev.whirled.template.Elements.graph;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GraphLabelsTest {
    /** Returns what stands left of the axis in each row, with a bar between rows. */
    private static String labels(Graph graph) {
        return graph.yLabels()
                .toText(80)
                .toString()
                .lines()
                .map(line -> line.replaceFirst("[┃┫┗].*", ""))
                .collect(Collectors.joining("|"));
    }

    @Test
    void betweenWholeNumbersTheMiddleIsWholeAndStandsAtItsOwnHeight() {
        assertEquals("18|  |  |10|  |  | 3", labels(graph(7, 3, 18)));
        assertEquals("3| | | |1| |0", labels(graph(7, 0, 3)));
    }

    @Test
    void onlyFractionsHaveALabelBetweenNeighbours() {
        assertEquals("1| | | | | |0", labels(graph(7, 0, 1, Double.NaN)));
        assertEquals("  1|   |   |0.5|   |   |  0", labels(graph(7, 0, 0.3, 1)));
    }

    @Test
    void aLabelThatIsNotShownTakesNoRoom() {
        assertEquals("0.2|   |0.1", labels(graph(3, 0.1, 0.2)));
    }
}
