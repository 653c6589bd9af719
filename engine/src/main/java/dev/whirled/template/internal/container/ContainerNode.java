package dev.whirled.template.internal.container;

import dev.whirled.template.Element;
import dev.whirled.template.Template;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.Insets;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.List;

/** A box, grid or template with its children measured and placed. */
public final class ContainerNode extends Node {
    final Node[] children;
    final Geometry geometry;
    final Border border;
    final Track across = new Track();
    final Track down = new Track();

    private final Element[] elements;

    public ContainerNode(Element container, Element[] elements, Geometry geometry, Border border) {
        super(container);
        this.elements = elements;
        this.geometry = geometry;
        this.border = border;
        children = new Node[elements.length];
        setUpTracks();
    }

    /** Measures and places the children. */
    public ContainerNode measure(Layout layout, int availableWidth, int availableHeight) {
        across.request(geometry.width, geometry.sizing, geometry.claims.across(), availableWidth);
        down.request(geometry.height, geometry.sizing, geometry.claims.down(), availableHeight);
        boolean widthFollows = !across.isFixed();
        boolean heightFollows = !down.isFixed();
        boolean sideBySide = !geometry.isGrid() && geometry.isHorizontal();
        boolean stacked = !geometry.isGrid() && !sideBySide;
        long gaps = (long) Math.max(0, children.length - 1) * (sideBySide ? geometry.columnGap : geometry.rowGap);
        if (geometry.isGrid()) {
            measureCells(layout, availableWidth, availableHeight);
        } else {
            new FlexLayout(layout, geometry, across.room(0, availableWidth), down.room(0, availableHeight), gaps)
                    .measure(elements, children);
        }
        long wide = sideBySide ? gaps : 0;
        long narrowest = wide;
        long tall = stacked ? gaps : 0;
        for (Node child : children) {
            wide = sideBySide ? wide + child.width : Math.max(wide, child.width);
            narrowest = sideBySide ? narrowest + child.leastWidth : Math.max(narrowest, child.leastWidth);
            tall = stacked ? tall + child.height : Math.max(tall, child.height);
            fitAcross = widthFollows ? fitAcross.or(child.fitAcross) : fitAcross;
            fitDown = heightFollows ? fitDown.or(child.fitDown) : fitDown;
        }
        int least = element instanceof Template ? 0 : BorderPainter.leastWidth(border);
        across.settle(wide, least, geometry.claims.across(), availableWidth, geometry.startX);
        down.settle(tall, 0, geometry.claims.down(), availableHeight, geometry.startY);
        width = across.outerSize();
        leastWidth = geometry.claims.across().limit(across.outerSizeWith(saturate(narrowest), least));
        height = down.outerSize();
        x = geometry.moveX;
        y = geometry.moveY;
        layout.overlaps |= x != 0 || y != 0;
        Placement.placeChildren(this);
        return this;
    }

    @Override
    public List<Node> children() {
        return List.of(children);
    }

    @Override
    public boolean hasAutoMargin() {
        return geometry.autoMargin;
    }

    @Override
    public void paint(Painter given, int left, int top, long inheritedStyle) {
        Painter outer = given;
        if (across.outerSize() > width || down.outerSize() > height) {
            // A flexible size has left no room even for the border.
            outer = given.copy();
            outer.clipTo(given, left, top, width, height);
        }
        long style = style(outer, inheritedStyle);
        long backdrop = style & (PackedStyle.FOREGROUND | PackedStyle.BACKGROUND | PackedStyle.INVERSE);
        int boxLeft = left + across.marginBefore;
        int boxTop = top + down.marginBefore;
        Painter painter = outer.enter(boxLeft, boxTop, across.size(), down.size(), backdrop);
        painter.borderColor = border.color == null ? painter.borderColor : PackedStyle.code(border.color);
        painter.borderStyle = border.style == null ? painter.borderStyle : border.style;
        painter.extras = null; // Titles take the border's style.
        if (border.hasLines()) {
            new BorderPainter(painter, this, boxLeft, boxTop, backdrop).paint();
        }
        if (geometry.horizontalBar || geometry.verticalBar) {
            Scrollbars.paint(painter, this, boxLeft, boxTop, PackedStyle.withForeground(backdrop, painter.borderColor));
        }
        painter.extras = extras(outer);
        if (geometry.isGrid()) {
            paintCells(painter, left, top, style);
            return;
        }
        painter.clipTo(outer, left + across.contentStart(0), top + down.contentStart(0), across.content, down.content);
        for (Node child : children) {
            paintChild(painter, child, left, top, style);
        }
    }

    private void measureCells(Layout layout, int availableWidth, int availableHeight) {
        int evenWidth = across.room(0, availableWidth);
        int evenHeight = down.room(0, availableHeight);
        Element[] composed = across.isFixed() && down.isFixed()
                ? elements
                : stretchForGrowth(layout, availableWidth, availableHeight);
        GridCursor cell = across.longer == 0 && down.longer == 0 ? null : new GridCursor(this);
        int cellWidth = across.room(0, availableWidth);
        int cellHeight = down.room(0, availableHeight);
        for (int i = 0; i < children.length; i++) {
            if (cell != null) {
                cell.next();
                cellWidth = across.room(cell.column, availableWidth);
                cellHeight = down.room(cell.row, availableHeight);
            }
            children[i] = composed != elements && cellWidth == evenWidth && cellHeight == evenHeight
                    ? layout.measureAlone(elements[i], composed[i], cellWidth, cellHeight)
                    : layout.measure(elements[i], cellWidth, cellHeight);
        }
    }

    /**
     * Left to themselves, cells that grow would all be alike, and leave the remainder over. Returns what the children
     * compose to in such even cells.
     */
    @SuppressWarnings("ReferenceEquality") // Nearly every child is its own element, and has the shared claims.
    private Element[] stretchForGrowth(Layout layout, int availableWidth, int availableHeight) {
        int evenWidth = across.room(0, availableWidth);
        int evenHeight = down.room(0, availableHeight);
        Element[] composed = elements;
        for (int i = 0; i < elements.length; i++) {
            Element child = layout.compose(elements[i], evenWidth, evenHeight);
            if (child != elements[i]) {
                composed = composed == elements ? elements.clone() : composed;
                composed[i] = child;
            }
            SizeRequests claims = ElementAccess.get().claims(child);
            if (claims == SizeRequests.NONE) {
                continue;
            }
            if (!across.isFixed() && takesAll(claims.across())) {
                across.stretchTo(availableWidth);
            }
            if (!down.isFixed() && availableHeight != Layout.UNBOUNDED && takesAll(claims.down())) {
                down.stretchTo(availableHeight);
            }
        }
        return composed;
    }

    private static boolean takesAll(SizeRequest claim) {
        return (claim.weight() > 0 || claim.percent() == 100) && claim.max() == SizeRequest.NONE.max();
    }

    private void paintCells(Painter painter, int left, int top, long style) {
        Painter clipped = painter.copy();
        GridCursor cell = new GridCursor(this);
        for (Node child : children) {
            cell.next();
            clipped.clipTo(painter, left + cell.left, top + cell.top, cell.width(), cell.height());
            paintChild(clipped, child, left, top, style);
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
            across.gap = geometry.columnGap;
            down.gap = geometry.rowGap;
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
        down.marginBefore = margin.top();
        down.marginAfter = margin.bottom();
        down.borderBefore = border.top ? 1 : 0;
        down.borderAfter = border.bottom ? 1 : 0;
        down.paddingBefore = padding.top();
        down.paddingAfter = padding.bottom();
        down.gutter = geometry.horizontalBar ? 1 : 0;
    }
}
