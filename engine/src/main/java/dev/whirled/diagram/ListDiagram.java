package dev.whirled.diagram;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.linked.Chain;
import dev.whirled.diagram.internal.linked.ListDrawing;
import dev.whirled.diagram.internal.linked.NodeIndex;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A linked list. A pointer at a node that the head does not lead to starts another row, so both halves of a list that is
 * being reversed show. A cycle is an arrow back.
 *
 * <pre>{@code
 * linkedList(current, node -> node.next, node -> node.value).pointer("current", current).pointer("previous", previous)
 * }</pre>
 *
 * @param <N> your type of node
 * @since 0.3.0
 */
public final class ListDiagram<N> extends NodeDiagram<N, ListDiagram<N>> {
    private final Function<? super N, ? extends @Nullable N> next;
    private final Function<? super N, ?> label;
    // Copies share these three, so they are replaced and never changed.
    private NodeIndex<N> index = new NodeIndex<>();
    private List<Chain> chains = List.of();
    private BitSet linkedBack = new BitSet();

    ListDiagram(@Nullable N head, Function<? super N, ? extends @Nullable N> next, Function<? super N, ?> label) {
        this.next = next;
        this.label = label;
        if (head != null) {
            chains = List.of(Chain.read(head, next, label, index));
        }
    }

    /** Draws an arrow back wherever a node's previous node is the one before it, among the nodes there are by now. */
    public ListDiagram<N> previous(Function<? super N, ? extends @Nullable N> previous) {
        linkedBack = new BitSet();
        for (int number = 1; number < nodes().size(); number++) {
            N before = previous.apply(nodes().get(number));
            linkedBack.set(number - 1, before != null && index.numberOf(before) == number - 1);
        }
        chains.stream().skip(1).forEach(chain -> linkedBack.clear(chain.first() - 1));
        return this;
    }

    @Override
    ListDiagram<N> copyNodes() {
        ListDiagram<N> copy = new ListDiagram<>(null, next, label);
        copy.index = index;
        copy.chains = chains;
        copy.linkedBack = linkedBack;
        return copy;
    }

    @Override
    ListDiagram<N> self() {
        return this;
    }

    @Override
    List<N> nodes() {
        return index.nodes();
    }

    @Override
    int numberOf(N node) {
        return index.numberOf(node);
    }

    @Override
    int numberToPointAt(N node) {
        if (index.numberOf(node) < 0) {
            index = index.copy();
            chains = Stream.concat(chains.stream(), Stream.of(Chain.read(node, next, label, index)))
                    .toList();
        }
        return index.numberOf(node);
    }

    @Override
    Picture draw(Room room) {
        return new ListDrawing(chains, linkedBack, decoration(), room).draw();
    }
}
