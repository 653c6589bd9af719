package dev.whirled.diagram.internal.linked;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a tree, which never changes. Nodes are numbered level by level from 0, so a node's children have consecutive
 * numbers. A node that is met again is a leaf that refers to the first.
 */
public final class TreeShape {
    private final List<Entry> entries = new ArrayList<>();
    private boolean complete = true;

    private static final class Entry {
        final int parent;
        final int depth;
        final int place;
        final int original;
        final CharSequence label;
        int firstChild;
        int children;
        int places;
        int size = 1;
        int preorder;

        Entry(int parent, int depth, int place, int original, CharSequence label) {
            this.parent = parent;
            this.depth = depth;
            this.place = place;
            this.original = original;
            this.label = label;
        }
    }

    /** Reads a tree, and numbers its nodes in the index. A null child is an empty place. */
    public <N> TreeShape(
            @Nullable N root,
            Function<? super N, ? extends @Nullable Iterable<? extends @Nullable N>> children,
            Function<? super N, ?> label,
            NodeIndex<N> index) {
        if (root != null) {
            entries.add(new Entry(-1, 0, 0, index.add(root), Labels.read(label.apply(root))));
        }
        for (int node = 0; node < entries.size() && complete; node++) {
            Entry entry = entries.get(node);
            entry.firstChild = entries.size();
            Iterable<? extends @Nullable N> below =
                    entry.original == node ? children.apply(index.nodes().get(node)) : null;
            if (below == null) {
                continue;
            }
            for (N child : below) {
                if (entries.size() == NodeIndex.MOST) {
                    complete = false;
                    break;
                } else if (child != null) {
                    entries.add(new Entry(
                            node, entry.depth + 1, entry.places, index.add(child), Labels.read(label.apply(child))));
                    entry.children++;
                }
                entry.places++;
            }
        }
        for (int node = entries.size() - 1; node > 0; node--) {
            entries.get(parent(node)).size += size(node);
        }
        for (int node = 1; node < entries.size(); node++) {
            boolean first = node == firstChild(parent(node));
            entries.get(node).preorder = first ? preorder(parent(node)) + 1 : preorder(node - 1) + size(node - 1);
        }
    }

    public int count() {
        return entries.size();
    }

    /** Tells whether the whole tree was read. */
    boolean isComplete() {
        return complete;
    }

    /** Returns -1 for the root. */
    int parent(int node) {
        return entries.get(node).parent;
    }

    int depth(int node) {
        return entries.get(node).depth;
    }

    int firstChild(int node) {
        return entries.get(node).firstChild;
    }

    /** Returns the number after that of the last child. */
    int endOfChildren(int node) {
        return entries.get(node).firstChild + entries.get(node).children;
    }

    /** Returns how many nodes the subtree has. */
    int size(int node) {
        return entries.get(node).size;
    }

    /** Returns how many nodes the subtrees of the siblings from {@code from} up to {@code to} have. */
    int size(int from, int to) {
        return preorder(to - 1) + size(to - 1) - preorder(from);
    }

    int preorder(int node) {
        return entries.get(node).preorder;
    }

    int atPreorder(int position) {
        int node = 0;
        while (preorder(node) != position) {
            int low = firstChild(node);
            for (int high = endOfChildren(node) - 1; low < high; ) {
                int middle = (low + high + 1) >>> 1;
                if (preorder(middle) <= position) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            node = low;
        }
        return node;
    }

    /** Tells whether a node is another, or lies under it. */
    boolean isWithin(int node, int top) {
        return preorder(node) >= preorder(top) && preorder(node) < preorder(top) + size(top);
    }

    /** Returns -1 for a child in the left half of its parent's places, 1 in the right half, and 0 in the middle. */
    int side(int node) {
        return node == 0 ? 0 : Integer.signum(2 * entries.get(node).place + 1 - entries.get(parent(node)).places);
    }

    /** Returns the label, with a sign before it where the node only refers to another. */
    StyledText label(int node, int most) {
        Entry entry = entries.get(node);
        StyledText label = Labels.line(entry.label, most);
        if (entry.original != node) {
            return Styles.REFERENCE.apply(isWithin(node, entry.original) ? "↺" : "→", label);
        }
        return label.width() == 0 ? StyledText.of("·") : label;
    }
}
