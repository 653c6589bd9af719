package dev.whirled.template.internal.layout;

import dev.whirled.template.Element;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.internal.style.Extras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element with its size and place in one layout. */
public abstract class Node {
    /** Sizes stop growing here, far beyond any screen, so that adding a few of them cannot overflow. */
    private static final int LARGEST = 1 << 28;

    public final Element element;
    /** The size, margin included. The layout changes it afterwards where the element has a flexible size. */
    public int width;

    public int height;
    /** The place, from the parent's top left corner. */
    public int x;

    public int y;
    public Fit fitAcross = Fit.RIGID;
    public Fit fitDown = Fit.RIGID;
    /** The width that it would keep in any room, as far as is known. The layout guesses it if the node leaves it 0. */
    public int leastWidth;

    protected Node(Element element) {
        this.element = element;
    }

    public static int saturate(long value) {
        return (int) Math.max(-LARGEST, Math.min(LARGEST, value));
    }

    /** Paints inside the node's width and height. It is called only if some of that shows. */
    public abstract void paint(Painter painter, int left, int top, long inheritedStyle);

    public List<Node> children() {
        return List.of();
    }

    public boolean hasAutoMargin() {
        return false;
    }

    public final int size(boolean horizontal) {
        return horizontal ? width : height;
    }

    public final Fit fit(boolean horizontal) {
        return horizontal ? fitAcross : fitDown;
    }

    public final void place(long x, long y) {
        this.x += saturate(x);
        this.y += saturate(y);
    }

    /** Returns the element's style, laid over the one that it inherits. */
    protected final long style(Painter painter, long inheritedStyle) {
        return ElementAccess.get().style(element, inheritedStyle, painter.theme);
    }

    /** Returns the element's link and underline colour, laid over those that it inherits. */
    protected final @Nullable Extras extras(Painter painter) {
        return Extras.layer(painter.extras, ElementAccess.get().extras(element));
    }
}
