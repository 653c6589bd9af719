package dev.whirled.diagram;

import static dev.whirled.diagram.Diagrams.array;
import static dev.whirled.diagram.Diagrams.binaryTree;
import static dev.whirled.diagram.Diagrams.canvas;
import static dev.whirled.diagram.Diagrams.linkedList;
import static dev.whirled.diagram.Diagrams.listing;
import static dev.whirled.diagram.Diagrams.matrix;
import static dev.whirled.diagram.Diagrams.network;
import static dev.whirled.diagram.Diagrams.tree;
import static dev.whirled.template.Elements.column;
import static dev.whirled.template.Elements.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of diagram fits its room, and keeps its mark in view. */
class RoomTest {
    private static final String MARKED = "@@";

    enum Kind {
        ARRAY,
        MATRIX,
        TREE,
        DEEP_TREE,
        INDENTED_TREE,
        LIST,
        NETWORK,
        LISTING;

        /** Returns a diagram of so many items, of which one is marked. */
        Diagram of(int count, Random random) {
            int mark = random.nextInt(count);
            IntFunction<String> label = item -> item == mark ? MARKED : item % 7 == 3 ? "豆" + item : "" + item;
            List<String> labels = IntStream.range(0, count).mapToObj(label).toList();
            return switch (this) {
                case ARRAY -> array(labels).mark(mark).pointer("i", random.nextInt(count));
                case MATRIX -> {
                    int columns = (int) Math.sqrt(count);
                    yield matrix(IntStream.rangeClosed(0, (count - 1) / columns)
                                    .mapToObj(
                                            row -> labels.subList(row * columns, Math.min(count, (row + 1) * columns)))
                                    .toList())
                            .mark(mark / columns, mark % columns);
                }
                case TREE -> randomTree(count, random, label).mark(mark);
                case INDENTED_TREE ->
                    randomTree(count, random, label).indented().mark(mark);
                case DEEP_TREE ->
                    binaryTree(0, node -> null, node -> node + 1 < count ? node + 1 : null, label::apply)
                            .mark(mark);
                case LIST ->
                    linkedList(0, node -> (node + 1) % count, label::apply).mark(mark);
                case NETWORK -> {
                    NetworkDiagram<Integer> network = network(List.of(0));
                    for (int node = 1; node < count; node++) {
                        network.edge(random.nextInt(node), node, node % 2 == 0 ? node % 100 : null)
                                .edge(node, random.nextInt(node + 1));
                    }
                    yield (random.nextBoolean() ? network.directed() : network)
                            .label(label::apply)
                            .mark(mark);
                }
                case LISTING -> listing(labels).current(mark + 1);
            };
        }
    }

    private static TreeDiagram<Integer> randomTree(int count, Random random, IntFunction<String> label) {
        List<List<Integer>> children = new ArrayList<>(List.of(new ArrayList<>()));
        for (int node = 1; node < count; node++) {
            children.get(random.nextInt(node)).add(node);
            children.add(new ArrayList<>());
        }
        children.get(count - 1).add(count > 1 ? 0 : null);
        return tree(0, children::get, label::apply);
    }

    private static String screen(Object content, int width, int height) {
        return Template.of(content).render(width, height).toString();
    }

    @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void fitsAnyRoomAndLeavesItsNeighboursTheirs(@ForAll Kind kind, @ForAll long seed) {
        Random random = new Random(seed);
        assertFits(kind.of(1 + random.nextInt(random.nextBoolean() ? 8 : 40), random), random);
    }

    @Property(seed = "2", tries = 100)
    void barsAndCanvasesFitAnyRoomWithAnyNumbers(@ForAll long seed) {
        Random random = new Random(seed);
        double[] odd = {0, -1, 1e300, -Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY};
        double[] at = random.doubles(8, -5, 5)
                .map(value -> random.nextInt(4) == 0 ? odd[random.nextInt(odd.length)] : value)
                .toArray();
        CanvasDiagram canvas = random.nextBoolean()
                ? canvas().keepAspect()
                : canvas(-3, 3, 3, -3).halfBlocks();
        canvas.axes().line(at[0], at[1], at[2], at[3]).color(Color.RED).filled(random.nextBoolean());
        assertFits(
                canvas.circle(at[4], at[5], at[6])
                        .rectangle(at[0], at[2], at[4], at[7])
                        .label(at[1], at[7], "豆 label"),
                random);
        assertFits(array(at).bars().pointer("i", random.nextInt(10) - 1), random);
    }

    private static void assertFits(Diagram diagram, Random random) {
        int width = 1 + random.nextInt(random.nextBoolean() ? 8 : 100);
        int height = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
        Picture picture = diagram.draw(Room.of(width, height));
        assertTrue(picture.width <= width && picture.height <= height, picture.width + "x" + picture.height);
        String shown = screen(column("^", row("<", diagram, "$"), "#"), width + 2, height + 2);
        assertTrue(shown.contains("^") && shown.contains("<") && shown.contains("$") && shown.contains("#"), shown);
    }

    @Property(seed = "3", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void theMarkIsInViewAndTheSameDataGivesTheSameScreen(@ForAll Kind kind, @ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(kind == Kind.NETWORK ? 50 : 400);
        int width = 30 + random.nextInt(70);
        int height = 8 + random.nextInt(22);
        String shown = screen(kind.of(count, new Random(seed)), width, height);
        assertTrue(shown.contains(MARKED), shown);
        assertEquals(shown, screen(kind.of(count, new Random(seed)), width, height));
    }

    @ParameterizedTest
    @EnumSource
    void aHundredThousandItemsAreCutAroundTheMarkAndItSaysSo(Kind kind) {
        String shown = screen(kind.of(100_000, new Random(5)), 80, 24);
        assertTrue(shown.contains(MARKED), shown);
        assertTrue(shown.matches("(?s).*(\\+|⋮ )\\d[\\d,]{2,}.*"), shown);
    }

    @Test
    void aPointersNameThatHasNoRoomIsSeenToBeCut() {
        ArrayDiagram search =
                array(List.of(16, 23, 38)).pointer("lo", 1).pointer("mid", 1).pointer("hi", 2);
        assertEquals(
                List.of("        ▲lo,…▲hi"),
                Template.of(search).render(30, 5).toString().lines().skip(4).toList());
        assertEquals(
                List.of("        ▲lo,mid", "             ▲hi"),
                Template.of(search).render(30, 6).toString().lines().skip(4).toList());
    }

    @Test
    void aStructureWithoutAnEndIsDrawn() {
        String shown = screen(linkedList(0, node -> node + 1, node -> node), 60, 5);
        assertTrue(shown.contains("│ 0 ") && shown.contains("+499,9"), shown);
    }
}
