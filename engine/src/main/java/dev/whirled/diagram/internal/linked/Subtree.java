package dev.whirled.diagram.internal.linked;

import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.List;

/** A node placed over its children. Neighbouring subtrees stand as close as their outlines allow. */
final class Subtree {
    /** The number of a node that stands for others, which are left out. */
    static final int HIDDEN = -1;

    final int node;
    final StyledText label;
    final List<Subtree> children;
    /** The column of the label's middle, from that of the parent's. */
    int offset;
    /** For each level, the first column taken and the one after the last, from the label's middle. */
    private final int[] lefts;

    private final int[] rights;

    /**
     * An only child stands to the given side. In a flat tree, branches start beside the label and so need room there. The
     * label may have columns reserved after it.
     */
    Subtree(int node, StyledText label, int reserved, List<Subtree> children, int side, boolean flat, int gap) {
        this.node = node;
        this.label = label;
        this.children = children;
        int levels = 1 + children.stream().mapToInt(Subtree::levels).max().orElse(0);
        lefts = new int[levels];
        rights = new int[levels];
        Arrays.fill(lefts, Integer.MAX_VALUE / 2);
        Arrays.fill(rights, Integer.MIN_VALUE / 2);
        lefts[0] = start();
        rights[0] = start() + label.width() + reserved;
        int reach = flat ? Math.max(1 - lefts[0], rights[0]) + 1 : 1 + gap / 2;
        if (children.size() == 1) {
            children.get(0).offset = side * reach;
        } else if (children.size() > 1) {
            spread(reach, gap);
        }
        for (Subtree child : children) {
            for (int level = 0; level < child.levels(); level++) {
                lefts[level + 1] = Math.min(lefts[level + 1], child.offset + child.lefts[level]);
                rights[level + 1] = Math.max(rights[level + 1], child.offset + child.rights[level]);
            }
            if (flat) {
                lefts[0] = Math.min(lefts[0], child.offset);
                rights[0] = Math.max(rights[0], child.offset + 1);
            }
        }
    }

    private void spread(int reach, int gap) {
        int[] edge = new int[levels()];
        Arrays.fill(edge, Integer.MIN_VALUE / 2);
        for (Subtree child : children) {
            for (int level = 0; level < child.levels(); level++) {
                child.offset = Math.max(child.offset, edge[level] + gap - child.lefts[level]);
            }
            for (int level = 0; level < child.levels(); level++) {
                edge[level] = child.offset + child.rights[level];
            }
        }
        Subtree last = children.get(children.size() - 1);
        last.offset = Math.max(2 * reach, last.offset + (children.size() == 2 ? last.offset % 2 : 0));
        int middle = last.offset / 2;
        for (Subtree child : children.subList(1, children.size() - 1)) {
            middle = Math.abs(child.offset - last.offset / 2) <= 1 ? child.offset : middle;
        }
        for (Subtree child : children) {
            child.offset -= middle;
        }
    }

    /** Returns the label's first column, from its middle. */
    int start() {
        return -label.width() / 2;
    }

    int levels() {
        return lefts.length;
    }

    int left() {
        return Arrays.stream(lefts).min().orElse(0);
    }

    int width() {
        return Arrays.stream(rights).max().orElse(0) - left();
    }
}
