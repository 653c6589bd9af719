package dev.whirled.template.internal.container;

import dev.whirled.template.internal.layout.Node;
import dev.whirled.text.Align;
import dev.whirled.text.internal.Aligning;

/** Gives each child of a measured container its place. */
final class Placement {
    private Placement() {}

    static void placeChildren(ContainerNode parent) {
        if (parent.geometry.isGrid()) {
            for (int i = 0; i < parent.children.length; i++) {
                Node child = parent.children[i];
                child.place(placeAcross(parent, parent.columnOf(i), child), placeDown(parent, parent.rowOf(i), child));
            }
        } else {
            placeAlongFlow(parent);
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

        long at = (long) track.contentStart(0) + track.shift + lead;
        for (int i = 0; i < children.length; i++) {
            Node child = children[geometry.isReversed() ? children.length - 1 - i : i];
            if (horizontal) {
                int margin = share > 0 && child.hasAutoMargin() ? share : 0;
                child.place(at + margin / 2, placeDown(parent, 0, child));
                at += child.width + margin + gap;
            } else {
                child.place(placeAcross(parent, 0, child), at);
                at += child.height + gap;
            }
        }
    }

    private static int placeAcross(ContainerNode parent, int column, Node child) {
        boolean centred = child.width < parent.across.content(column) && child.hasAutoMargin();
        return parent.across.placeAlone(column, child.width, centred ? Align.CENTER : parent.geometry.align);
    }

    private static int placeDown(ContainerNode parent, int row, Node child) {
        return parent.down.placeAlone(row, child.height, parent.geometry.alignDown());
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
