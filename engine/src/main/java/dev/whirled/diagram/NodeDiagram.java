package dev.whirled.diagram;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings that trees, linked lists and networks share.
 *
 * @param <N> your type of node
 * @param <D> the type that the setters return
 * @since 0.3.0
 */
public abstract sealed class NodeDiagram<N, D extends NodeDiagram<N, D>> extends Diagram
        permits TreeDiagram, ListDiagram, NetworkDiagram {
    private Marks marks = new Marks();
    private List<Style> styles = List.of();

    NodeDiagram() {}

    /** Highlights a node and keeps it in view. Null, or a node that the diagram lacks, marks nothing. */
    public final D mark(@Nullable N node) {
        return mark(node, Styles.MARK);
    }

    /** {@linkplain #mark(Object) Marks} a node in a colour. */
    public final D mark(@Nullable N node, Color color) {
        int number = node == null ? -1 : numberOf(node);
        if (number >= 0) {
            marks.mark(number, color);
        }
        return self();
    }

    /** Highlights nodes, such as those visited. Single marks and pointers go before them, in colour and in view. */
    public final D markAll(Iterable<? extends @Nullable N> nodes, Color color) {
        for (N node : nodes) {
            int number = node == null ? -1 : numberOf(node);
            if (number >= 0) {
                marks.markAmongMany(number, color);
            }
        }
        return self();
    }

    /** Points at a node and keeps it in view. A pointer at null, or at a node that the diagram lacks, says so. */
    public final D pointer(CharSequence name, @Nullable N node) {
        int number = node == null ? Decoration.NULL : numberToPointAt(node);
        marks.point(name, node != null && number < 0 ? Decoration.ELSEWHERE : number);
        return self();
    }

    /** Gives each node that the diagram has by now a style, or none for null. */
    public final D style(Function<? super N, @Nullable Style> style) {
        styles = nodes().stream().map(node -> orNone(style.apply(node))).toList();
        return self();
    }

    @Override
    public final D copy() {
        D copy = copyNodes();
        NodeDiagram<N, D> base = copy;
        base.marks = marks.copy();
        base.styles = styles;
        return copy;
    }

    abstract D copyNodes();

    abstract D self();

    /** Returns the nodes in the order of their numbers. */
    abstract List<N> nodes();

    /** Returns -1 for a node that the diagram lacks. */
    abstract int numberOf(N node);

    int numberToPointAt(N node) {
        return numberOf(node);
    }

    final Decoration decoration() {
        return new Decoration(marks, styles);
    }
}
