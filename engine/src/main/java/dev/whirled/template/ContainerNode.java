package dev.whirled.template;

import dev.whirled.text.Insets;
import dev.whirled.text.internal.PackedStyle;

/** A box, grid or template with its children measured and placed. */
final class ContainerNode extends Node {
    final Node[] children;
    final Geometry geometry;
    final Border border;
    final Track across = new Track();
    final Track down = new Track();

    private final Container<?> container;

    ContainerNode(Container<?> container, Geometry geometry, Layout layout, int availableWidth) {
        this.container = container;
        this.geometry = geometry;
        border = container.border;
        children = new Node[container.children.length];
        setUpTracks();

        boolean sideBySide = !geometry.isGrid() && geometry.flow.isHorizontal();
        boolean stacked = !geometry.isGrid() && !sideBySide;
        int room = across.room(availableWidth);
        long wide = 0;
        long tall = 0;
        for (int i = 0; i < children.length; i++) {
            int free = sideBySide && wide < room ? room - (int) wide : room;
            Node child = layout.measure(container.children[i], Math.max(1, free));
            children[i] = child;
            wide = sideBySide ? wide + child.width : Math.max(wide, child.width);
            tall = stacked ? tall + child.height : Math.max(tall, child.height);
        }
        across.settle(wide, container instanceof Template ? 0 : BorderPainter.leastWidth(border), geometry.startX);
        down.settle(tall, 0, geometry.startY);
        width = across.outerSize();
        height = down.outerSize();
        x = geometry.moveX;
        y = geometry.moveY;
        layout.overlaps |= x != 0 || y != 0;
        Placement.placeChildren(this);
    }

    @Override
    Element element() {
        return container;
    }

    @Override
    boolean hasAutoMargin() {
        return geometry.autoMargin;
    }

    @Override
    void paint(Painter outer, int left, int top, long inheritedStyle) {
        long style = container.resolve(inheritedStyle, outer.theme);
        long backdrop = style & (PackedStyle.FOREGROUND | PackedStyle.BACKGROUND | PackedStyle.INVERSE);
        int boxLeft = left + across.marginBefore;
        int boxTop = top + down.marginBefore;
        Painter painter = outer.enter(border, boxLeft, boxTop, across.size(), down.size(), backdrop);
        if (border.hasLines()) {
            new BorderPainter(painter, this, boxLeft, boxTop, backdrop).paint();
        }
        if (geometry.horizontalBar || geometry.verticalBar) {
            Scrollbars.paint(painter, this, boxLeft, boxTop, PackedStyle.withForeground(backdrop, painter.borderColor));
        }
        if (geometry.isGrid()) {
            paintCells(painter, left, top, style);
            return;
        }
        painter.clipTo(outer, left + across.contentStart(0), top + down.contentStart(0), across.content, down.content);
        for (Node child : children) {
            paintChild(painter, child, left, top, style);
        }
    }

    int columnOf(int child) {
        int column = geometry.flow.isHorizontal() ? child % across.cells : child / down.cells;
        return geometry.flow == Flow.R2L ? across.cells - 1 - column : column;
    }

    int rowOf(int child) {
        int row = geometry.flow.isHorizontal() ? child / across.cells : child % down.cells;
        return geometry.flow == Flow.B2T ? down.cells - 1 - row : row;
    }

    private void paintCells(Painter painter, int left, int top, long style) {
        Painter cell = painter.copy();
        for (int i = 0; i < children.length; i++) {
            int cellLeft = left + across.contentStart(columnOf(i));
            cell.clipTo(painter, cellLeft, top + down.contentStart(rowOf(i)), across.content, down.content);
            paintChild(cell, children[i], left, top, style);
        }
    }

    private static void paintChild(Painter painter, Node child, int left, int top, long style) {
        if (painter.shows(left + child.x, top + child.y, child.width, child.height)) {
            child.paint(painter, left + child.x, top + child.y, style);
        }
    }

    private void setUpTracks() {
        if (geometry.isGrid()) {
            across.cells = geometry.columns;
            down.cells = Math.max(1, (children.length + geometry.columns - 1) / geometry.columns);
            across.innerBorder = border.betweenColumns ? 1 : 0;
            down.innerBorder = border.betweenRows ? 1 : 0;
        }
        Insets margin = geometry.margin;
        Insets padding = geometry.padding;
        across.marginBefore = margin.left();
        across.marginAfter = margin.right();
        across.borderBefore = border.left ? 1 : 0;
        across.borderAfter = border.right ? 1 : 0;
        across.paddingBefore = padding.left();
        across.paddingAfter = padding.right();
        across.gutter = geometry.verticalBar ? 1 : 0;
        across.request(geometry.width, geometry.sizing);
        down.marginBefore = margin.top();
        down.marginAfter = margin.bottom();
        down.borderBefore = border.top ? 1 : 0;
        down.borderAfter = border.bottom ? 1 : 0;
        down.paddingBefore = padding.top();
        down.paddingAfter = padding.bottom();
        down.gutter = geometry.horizontalBar ? 1 : 0;
        down.request(geometry.height, geometry.sizing);
    }
}
