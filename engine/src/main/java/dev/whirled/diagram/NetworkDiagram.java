package dev.whirled.diagram;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.network.NetworkModel;
import dev.whirled.diagram.internal.network.Place;
import dev.whirled.text.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Nodes and edges, laid out to fill the room. Nodes are told apart by {@code equals}, as the keys of a map are.
 *
 * <pre>{@code
 * weightedNetwork(roads).note(distance::get).markAll(settled, Color.GREEN).mark(current).markEdge(current, next)
 * }</pre>
 *
 * <p>The same nodes and edges give the same layout, in whatever order they come. Marks and notes move nothing. In a
 * visualization's template factory, a node also keeps its place from frame to frame while nodes and edges come and go.
 *
 * @param <N> your type of node
 * @since 0.3.0
 */
public final class NetworkDiagram<N> extends NodeDiagram<N, NetworkDiagram<N>> {
    private final NetworkModel model;
    private final List<N> nodes = new ArrayList<>();
    private Function<? super N, ?> label = node -> node;

    NetworkDiagram(NetworkModel model) {
        this.model = model;
    }

    /** Adds a node, unless it is there. */
    public NetworkDiagram<N> node(N node) {
        add(node);
        return this;
    }

    /** Adds an edge, and its nodes unless they are there. An edge from a node to itself is a {@code ↺} in the node. */
    public NetworkDiagram<N> edge(N from, N to) {
        return edge(from, to, null);
    }

    /** Adds an {@linkplain #edge(Object, Object) edge} with a label, or with none for null. */
    public NetworkDiagram<N> edge(N from, N to, @Nullable Object label) {
        model.addEdge(add(from), add(to), label == null ? "" : Labels.read(label));
        return this;
    }

    /** Adds an {@linkplain #edge(Object, Object, Object) edge} for each item of a list of edges. */
    public <E> NetworkDiagram<N> edges(
            Iterable<? extends E> items,
            Function<? super E, ? extends N> from,
            Function<? super E, ? extends N> to,
            Function<? super E, ?> label) {
        items.forEach(item -> edge(from.apply(item), to.apply(item), label.apply(item)));
        return this;
    }

    /** Draws all edges as arrows, which lead from left to right unless they form a cycle. Where the two ways between nodes have different labels, each is nearer to its head. */
    public NetworkDiagram<N> directed() {
        model.direct();
        return this;
    }

    /** Says what to write in each node, in place of its string. */
    public NetworkDiagram<N> label(Function<? super N, ?> label) {
        this.label = label;
        for (int number = 0; number < nodes.size(); number++) {
            model.relabel(number, Labels.read(label.apply(nodes.get(number))));
        }
        return this;
    }

    /** Writes a value that changes, such as a distance, after the label of each node there is by now. Null is no note. */
    public NetworkDiagram<N> note(Function<? super N, ?> note) {
        model.notes = nodes.stream()
                .map(node -> {
                    Object value = note.apply(node);
                    return value == null ? "" : Labels.read(value);
                })
                .toList();
        return this;
    }

    /** Places the nodes there are by now at your own coordinates, with y upwards. They are stretched over the room. */
    public NetworkDiagram<N> at(ToDoubleFunction<? super N> x, ToDoubleFunction<? super N> y) {
        List<Place> places = new ArrayList<>();
        for (N node : nodes) {
            Place place = new Place(x.applyAsDouble(node), -y.applyAsDouble(node));
            if (!Double.isFinite(place.x()) || !Double.isFinite(place.y())) {
                throw new IllegalArgumentException("A node needs finite coordinates, but "
                        + Labels.line(label.apply(node), 40) + " is at " + place.x() + ", " + -place.y());
            }
            places.add(place);
        }
        model.placeAt(places);
        return this;
    }

    /** Highlights an edge. Null at either end, or an edge that the network lacks, marks nothing. */
    public NetworkDiagram<N> markEdge(@Nullable N from, @Nullable N to) {
        return markEdge(from, to, Styles.MARK);
    }

    /** {@linkplain #markEdge(Object, Object) Marks} an edge in a colour. */
    public NetworkDiagram<N> markEdge(@Nullable N from, @Nullable N to, Color color) {
        Objects.requireNonNull(color, "A mark's color is null");
        if (from != null && to != null && numberOf(from) >= 0 && numberOf(to) >= 0) {
            model.markEdge(numberOf(from), numberOf(to), color);
        }
        return this;
    }

    /** Marks the edge to each key from its value, as a search's map of predecessors has them. */
    public NetworkDiagram<N> markEdges(Map<? extends N, ? extends @Nullable N> predecessors, Color color) {
        predecessors.forEach((node, predecessor) -> markEdge(predecessor, node, color));
        return this;
    }

    /** Marks the edge from each of some nodes to the next. */
    public NetworkDiagram<N> markPath(Iterable<? extends N> path, Color color) {
        N before = null;
        for (N node : path) {
            markEdge(before, node, color);
            before = node;
        }
        return this;
    }

    private int add(N node) {
        int number = numberOf(Objects.requireNonNull(node, "A network's node is null"));
        if (number < 0) {
            number = model.addNode(node, Labels.read(label.apply(node)));
            nodes.add(node);
        }
        return number;
    }

    @Override
    NetworkDiagram<N> copyNodes() {
        NetworkDiagram<N> copy = new NetworkDiagram<>(model.copy());
        copy.nodes.addAll(nodes);
        copy.label = label;
        return copy;
    }

    @Override
    NetworkDiagram<N> self() {
        return this;
    }

    @Override
    List<N> nodes() {
        return nodes;
    }

    @Override
    int numberOf(N node) {
        return model.numberOf(node);
    }

    @Override
    Picture draw(Room room) {
        return model.draw(decoration(), room);
    }
}
