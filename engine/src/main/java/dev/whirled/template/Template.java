package dev.whirled.template;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.container.ContainerNode;
import dev.whirled.template.internal.container.Geometry;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;

/**
 * A whole screen's elements: a box that takes the size of the screen it is rendered on.
 *
 * <pre>{@code
 * Screen screen = Template.of(box("Hello, peas").border()).align(Align.CENTER).render(32, 6);
 * }</pre>
 */
public final class Template extends Container<Template> {
    Theme theme = Theme.NONE;

    private Template(Object[] children) {
        super(children);
    }

    /** Returns a template with the given {@linkplain Elements children}. */
    public static Template of(Object... children) {
        return new Template(children);
    }

    /** Sets the theme; by default there is none, and colours are the terminal's own. */
    public Template theme(Theme theme) {
        this.theme = checkPresent("theme", theme);
        return this;
    }

    /** Adds a scrollbar, which shows the part of the children that {@code contentStart} brings into view. */
    public Template scrollbar(Axis axis) {
        return addScrollbar(axis);
    }

    /** Lays the elements out and paints them on a screen of the given size. */
    public Screen render(int width, int height) {
        Cells cells = new Cells(width, height);
        Layout.of(this, width, height).paint(cells);
        return ScreenAccess.screenOf(cells, null);
    }

    /** Returns a copy that later changes to these elements do not reach. Components are shared, but diagrams are copied. */
    public Template copy() {
        return (Template) duplicate(0);
    }

    /** Returns the element tree with its settings, for people to read. */
    public String describe() {
        return Outline.ofElements(this);
    }

    /** Returns the tree as laid out on a screen, with settings, sizes and positions, for people to read. */
    public String describe(int width, int height) {
        Cells.checkSize(width, height);
        return Outline.ofNodes(Layout.of(this, width, height).root());
    }

    @Override
    String kind() {
        return "template";
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        Geometry filling = geometry.copy();
        filling.sizing = Sizing.BORDER;
        filling.width = availableWidth;
        filling.height = availableHeight == Layout.UNBOUNDED ? UNSET : availableHeight;
        return new ContainerNode(this, children, filling, border).measure(layout, availableWidth, availableHeight);
    }

    @Override
    Template withChildren(Object[] children) {
        return new Template(children).theme(theme);
    }

    @Override
    void describeSettings(Settings settings) {
        super.describeSettings(settings);
        settings.add("theme", theme, Theme.NONE);
    }
}
