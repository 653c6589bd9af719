package dev.whirled.diagram.internal.linked;

import dev.whirled.diagram.internal.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A copy of list nodes that follow one another, and have consecutive numbers.
 *
 * @param first the number of the first node
 * @param labels of each node
 * @param end the number of the node that follows the last, or {@link #NULL} or {@link #UNREAD}
 */
public record Chain(int first, List<CharSequence> labels, int end) {
    static final int NULL = -1;
    static final int UNREAD = -2;

    /** Reads from a node that the index lacks, up to null or one that it has. */
    public static <N> Chain read(
            N head, Function<? super N, ? extends @Nullable N> next, Function<? super N, ?> label, NodeIndex<N> index) {
        int first = index.nodes().size();
        List<CharSequence> labels = new ArrayList<>();
        N node = head;
        while (node != null && index.numberOf(node) < 0 && labels.size() < NodeIndex.MOST) {
            index.add(node);
            labels.add(Labels.read(label.apply(node)));
            node = next.apply(node);
        }
        return new Chain(first, labels, node == null ? NULL : index.numberOf(node) < 0 ? UNREAD : index.numberOf(node));
    }

    boolean holds(long node) {
        return node >= first && node < first + labels.size();
    }
}
