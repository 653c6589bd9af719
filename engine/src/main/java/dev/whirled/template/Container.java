package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.container.Border;
import dev.whirled.template.internal.container.ContainerNode;
import dev.whirled.template.internal.container.Geometry;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.StyledText;

/**
 * An element with children: how it places them, and its padding and border.
 *
 * @param <E> the type that the setters return
 */
public abstract sealed class Container<E extends Container<E>> extends StyledElement<E> permits Block, Template {
    final Element[] children;
    Geometry geometry = new Geometry();
    Border border = Border.NONE;

    Container(Object[] children) {
        this.children = Children.of(this, children);
    }

    /** Sets the direction in which children follow one another; by default left to right. */
    public final E flow(Flow flow) {
        geometry.flow = checkPresent("flow", flow);
        return self();
    }

    /** Places children across the width; by default at the left. */
    public final E align(Align align) {
        geometry.align = checkPresent("align", align);
        return self();
    }

    /** Places children down the height; by default at the top. */
    public final E valign(VerticalAlign valign) {
        geometry.valign = checkPresent("valign", valign);
        return self();
    }

    /** Leaves room between every two children; in a grid, between the rows and between the columns. */
    public final E gap(int gap) {
        geometry.columnGap = checkSize("gap", gap, 0);
        geometry.rowGap = gap;
        return self();
    }

    /** Leaves the same room on all sides between the border and the children. */
    public final E padding(int all) {
        return padding(Insets.of(all));
    }

    /** Leaves room between the border and the children; in a grid, in each cell. */
    public final E padding(Insets padding) {
        geometry.padding = checkInsets("padding", padding);
        return self();
    }

    /** Shifts the children right and down. Negative distances scroll them out of view. */
    public final E contentStart(int left, int top) {
        contentStart(Side.LEFT, left);
        return contentStart(Side.TOP, top);
    }

    /** Starts the children a distance from one side. {@code BOTTOM, 0} shows the end of what overflows. */
    public final E contentStart(Side side, int distance) {
        boolean horizontal = checkPresent("contentStart's side", side) == Side.LEFT || side == Side.RIGHT;
        Geometry.Start before = horizontal ? geometry.startX : geometry.startY;
        if (before != null && before.side() != side) {
            throw invalid("contentStart from " + side + " (" + distance + ") conflicts with the one from "
                    + before.side() + " (" + before.distance() + "); set only one of the two");
        }
        Geometry.Start start = new Geometry.Start(side, checkSize("contentStart", distance, -MAX_SIZE));
        if (horizontal) {
            geometry.startX = start;
        } else {
            geometry.startY = start;
        }
        return self();
    }

    /** Draws a border on all sides, and in a grid between the cells too. */
    public final E border() {
        ownBorder().betweenRows = true;
        border.betweenColumns = true;
        return border(Side.values());
    }

    /** Draws a full {@linkplain #border() border} in the given style. */
    public final E border(BorderStyle style) {
        borderStyle(style);
        return border();
    }

    /** Draws the outer border on these sides only. */
    public final E border(Side... sides) {
        ownBorder().setSides(checkSides(sides));
        return self();
    }

    /** Sets the style of this border and of those inside it, without turning any on. */
    public final E borderStyle(BorderStyle style) {
        ownBorder().style = checkPresent("borderStyle", style);
        return self();
    }

    /** Sets the colour of this border and its scrollbars, and of those inside it. */
    public final E borderColor(Color color) {
        ownBorder().color = checkPresent("borderColor", color);
        return self();
    }

    /** Gives the border a background other than the container's. */
    public final E borderBackground(Color color) {
        ownBorder().background = checkPresent("borderBackground", color);
        return self();
    }

    /** Replaces a corner by a glyph one column wide. An empty glyph turns the corner off. */
    public final E corner(Corner corner, CharSequence glyph) {
        StyledText text = glyph("a corner", glyph);
        ownBorder().setCorner(checkPresent("corner", corner), text);
        return self();
    }

    /** Writes a title on the top or bottom border, where that is drawn. The container grows to hold its titles. */
    public final E title(TitleSlot slot, CharSequence title) {
        ownBorder().setTitle(checkPresent("a title's slot", slot), oneLine("a title", title));
        return self();
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return new ContainerNode(this, children, geometry, border).measure(layout, availableWidth, availableHeight);
    }

    @Override
    final SizeRequests claims() {
        return geometry.claims;
    }

    @Override
    final Element duplicate(int depth) {
        Layout.checkDepth(depth);
        Element[] copies = new Element[children.length];
        for (int i = 0; i < copies.length; i++) {
            copies[i] = children[i].duplicate(depth + 1);
        }
        return copyWith(copies);
    }

    final Container<E> copyWith(Element[] others) {
        Container<E> copy = shareStyleWith(withChildren(others));
        copy.geometry = geometry.copy();
        copy.border = border.copy();
        return copy;
    }

    abstract E withChildren(Object[] children);

    @Override
    void describeSettings(Settings settings) {
        super.describeSettings(settings);
        geometry.describe(settings);
        border.describe(settings, geometry.isGrid());
    }

    final Insets checkInsets(String setting, Insets insets) {
        checkPresent(setting, insets);
        checkSize(
                setting, Math.min(Math.min(insets.top(), insets.bottom()), Math.min(insets.left(), insets.right())), 0);
        checkSize(
                setting, Math.max(Math.max(insets.top(), insets.bottom()), Math.max(insets.left(), insets.right())), 0);
        return insets;
    }

    final E addScrollbar(Axis axis) {
        geometry.horizontalBar |= checkPresent("scrollbar", axis) == Axis.HORIZONTAL;
        geometry.verticalBar |= axis == Axis.VERTICAL;
        return self();
    }

    @SuppressWarnings("ReferenceEquality") // The shared instance must never be changed.
    final Border ownBorder() {
        if (border == Border.NONE) {
            border = new Border();
        }
        return border;
    }

    final StyledText glyph(String what, CharSequence glyph) {
        StyledText text = oneLine(what, glyph);
        if (text.width() > 1) {
            throw invalid(what + " must be empty or 1 column wide, but \"" + text + "\" takes " + text.width());
        }
        return text;
    }
}
