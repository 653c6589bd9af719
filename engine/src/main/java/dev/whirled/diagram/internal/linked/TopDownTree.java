package dev.whirled.diagram.internal.linked;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tree with each node over its children. A level takes two rows; a binary tree that is too tall for that is drawn
 * flat, with one row a level.
 */
public final class TopDownTree {
    private static final int LONGEST_LABEL = 24;
    private static final int WIDE_GAP = 4;
    private static final int NARROW_GAP = 2;
    private static final int MOST_LEVELS = 200;

    private final TreeShape tree;
    private final Decoration decoration;
    private final Room room;
    private final Map<Long, StyledText> pointers;
    private final StyledText loose;
    private final int height;
    private final int[] focus;
    private final Map<Integer, StyledText> labels = new HashMap<>();
    private boolean flat;
    private boolean reservesPointers;
    private int gap;
    private int shown;

    public TopDownTree(TreeShape tree, Decoration decoration, Room room) {
        this.tree = tree;
        this.decoration = decoration;
        this.room = room;
        pointers = decoration.marks().pointers();
        loose = decoration.loosePointers();
        height = Math.max(1, room.height() - (loose.isEmpty() ? 0 : 1));
        focus = decoration.focus();
    }

    /** Pointers go where there is room beside their nodes. Only if one finds none do the nodes move for them. */
    public Picture draw() {
        flat = 2 * tree.depth(tree.count() - 1) + 1 > height
                && IntStream.range(0, tree.count()).allMatch(this::canBeFlat);
        Picture picture = attempt();
        if (picture == null) {
            reservesPointers = true;
            picture = Objects.requireNonNull(attempt());
        }
        return picture;
    }

    private boolean canBeFlat(int node) {
        int children = tree.endOfChildren(node) - tree.firstChild(node);
        return children == 0 || children == 2 || (children == 1 && tree.side(tree.firstChild(node)) != 0);
    }

    private @Nullable Picture attempt() {
        Subtree top = fit();
        int above = top.node == 0 || height < 3 ? 0 : 1;
        String notice = "⋮ " + Labels.count(tree.count() - tree.size(top.node)) + " more above";
        int width = Math.max(Math.max(top.width() + 2, loose.width()), above * notice.length());
        int rows = Math.min(height, above + rows(top.levels()));
        Picture picture = new Picture(width, rows + (loose.isEmpty() ? 0 : 1), room);
        picture.wantsWidth |= shown < tree.count();
        picture.wantsHeight |= shown < tree.count() || flat;
        int x = 1 - top.left();
        if (above > 0) {
            boolean after = x + notice.length() <= picture.width;
            picture.text(after ? x : Math.max(0, picture.width - notice.length()), 0, notice, Styles.FAINT);
        }
        picture.text(0, rows, loose, Style.NONE);
        List<Pointer> waiting = new ArrayList<>();
        draw(picture, top, x, above, waiting);
        return waiting.stream().allMatch(pointer -> draw(picture, pointer)) ? picture : null;
    }

    private record Pointer(StyledText name, int before, int after, int y) {}

    private boolean draw(Picture picture, Pointer pointer) {
        int width = pointer.name.width() + 1;
        int after = pointer.after + 1;
        int before = pointer.before - 1 - width;
        if (reservesPointers || (after + width <= picture.width && picture.isFree(after, pointer.y, width + 1))) {
            picture.text(after, pointer.y, StyledText.of("◄", pointer.name), Styles.POINTER);
        } else if (before >= 0 && picture.isFree(before - 1, pointer.y, width + 1)) {
            picture.text(before, pointer.y, StyledText.of(pointer.name, "►"), Styles.POINTER);
        } else {
            return false;
        }
        return true;
    }

    private int rows(int levels) {
        return flat ? levels : 2 * levels - 1;
    }

    private int levelsIn(int rows) {
        return Math.max(1, Math.min(MOST_LEVELS, flat ? rows : (rows + 1) / 2));
    }

