package dev.whirled.diagram;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PictureNode;
import dev.whirled.diagram.internal.Room;
import dev.whirled.template.Element;
import dev.whirled.template.SizedComponent;
import dev.whirled.template.internal.ComponentCopies;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * A picture of data, made by {@link Diagrams}. It can be a child in any template, or be printed alone. It fits its room:
 * what is too large is cut around the marks and pointers, and the diagram says how much it left out.
 *
 * <p>A diagram reads data and calls functions when it is given them, and never later. Setters change it and return it.
 *
 * @since 0.3.0
 */
public abstract sealed class Diagram implements SizedComponent
        permits ArrayDiagram, CanvasDiagram, MatrixDiagram, NodeDiagram, SourceListing {
    static {
        ComponentCopies.install(component -> component instanceof Diagram diagram ? diagram.copy() : component);
    }

    Diagram() {}

    /** Returns a copy that later changes to this diagram do not reach. */
    public abstract Diagram copy();

    /** Draws in at most so many columns, and at most 1,000 rows. Bars, a network and a canvas take 20 rows. */
    @Override
    public final Element compose(int availableWidth) {
        return compose(availableWidth, Layout.UNBOUNDED);
    }

    @Override
    public final Element compose(int availableWidth, int availableHeight) {
        Diagram now = copy();
        return ElementAccess.custom("diagram", (self, layout, width, height) -> {
            boolean limited = height != Layout.UNBOUNDED && availableHeight != Layout.UNBOUNDED;
            int rows = limited ? Math.min(height, availableHeight) : Math.max(height, availableHeight);
            return new PictureNode(self, now.draw(Room.of(Math.min(width, availableWidth), rows)));
        });
    }

    abstract Picture draw(Room room);

    static Style orNone(@Nullable Style style) {
        return style == null ? Style.NONE : style;
    }
}
