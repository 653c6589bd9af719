package dev.whirled.diagram;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.array.ArrayModel;
import dev.whirled.diagram.internal.array.Items;
import dev.whirled.diagram.internal.array.MatrixModel;
import dev.whirled.diagram.internal.canvas.CanvasModel;
import dev.whirled.diagram.internal.canvas.Interval;
import dev.whirled.diagram.internal.linked.NodeIndex;
import dev.whirled.diagram.internal.linked.TreeShape;
import dev.whirled.diagram.internal.network.NetworkModel;
import dev.whirled.diagram.internal.source.ListingModel;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes diagrams. Import these statically, and put what they return in any template.
 *
 * <pre>{@code
 * public Template template(Frame frame) {
 *     return Template.of(array(frame.get("values", int[].class)).bars().pointer("i", frame.getInt("i")));
 * }
 * }</pre>
 *
 * <p>A value or label is any object, and is shown as its string; a {@link StyledText} keeps its styles. In a tree or a
 * list, two nodes are one if they are the same object, or equal strings, numbers, characters or paths. Reading stops
 * after 500,000 nodes.
 *
 * @since 0.3.0
 */
public final class Diagrams {
    private Diagrams() {}

    /** Returns a diagram of an array of any type, a collection, the characters of a text, or a map's values under its keys. */
    public static ArrayDiagram array(Object values) {
        if (values instanceof Map<?, ?> map) {
            return array(map.values()).headings(map.keySet());
        }
        return new ArrayDiagram(new ArrayModel(Items.of("An array's values", values), new Marks()));
    }

    /** Returns a diagram of an array of which only some values are known, by index. The rest are shown as left out. */
    public static ArrayDiagram array(int length, Map<Integer, ?> known) {
        return new ArrayDiagram(new ArrayModel(Items.partly(length, known), new Marks()));
    }

    /** Returns a diagram of an array or a collection of rows. Each is an array, a collection, a text or null, of any length. */
    public static MatrixDiagram matrix(Object rows) {
        if (rows != null && rows.getClass().isArray() && !(rows instanceof Object[])) {
            throw new IllegalArgumentException(
                    "A matrix needs rows, but was given one " + rows.getClass().getSimpleName() + ": use array(...)");
        }
        return new MatrixDiagram(new MatrixModel(Items.elements("A matrix's rows", rows).stream()
                .map(row -> row == null ? Items.NONE : Items.of("Each row of a matrix", row))
                .toList()));
    }

    /** Returns a diagram of a tree, which is empty if the root is null. A null among the children is an empty place. */
    public static <N> TreeDiagram<N> tree(
            @Nullable N root,
            Function<? super N, ? extends @Nullable Iterable<? extends @Nullable N>> children,
            Function<? super N, ?> label) {
        NodeIndex<N> index = new NodeIndex<>();
        return new TreeDiagram<>(new TreeShape(root, children, label, index), index);
    }

    /** Returns a diagram of a binary tree. An only child is drawn to its own side. */
    public static <N> TreeDiagram<N> binaryTree(
            @Nullable N root,
            Function<? super N, ? extends @Nullable N> left,
            Function<? super N, ? extends @Nullable N> right,
            Function<? super N, ?> label) {
        return Diagrams.<N>tree(root, node -> Arrays.<@Nullable N>asList(left.apply(node), right.apply(node)), label);
    }

    /** Returns a diagram of a linked list, which is empty if the head is null. */
    public static <N> ListDiagram<N> linkedList(
            @Nullable N head, Function<? super N, ? extends @Nullable N> next, Function<? super N, ?> label) {
        return new ListDiagram<>(head, next, label);
    }

    /** Returns an empty network, to which {@link NetworkDiagram#edge} adds edges with their nodes. */
    public static <N> NetworkDiagram<N> network() {
        return new NetworkDiagram<>(new NetworkModel());
    }

