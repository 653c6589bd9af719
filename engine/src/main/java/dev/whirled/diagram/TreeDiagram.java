package dev.whirled.diagram;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.linked.IndentedTree;
import dev.whirled.diagram.internal.linked.NodeIndex;
import dev.whirled.diagram.internal.linked.TopDownTree;
import dev.whirled.diagram.internal.linked.TreeShape;
import java.util.List;

/**
 * A tree, drawn top-down or indented. A node that is met again is drawn as {@code ↺label} under itself, and as
 * {@code →label} elsewhere.
 *
 * <pre>{@code
 * binaryTree(root, node -> node.left, node -> node.right, node -> node.key).mark(current)
 * }</pre>
 *
 * @param <N> your type of node
 * @since 0.3.0
 */
public final class TreeDiagram<N> extends NodeDiagram<N, TreeDiagram<N>> {
    private final TreeShape shape;
    private final NodeIndex<N> index;
    private boolean indented;

    TreeDiagram(TreeShape shape, NodeIndex<N> index) {
        this.shape = shape;
        this.index = index;
    }

    /** Gives each node a row, under its parent and further right, as in a tree of folders. */
    public TreeDiagram<N> indented() {
        indented = true;
        return this;
    }

    @Override
    TreeDiagram<N> copyNodes() {
        TreeDiagram<N> copy = new TreeDiagram<>(shape, index);
        copy.indented = indented;
        return copy;
    }

    @Override
    TreeDiagram<N> self() {
        return this;
    }

    @Override
    List<N> nodes() {
        return index.nodes();
    }

    @Override
    int numberOf(N node) {
        return index.find(node);
    }

    @Override
    Picture draw(Room room) {
        if (shape.count() == 0) {
            return Picture.saying("(empty)", room);
        }
        return indented
                ? new IndentedTree(shape, decoration(), room).draw()
                : new TopDownTree(shape, decoration(), room).draw();
    }
}
