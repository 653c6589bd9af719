package dev.whirled.diagram;

import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.array.ArrayModel;
import dev.whirled.diagram.internal.array.Items;
import dev.whirled.diagram.internal.array.MatrixModel;
import dev.whirled.diagram.internal.linked.NodeIndex;
import dev.whirled.diagram.internal.linked.TreeShape;
import dev.whirled.diagram.internal.source.ListingModel;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
