package dev.whirled.diagram.internal.linked;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Ranks the nodes of a tree by how much they are wanted in view. The first few, however many, are connected. */
final class TreeFocus {
    private final TreeShape tree;
    private final int most;
    private final int topDepth;
    private final int bottomDepth;
    private final Set<Integer> ranked = new LinkedHashSet<>();

    private TreeFocus(TreeShape tree, int first, int levels, int most) {
        this.tree = tree;
        this.most = most;
        int below = tree.size(first) > 1 ? Math.min(Math.min(tree.size(first) - 1, (levels - 1) / 2), 2) : 0;
        topDepth = Math.max(0, tree.depth(first) + below - levels + 1);
        bottomDepth = topDepth + levels - 1;
    }

    /** Returns nodes of so many levels: the first in focus, the ways from it to the others and up, and then the nearest. */
    static int[] rank(TreeShape tree, int[] focus, int levels, int most) {
        int first = focus.length == 0 ? 0 : focus[0];
        TreeFocus ranking = new TreeFocus(tree, first, levels, most);
        ranking.ranked.add(first);
        Arrays.stream(focus).limit(most).forEach(other -> ranking.addWay(first, other));
        for (int node = first; node >= 0 && ranking.isInLevels(node); node = tree.parent(node)) {
            ranking.ranked.add(node);
        }
        ranking.addNearest();
        return ranking.ranked.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean isInLevels(int node) {
        return tree.depth(node) >= topDepth && tree.depth(node) <= bottomDepth;
    }

    private void addWay(int from, int to) {
        int common = from;
        List<Integer> way = new ArrayList<>();
        while (isInLevels(common) && !tree.isWithin(to, common)) {
            common = tree.parent(common);
            way.add(common);
        }
        if (isInLevels(common) && isInLevels(to)) {
            int turn = way.size();
            for (int node = to; node != common; node = tree.parent(node)) {
                way.add(turn, node);
            }
            ranked.addAll(way);
        }
    }

    /** A node's neighbours are the siblings beside it and its first two children. */
    private void addNearest() {
        Deque<Integer> waiting = new ArrayDeque<>(ranked);
        while (!waiting.isEmpty() && ranked.size() < most) {
            int node = waiting.remove();
            int parent = tree.parent(node);
            int child = tree.firstChild(node);
            int[] near = {child, child + 1, node - 1, node + 1};
            for (int i = 0; i < near.length; i++) {
                int above = i < 2 ? node : parent;
                boolean exists = ranked.contains(above)
                        && near[i] >= tree.firstChild(above)
                        && near[i] < tree.endOfChildren(above);
                if (exists && isInLevels(near[i]) && ranked.add(near[i])) {
                    waiting.add(near[i]);
                }
            }
        }
    }
}
