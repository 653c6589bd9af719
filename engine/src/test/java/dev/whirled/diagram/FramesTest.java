package dev.whirled.diagram;

import static dev.whirled.diagram.Diagrams.array;
import static dev.whirled.diagram.Diagrams.binaryTree;
import static dev.whirled.diagram.Diagrams.canvas;
import static dev.whirled.diagram.Diagrams.linkedList;
import static dev.whirled.diagram.Diagrams.listing;
import static dev.whirled.diagram.Diagrams.matrix;
import static dev.whirled.template.Elements.column;
import static dev.whirled.template.Elements.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.diagram.NetworkTest.Road;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import dev.whirled.widget.Panel;
import dev.whirled.widget.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Diagrams from frame to frame. */
class FramesTest {
    /** Returns the screens, after checking that a recording, which draws at once, and the player, which draws later, agree. */
    private static List<Screen> play(int frames, IntConsumer change, IntFunction<Object> content) {
        Visualization visualization = new Visualization() {
            @Override
            public void drive(Producer producer) {
                for (int i = 0; i < frames; i++) {
                    change.accept(i);
                    producer.send(Frame.of("step").with("i", i));
                }
            }

            @Override
            public Template template(Frame frame) {
                return Template.of(content.apply(frame.getInt("i")));
            }
        };
        List<Step> kept = new ArrayList<>();
        List<Screen> recorded = new ArrayList<>();
        VirtualRun.run(
                visualization,
                VirtualRun.Limits.ofTest(),
                step -> kept.add(step.copy()) && recorded.add(step.render(100, 30)));
        assertEquals(recorded, kept.stream().map(step -> step.render(100, 30)).toList());
        assertEquals(frames, recorded.stream().distinct().count());
        return recorded;
    }

    private static void assertNoNodeMoves(List<Screen> screens, int nodes) {
        Map<String, List<Integer>> first = new HashMap<>();
        for (Screen screen : screens) {
            NetworkTest.places(screen.toString())
                    .forEach((node, place) ->
                            assertEquals(first.computeIfAbsent(node, unused -> place), place, node + " in\n" + screen));
        }
        assertEquals(nodes, first.size());
    }

    @Test
    void dataThatChangesLaterDoesNotShowEarly() {
        int[] values = {0, 0, 0, 0};
        Map<Integer, Integer> next = new HashMap<>();
        StringBuilder source = new StringBuilder();
        List<Screen> screens = play(
                4,
                i -> {
                    values[i] = 7;
                    next.put(i, i + 1);
                    source.append("line\n");
                },
                i -> row(
                        column(array(values), matrix(List.of(values)), listing(source)),
                        column(
                                binaryTree(0, next::get, node -> null, node -> values[node % 4]),
                                linkedList(0, next::get, node -> node)),
                        column(
                                Diagrams.network(next.keySet()).note(next::get),
                                canvas().path(next.keySet(), x -> x, x -> values[x] * x * x))));
        assertTrue(
                screens.get(0).toString().contains("│ 7 │ 0 │ 0 │ 0 │"),
                screens.get(0).toString());
    }

    @Test
    void aDiagramThatIsKeptAndChangedDoesNotShowItsFutureInAnyHolder() {
        List<Function<Diagram, Object>> holders = List.of(
                diagram -> diagram,
                diagram -> column(row(diagram)),
                Panel::around,
                diagram -> Panel.around(column("title", Panel.around(diagram))),
                diagram -> Table.of().row(diagram));
        for (var holder : holders) {
            ArrayDiagram diagram = array(new int[3]);
            play(3, i -> diagram.pointer("i", i), i -> holder.apply(diagram));
        }
    }

    @Property(seed = "1", tries = 15)
    void nodesStayWhileTheFactoryAddsAndRemovesEdges(@ForAll long seed) {
        List<Road> roads = NetworkTest.roads(9, new Random(seed));
        int count = roads.size();
        assertNoNodeMoves(
                play(
                        2 * count - 1,
                        i -> {},
                        i -> NetworkTest.of(roads.subList(Math.max(0, i + 1 - count), Math.min(count, i + 1)))),
                9);
    }

    @Property(seed = "2", tries = 15)
    void nodesStayWhileTheDriverExtendsOneNetwork(@ForAll long seed) {
        List<Road> roads = NetworkTest.roads(9, new Random(seed));
        NetworkDiagram<String> network = NetworkTest.of(roads.subList(0, 3));
        assertNoNodeMoves(
                play(
                        roads.size() - 2,
                        i -> network.edge(
                                roads.get(i + 2).from(), roads.get(i + 2).to()),
                        i -> network),
                9);
    }

    @Test
    void aSecondNetworkThatComesAndGoesMovesNothingInTheFirst() {
        List<Road> roads = NetworkTest.roads(8, new Random(3));
        IntFunction<Object> content = i -> row(
                row(i % 2 == 0 ? "" : Diagrams.<Integer>network().edge(1, 2)).width(20),
                NetworkTest.of(roads.subList(0, i + 1)));
        assertNoNodeMoves(play(roads.size(), i -> {}, content), 8);
    }
}
