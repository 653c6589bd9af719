package dev.whirled.diagram.internal.linked;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Draws a tree with a row for each node, under its parent and further right. */
public final class IndentedTree {
    private static final int INDENT = 3;

    private final TreeShape tree;
    private final Decoration decoration;
    private final Room room;
    private final Map<Long, StyledText> pointers;

    public IndentedTree(TreeShape tree, Decoration decoration, Room room) {
        this.tree = tree;
        this.decoration = decoration;
        this.room = room;
        pointers = decoration.marks().pointers();
    }

    public Picture draw() {
        StyledText loose = decoration.loosePointers();
        int[] nodes = decoration.focus();
        long[] focus = Arrays.stream(nodes).mapToLong(tree::preorder).toArray();
        List<Window.Part> parts =
                Window.choose(tree.count(), room.height() - (loose.isEmpty() ? 0 : 1), 1, row -> 1, focus);
        List<StyledText> lines = new ArrayList<>();
        int levels = Math.max(1, room.width() / 2 / INDENT);
        int[] shown = parts.stream()
                .filter(part -> !part.isGap())
                .mapToInt(part -> tree.atPreorder(part.index()))
                .toArray();
        int deepest = Arrays.stream(shown).map(tree::depth).max().orElse(0);
        int shallowest = Arrays.stream(shown).map(tree::depth).min().orElse(0);
        int centred = nodes.length == 0 ? 0 : Math.min(deepest - levels, tree.depth(nodes[0]) - levels / 2);
        int skipped = deepest <= levels ? 0 : Math.max(0, Math.max(shallowest - 1, centred));
        int next = 0;
        for (Window.Part part : parts) {
            boolean endless = !tree.isComplete() && part.holds(tree.count() - 1);
            lines.add(
                    part.isGap()
                            ? Styles.FAINT.apply(
                                    "⋮ " + (endless ? "over " : "") + Labels.count(part.hidden()) + " more")
                            : line(shown[next++], skipped, levels, next == 1));
        }
        if (!loose.isEmpty()) {
            lines.add(loose);
        }
        Picture picture =
                new Picture(lines.stream().mapToInt(StyledText::width).max().orElse(0), lines.size(), room);
        picture.wantsHeight |= shown.length < tree.count();
        for (int y = 0; y < lines.size(); y++) {
            picture.text(0, y, Labels.shorten(lines.get(y), room.width()), Style.NONE);
        }
        return picture;
    }

    /** Indents by the levels after those that are skipped. The first row then says its depth, as does any out of step. */
    private StyledText line(int node, int skipped, int levels, boolean first) {
        int indents = Math.max(0, Math.min(levels, tree.depth(node) - skipped));
        StringBuilder branches = new StringBuilder();
        for (int i = 0, above = node; i < indents; i++, above = tree.parent(above)) {
            boolean last = above + 1 == tree.endOfChildren(tree.parent(above));
            branches.insert(0, i > 0 ? (last ? "   " : "│  ") : (last ? "╰─ " : "├─ "));
        }
        StyledText name = pointers.get((long) node);
        boolean only = node > 0 && tree.endOfChildren(tree.parent(node)) - tree.firstChild(tree.parent(node)) == 1;
        return StyledText.of(
                Styles.FAINT.apply(branches),
                decoration.style(node).apply(tree.label(node, room.width())),
                name == null ? "" : Styles.POINTER.apply(" ◄", name),
                Styles.FAINT.apply(only && tree.side(node) != 0 ? (tree.side(node) < 0 ? " (left)" : " (right)") : ""),
                Styles.FAINT.apply(
                        indents == tree.depth(node) - (first ? 0 : skipped)
                                ? ""
                                : " (depth " + Labels.count(tree.depth(node)) + ")"));
    }
}
