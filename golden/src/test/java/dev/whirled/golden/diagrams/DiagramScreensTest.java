package dev.whirled.golden.diagrams;

import static dev.whirled.diagram.Diagrams.array;
import static dev.whirled.diagram.Diagrams.binaryTree;
import static dev.whirled.diagram.Diagrams.canvas;
import static dev.whirled.diagram.Diagrams.linkedList;
import static dev.whirled.diagram.Diagrams.listing;
import static dev.whirled.diagram.Diagrams.matrix;
import static dev.whirled.diagram.Diagrams.network;
import static dev.whirled.diagram.Diagrams.tree;
import static dev.whirled.diagram.Diagrams.weightedNetwork;
import static dev.whirled.template.Elements.column;
import static dev.whirled.template.Elements.row;

import dev.whirled.diagram.Diagram;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

class DiagramScreensTest {
    private static final class Node {
        final int key;
        Node left;
        Node right;
        Node next;

        Node(int key) {
            this.key = key;
        }
    }

    private static Node insert(Node node, int key) {
        if (node == null) {
            return new Node(key);
        } else if (key < node.key) {
            node.left = insert(node.left, key);
        } else {
            node.right = insert(node.right, key);
        }
        return node;
    }

    @ScreenTest(width = 64, height = 7)
    void arrays(Snapshot snapshot) {
        // doc:diagram-array
        int[] values = {3, 8, 12, 17, 21};
        Diagram cells = array(values).mark(2).pointer("lo", 0).pointer("hi", 4);
        Diagram bars = array(values).bars().mark(2);
        Template template = Template.of(row(cells, "    ", bars));
        // doc:end
        snapshot.verify(template);
    }

    @ScreenTest(width = 40, height = 7)
    void aMatrix(Snapshot snapshot) {
        int[][] cost = {{0, 1, 2, 3}, {1, 0, 1, 2}, {2, 1, 1, 2}};
        // doc:diagram-matrix
        Diagram diagram = matrix(cost)
                .rowHeadings(" pi")
                .columnHeadings(" pea")
                .mark(2, 2)
                .rowPointer("i", 2);
        // doc:end
        snapshot.verify(Template.of(diagram));
    }

    @ScreenTest(width = 60, height = 8)
    void trees(Snapshot snapshot) {
        Node root = null;
        for (int key : new int[] {50, 30, 70, 20, 40, 85, 35}) {
            root = insert(root, key);
        }
        Map<String, List<String>> folders =
                Map.of("src", List.of("main", "test"), "main", List.of("java", "resources"));
        // doc:diagram-tree
        Diagram search = binaryTree(root, node -> node.left, node -> node.right, node -> node.key);
        Diagram files = tree("src", folders::get, name -> name).indented();
        // doc:end
        snapshot.verify(Template.of(row(search, "        ", files)));
    }

    @ScreenTest(width = 50, height = 6)
    void aListWithACycle(Snapshot snapshot) {
        List<Node> nodes = IntStream.rangeClosed(1, 5).mapToObj(Node::new).toList();
        nodes.forEach(node -> node.next = nodes.get(node.key == 5 ? 2 : node.key));
        Node head = nodes.get(0);
        Node slow = nodes.get(1);
        // doc:diagram-list
        Diagram diagram = linkedList(head, node -> node.next, node -> node.key).pointer("slow", slow);
        // doc:end
        snapshot.verify(Template.of(diagram));
    }

    @ScreenTest(width = 60, height = 13)
    void aWeightedNetwork(Snapshot snapshot) {
        // doc:diagram-network
        Map<String, Map<String, Integer>> roads = Map.of(
                "A", Map.of("B", 4, "C", 2),
                "B", Map.of("D", 5),
                "C", Map.of("B", 1, "D", 8),
                "D", Map.of("E", 3));
        Map<String, Integer> distance = Map.of("A", 0, "B", 3, "C", 2);
        Diagram diagram = weightedNetwork(roads).note(distance::get).pointer("next", "D");
        // doc:end
        snapshot.verify(Template.of(diagram));
    }

    @ScreenTest(width = 60, height = 13)
    void arrowsALoopAndTwoWays(Snapshot snapshot) {
        snapshot.verify(Template.of(network()
                .edge("idle", "busy", "start")
                .edge("busy", "idle", "stop")
                .edge("busy", "busy")
                .edge("busy", "done")
                .directed()
                .markEdge("busy", "done")
                .mark("done")
                .pointer("error", null)));
    }

    @ScreenTest(width = 60, height = 10)
    void aPlot(Snapshot snapshot) {
        List<Double> xs = IntStream.rangeClosed(0, 100).mapToObj(i -> i / 10.0).toList();
        // doc:diagram-canvas
        Diagram diagram =
                canvas(0, -1, 10, 1).axes().path(xs, x -> x, StrictMath::sin).label(4.7, 0, "sin x");
        // doc:end
        snapshot.verify(Template.of(diagram));
    }

    @ScreenTest(width = 44, height = 10)
    void shapesInBrailleAndHalfBlocks(Snapshot snapshot) {
        var shapes = canvas(0, 0, 19, 19)
                .keepAspect()
                .rectangle(0, 0, 19, 19)
                .color(Color.RED)
                .filled(true)
                .circle(9.5, 9.5, 6)
                .color(Color.BLUE)
                .line(-50, -50, 50, 50);
        snapshot.verify(Template.of(shapes, "  ", shapes.copy().halfBlocks()));
    }

    @ScreenTest(width = 40, height = 3)
    void aListing(Snapshot snapshot) {
        String source = "for (int i = 0; i < n; i++) {\n    sum += i;\n}\n";
        // doc:diagram-listing
        Diagram diagram = listing(source).java().current(2).note(2, "i = 3");
        // doc:end
        snapshot.verify(Template.of(diagram));
    }

    @ScreenTest(width = 60, height = 14)
    void tooLarge(Snapshot snapshot) {
        snapshot.verify(Template.of(column(
                array(IntStream.range(0, 1000).toArray()).mark(500).pointer("i", 3),
                binaryTree(1, n -> n < 512 ? 2 * n : null, n -> n < 512 ? 2 * n + 1 : null, n -> n)
                        .mark(700))));
    }
}
