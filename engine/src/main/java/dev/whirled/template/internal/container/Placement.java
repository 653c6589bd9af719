package dev.whirled.template.internal.container;

import dev.whirled.template.internal.layout.Node;
import dev.whirled.text.Align;
import dev.whirled.text.internal.Aligning;

/** Gives each child of a measured container its place. */
final class Placement {
    private Placement() {}

    static void placeChildren(ContainerNode parent) {
        if (parent.geometry.isGrid()) {
            placeInCells(parent);
        } else {
            placeAlongFlow(parent);
        }
    }

    private static void placeInCells(ContainerNode grid) {
        Align alignDown = grid.geometry.alignDown();
        GridCursor cell = new GridCursor(grid);
        for (Node child : grid.children) {
            cell.next();
            child.place(
                    cell.left + acrossAlone(grid, cell.width(), child),
                    cell.top + grid.down.offsetAlone(cell.height() - child.height, alignDown));
        }
    }

    private static void placeAlongFlow(ContainerNode parent) {
        Node[] children = parent.children;
        Geometry geometry = parent.geometry;
        boolean horizontal = geometry.isHorizontal();
        Track track = horizontal ? parent.across : parent.down;
        int free = track.content - track.extent;
        int autoMargins = horizontal && free > 0 ? countAutoMargins(children) : 0;
        int share = autoMargins == 0 ? 0 : free / autoMargins;
        Align align = autoMargins > 0 ? Align.LEFT : horizontal ? geometry.align : geometry.alignDown();
        int gap = gap(align, free, children.length);
        int lead = align == Align.AROUND ? gap / 2 : align == Align.EVENLY ? gap : Aligning.offset(align, free);
        gap += horizontal ? geometry.columnGap : geometry.rowGap;

        Align alignDown = geometry.alignDown();
        int crossStart = (horizontal ? parent.down : parent.across).contentStart(0);
        long at = (long) track.contentStart(0) + track.shift + lead;
        for (int i = 0; i < children.length; i++) {
            Node child = children[geometry.isReversed() ? children.length - 1 - i : i];
            if (horizontal) {
                int margin = share > 0 && child.hasAutoMargin() ? share : 0;
                child.place(
                        at + margin / 2,
                        crossStart + parent.down.offsetAlone(parent.down.content - child.height, alignDown));
                at += child.width + margin + gap;
            } else {
                child.place(crossStart + acrossAlone(parent, parent.across.content, child), at);
                at += child.height + gap;
            }
        }
    }

    private static int acrossAlone(ContainerNode parent, int room, Node child) {
        boolean centred = child.width < room && child.hasAutoMargin();
        return parent.across.offsetAlone(room - child.width, centred ? Align.CENTER : parent.geometry.align);
    }

    private static int gap(Align align, int free, int children) {
        int gaps = align == Align.BETWEEN
                ? children - 1
                : align == Align.AROUND ? children : align == Align.EVENLY ? children + 1 : 0;
        return gaps <= 0 || free <= 0 ? 0 : free / gaps;
    }

    private static int countAutoMargins(Node[] children) {
        int count = 0;
        for (Node child : children) {
            count += child.hasAutoMargin() ? 1 : 0;
        }
        return count;
    }
}
