package dev.whirled.diagram;

import static dev.whirled.diagram.Diagrams.adjacencyList;
import static dev.whirled.diagram.Diagrams.adjacencyMatrix;
import static dev.whirled.diagram.Diagrams.network;
import static dev.whirled.diagram.Diagrams.weightedNetwork;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NetworkTest {
    record Road(String from, String to, int length) {}

    /** Joins the nodes A, B, C and so on. Each road leads to a later letter. */
    static List<Road> roads(int nodes, Random random) {
        Map<String, Road> roads = new TreeMap<>();
        for (int node = 1; node < nodes; node++) {
            for (int i = random.nextInt(2); i < 2; i++) {
                Road road = new Road(
                        Character.toString('A' + random.nextInt(node)),
                        Character.toString('A' + node),
                        1 + random.nextInt(20));
                roads.put(road.to + road.from, road);
            }
        }
        return new ArrayList<>(roads.values());
    }

    static NetworkDiagram<String> of(List<Road> roads) {
        return Diagrams.<String>network().edges(roads, Road::from, Road::to, Road::length);
    }

    static String screen(Object content) {
        return Template.of(content).render(100, 30).toString();
    }

    /** Returns the column and the row of each capital letter. */
    static Map<String, List<Integer>> places(String screen) {
        Map<String, List<Integer>> places = new TreeMap<>();
        List<String> rows = screen.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            int y = row;
            Pattern.compile("[A-Z]")
                    .matcher(rows.get(row))
                    .results()
                    .forEach(letter -> places.put(letter.group(), List.of(letter.start(), y)));
        }
        return places;
    }

    @Property(seed = "1", tries = 40)
    void theOrderOfTheEdgesChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Road> roads = roads(2 + random.nextInt(24), random);
        String first = screen(of(roads));
        Collections.shuffle(roads, random);
        assertEquals(first, screen(of(roads)));
    }

    @Property(seed = "2", tries = 40)
    void everyNodeShowsAndMarksAndNotesMoveNone(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(19);
        List<Road> roads = roads(count, random);
        Map<String, List<Integer>> plain = places(screen(of(roads)));
        assertEquals(count, plain.size());
        Road road = roads.get(random.nextInt(roads.size()));
        NetworkDiagram<String> marked =
                of(roads).mark(road.to).markEdge(road.from, road.to).pointer("current", road.from);
        String shown = screen(marked.note(node -> random.nextInt(1000)));
        assertEquals(plain, places(shown), shown);
    }

    @Property(seed = "3", tries = 40)
    void arrowsWithoutACycleLeadToTheRight(@ForAll long seed) {
        Random random = new Random(seed);
        List<Road> roads = roads(2 + random.nextInt(7), random);
        String shown = screen(of(roads).directed());
        Map<String, List<Integer>> places = places(shown);
        roads.forEach(road ->
                assertTrue(places.get(road.from).get(0) < places.get(road.to).get(0), shown));
    }

    @Test
    void aLongNoteHidesNoOtherNode() {
        String shown = screen(of(roads(20, new Random(1))).note(node -> Long.MAX_VALUE));
        assertEquals(20, places(shown).size(), shown);
    }

    @Test
    void eachWayToWriteAGraphGivesTheSamePicture() {
        String plain = screen(network(List.of(0, 1, 2, 3)).edge(0, 1).edge(0, 2));
        assertEquals(plain, screen(network(Map.of(0, List.of(1, 2), 3, List.of()))));
        assertEquals(plain, screen(adjacencyList(List.of(List.of(1, 2), List.of(0), List.of(0), List.of()))));
        assertEquals(plain, screen(adjacencyMatrix(new int[][] {{0, 1, 1}, {1}, {1}, {}})));
        String weighted = screen(Diagrams.<Integer>network().edge(0, 1, 7).edge(1, 2, 1));
        assertEquals(weighted, screen(weightedNetwork(Map.of(0, Map.of(1, 7), 1, Map.of(0, 7, 2, 1)))));
        assertEquals(weighted, screen(adjacencyMatrix(new int[][] {{0, 7, Integer.MAX_VALUE}, {7, 0, 1}, {0, 1, 0}})));
    }

    @Test
    void aPathAndAMapOfPredecessorsMarkTheirEdges() {
        NetworkDiagram<String> network =
                network(Map.of("A", List.of("B", "C"), "B", List.of("C"))).directed();
        var expected = Template.of(network.copy().markEdge("A", "B", Color.RED).markEdge("B", "C", Color.RED))
                .render(40, 12);
        assertEquals(
                expected,
                Template.of(network.copy().markPath(List.of("A", "B", "C"), Color.RED))
                        .render(40, 12));
        assertEquals(
                expected,
                Template.of(network.copy().markEdges(Map.of("B", "A", "C", "B", "A", "C"), Color.RED))
                        .render(40, 12));
    }

    @Test
    void nodesStandAtTheirOwnCoordinates() {
        Map<String, List<Integer>> places = places(screen(network(List.of("A", "B", "C"))
                .at(node -> node.equals("A") ? 9 : 0, node -> node.equals("B") ? 9 : 0)));
        assertEquals(Map.of("A", List.of(91, 28), "B", List.of(4, 1), "C", List.of(4, 28)), places);
        assertEquals(
                "A node needs finite coordinates, but A is at NaN, 0.0",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> network(List.of("A")).at(node -> Double.NaN, node -> 0))
                        .getMessage());
    }
}