    /** Places as many of the most wanted nodes as the room holds. */
    private Subtree fit() {
        int levels = levelsIn(height);
        if (tree.depth(tree.count() - 1) >= levels) {
            levels = Math.max(1, levels - 1); // The last level counts what lies deeper.
        }
        int most = levels * (room.width() / 3 + 1);
        int[] ranked = TreeFocus.rank(tree, focus, levels, most);
        if (tree.depth(Arrays.stream(ranked).min().orElseThrow()) > 0) {
            ranked = TreeFocus.rank(tree, focus, Math.max(1, levelsIn(height - 1) - 1), most);
        }
        shown = ranked.length;
        gap = WIDE_GAP;
        Subtree spacious = ranked.length <= room.width() ? place(ranked, ranked.length) : null;
        if (spacious != null && spacious.width() + 2 <= room.width()) {
            return spacious;
        }
        gap = NARROW_GAP;
        int low = 1;
        for (int high = ranked.length, count = high; low < high; count = (low + high + 1) / 2) {
            if (place(ranked, count).width() + 2 <= room.width()) {
                low = count;
            } else {
                high = count - 1;
            }
        }
        shown = low;
        return place(ranked, low);
    }

    private Subtree place(int[] ranked, int count) {
        int[] nodes = Arrays.copyOf(ranked, count);
        Arrays.sort(nodes);
        return place(nodes[0], nodes);
    }

    private Subtree place(int node, int[] nodes) {
        List<Subtree> children = new ArrayList<>(2);
        int next = tree.firstChild(node);
        int end = tree.endOfChildren(node);
        int found = Arrays.binarySearch(nodes, next);
        for (int i = found < 0 ? -found - 1 : found; i < nodes.length && nodes[i] < end; i++) {
            if (nodes[i] > next) {
                children.add(hidden(next, nodes[i]));
            }
            children.add(place(nodes[i], nodes));
            next = nodes[i] + 1;
        }
        if (flat && end - next == 2) {
            children.add(hidden(next, ++next));
        }
        if (next < end) {
            children.add(hidden(next, end));
        }
        int side = end - tree.firstChild(node) == 1 ? tree.side(end - 1) : 0;
        StyledText name = reservesPointers ? pointers.get((long) node) : null;
        StyledText label =
                labels.computeIfAbsent(node, unused -> tree.label(node, Math.min(LONGEST_LABEL, room.width() - 2)));
        return new Subtree(node, label, name == null ? 0 : name.width() + 2, children, side, flat, gap);
    }

    private Subtree hidden(int from, int to) {
        String count = "+" + Labels.count(tree.size(from, to)) + (tree.isComplete() ? "" : "…");
        return new Subtree(Subtree.HIDDEN, StyledText.of(count), 0, List.of(), 0, flat, gap);
    }

    private void draw(Picture picture, Subtree subtree, int x, int y, List<Pointer> waiting) {
        if (!subtree.children.isEmpty()) {
            branches(picture, subtree, x, flat ? y : y + 1);
        }
        int start = x + subtree.start();
        int end = start + subtree.label.width();
        if (subtree.node == Subtree.HIDDEN) {
            picture.text(start, y, subtree.label, Styles.FAINT);
            return;
        }
        String side = decoration.marks().color(subtree.node) == null ? "" : " ";
        picture.text(
                start - side.length(), y, StyledText.of(side, subtree.label, side), decoration.style(subtree.node));
        StyledText name = pointers.get((long) subtree.node);
        if (name != null) {
            waiting.add(new Pointer(name, start, end, y));
        }
        for (Subtree child : subtree.children) {
            draw(picture, child, x + child.offset, y + (flat ? 1 : 2), waiting);
        }
    }

    private void branches(Picture picture, Subtree parent, int x, int y) {
        int first = Math.min(0, parent.children.get(0).offset);
        int last = Math.max(0, parent.children.get(parent.children.size() - 1).offset);
        picture.repeat(x + first, y, last - first, '─', Styles.FAINT);
        picture.put(x, y, first == 0 ? '╰' : last == 0 ? '╯' : '┴', Styles.FAINT);
        for (Subtree child : parent.children) {
            int at = child.offset;
            char glyph = at == 0 ? (first == last ? '│' : '┼') : at == first ? '╭' : at == last ? '╮' : '┬';
            picture.put(x + at, y, glyph, Styles.FAINT);
        }
    }
}