    /** Returns a network of nodes, to which {@link NetworkDiagram#edge} adds edges. */
    public static <N> NetworkDiagram<N> network(Iterable<? extends N> nodes) {
        NetworkDiagram<N> network = network();
        nodes.forEach(network::node);
        return network;
    }

    /** Returns a network with an edge from each key to each of its neighbours. */
    public static <N> NetworkDiagram<N> network(Map<? extends N, ? extends Iterable<? extends N>> neighbours) {
        NetworkDiagram<N> network = Diagrams.<N>network(neighbours.keySet());
        neighbours.forEach((from, others) -> others.forEach(to -> network.edge(from, to)));
        return network;
    }

    /** Returns a network with an edge from each key to each key of its map, labelled with the value there. */
    public static <N> NetworkDiagram<N> weightedNetwork(Map<? extends N, ? extends Map<? extends N, ?>> weights) {
        NetworkDiagram<N> network = Diagrams.<N>network(weights.keySet());
        weights.forEach((from, others) -> others.forEach((to, weight) -> network.edge(from, to, weight)));
        return network;
    }

    /** Returns a network of the nodes 0, 1, 2 and so on, with an edge from each to the nodes in its list. */
    public static NetworkDiagram<Integer> adjacencyList(List<? extends Iterable<Integer>> neighbours) {
        NetworkDiagram<Integer> network =
                network(IntStream.range(0, neighbours.size()).boxed().toList());
        int from = 0;
        for (Iterable<Integer> others : neighbours) {
            for (Integer to : others) {
                network.edge(from, to);
            }
            from++;
        }
        return network;
    }

    /**
     * Returns a network of the nodes 0, 1, 2 and so on, with an edge from a row to a column unless the weight there is 0
     * or {@link Integer#MAX_VALUE}. The weights are its labels, unless all are 1.
     */
    public static NetworkDiagram<Integer> adjacencyMatrix(int[][] weights) {
        IntPredicate isEdge = weight -> weight != 0 && weight != Integer.MAX_VALUE;
        boolean weighted = Arrays.stream(weights)
                .flatMapToInt(Arrays::stream)
                .filter(isEdge)
                .anyMatch(weight -> weight != 1);
        NetworkDiagram<Integer> network =
                network(IntStream.range(0, weights.length).boxed().toList());
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights[from].length; to++) {
                if (isEdge.test(weights[from][to])) {
                    network.edge(from, to, weighted ? weights[from][to] : null);
                }
            }
        }
        return network;
    }

    /** Returns a canvas whose edges follow what is drawn on it, with y upwards. */
    public static CanvasDiagram canvas() {
        return new CanvasDiagram(new CanvasModel());
    }

    /**
     * Returns a canvas with the given coordinates at its edges. What lies beyond them is clipped. For y downwards, give a
     * {@code bottom} that is greater than the {@code top}.
     *
     * @throws IllegalArgumentException unless opposite edges are two different finite numbers
     */
    public static CanvasDiagram canvas(double left, double bottom, double right, double top) {
        if (left == right
                || bottom == top
                || !DoubleStream.of(left, bottom, right, top).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "A canvas needs finite edges that lie apart, as left, bottom, right and top, but x runs from "
                            + Labels.number(left) + " to " + Labels.number(right) + " and y from "
                            + Labels.number(bottom) + " to " + Labels.number(top));
        }
        CanvasModel model = new CanvasModel();
        model.across = new Interval(left, right);
        model.up = new Interval(bottom, top);
        return new CanvasDiagram(model);
    }

    /** Returns a listing of a text. A final line break is dropped. */
    public static SourceListing listing(CharSequence source) {
        List<StyledText> lines = StyledText.of(source).lines();
        return new SourceListing(
                new ListingModel(lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines));
    }

    /** Returns a listing of lines. */
    public static SourceListing listing(List<? extends CharSequence> lines) {
        return new SourceListing(new ListingModel(
                lines.isEmpty() ? List.of() : StyledText.join("\n", lines).lines()));
    }
}
