package dev.whirled.diagram.internal.linked;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the nodes of a tree or a list. It never asks a node for its hash code, which for a record would walk all that
 * the node leads to: two nodes are one if they are the same object, or equal strings, numbers, characters or paths.
 *
 * @param <N> the user's type of node
 */
public final class NodeIndex<N> {
    /** Reading stops here, so that a structure without an end can be drawn. */
    public static final int MOST = 500_000;

    private final List<N> nodes = new ArrayList<>();

    @SuppressWarnings("IdentityHashMapUsage") // It is used in turn with the map of values.
    private final Map<Object, Integer> objects = new IdentityHashMap<>();

    private final Map<Object, Integer> values = new HashMap<>();

    public NodeIndex<N> copy() {
        NodeIndex<N> copy = new NodeIndex<>();
        nodes.forEach(copy::add);
        return copy;
    }

    /** Gives a node the next number. Returns the number that it had first, which for a new node is that one. */
    public int add(N node) {
        Integer earlier = tableFor(node).putIfAbsent(node, nodes.size());
        nodes.add(node);
        return earlier == null ? nodes.size() - 1 : earlier;
    }

    /** Returns -1 for a node that has no number. */
    public int numberOf(N node) {
        return tableFor(node).getOrDefault(node, -1);
    }

    /** Returns the number of a node, or else of the first that equals it, or -1. */
    public int find(N node) {
        int number = numberOf(node);
        return number >= 0 || isValue(node) ? number : nodes.indexOf(node);
    }

    public List<N> nodes() {
        return nodes;
    }

    private Map<Object, Integer> tableFor(N node) {
        return isValue(node) ? values : objects;
    }

    private static boolean isValue(Object node) {
        return node instanceof String || node instanceof Number || node instanceof Character || node instanceof Path;
    }
}
