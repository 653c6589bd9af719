package dev.whirled.diagram;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.canvas.CanvasModel;
import dev.whirled.diagram.internal.canvas.Figure;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/**
 * Points, lines, shapes and labels in your own coordinates, stretched over the room. Later shapes lie over earlier ones,
 * and labels over all. A point with NaN or an infinite coordinate is left out, with the lines that end in it.
 *
 * <pre>{@code
 * canvas(0, 0, 100, 100).markers(points, Point::x, Point::y).color(Color.GREEN).polygon(hull, Point::x, Point::y)
 * }</pre>
 *
 * @since 0.3.0
 */
public final class CanvasDiagram extends Diagram {
    private static final String MARKER = "●";

    private final CanvasModel model;
    private Style pen = Style.NONE;
    private boolean filled;

    CanvasDiagram(CanvasModel model) {
        this.model = model;
    }

    /** Draws in half blocks, two to a cell and each in its own colour. Braille has eight dots to a cell, in one colour. */
    public CanvasDiagram halfBlocks() {
        model.halfBlocks = true;
        return this;
    }

    /** Gives both axes the same scale, so that a circle is round. The canvas then leaves some of its room. */
    public CanvasDiagram keepAspect() {
        model.keepsAspect = true;
        return this;
    }

    /** Draws axes at the left and the bottom, with the coordinates of their ends. */
    public CanvasDiagram axes() {
        model.axes = true;
        return this;
    }

    /** Sets the colour of what is drawn next; at first it is the colour of text. */
    public CanvasDiagram color(Color color) {
        pen = Style.NONE.color(color);
        return this;
    }

    /** Sets whether the next rectangles, circles and polygons are filled; at first they are not. */
    public CanvasDiagram filled(boolean filled) {
        this.filled = filled;
        return this;
    }

    /** Sets one dot. */
    public CanvasDiagram point(double x, double y) {
        return add(Figure.Kind.POINTS, x, y);
    }

    /** Sets a dot for each item. */
    public <P> CanvasDiagram points(
            Iterable<? extends P> items, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
        return add(Figure.Kind.POINTS, coordinates(items, x, y));
    }

    /** Draws a point as large as a character, {@code ●}. */
    public CanvasDiagram marker(double x, double y) {
        return label(x, y, MARKER);
    }

    /** Draws a {@linkplain #marker marker} for each item. */
    public <P> CanvasDiagram markers(
            Iterable<? extends P> items, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
        items.forEach(item -> marker(x.applyAsDouble(item), y.applyAsDouble(item)));
        return this;
    }

    /** Draws a line. */
    public CanvasDiagram line(double x0, double y0, double x1, double y1) {
        return add(Figure.Kind.PATH, x0, y0, x1, y1);
    }

    /** Draws a line from each item to the next. */
    public <P> CanvasDiagram path(
            Iterable<? extends P> items, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
        return add(Figure.Kind.PATH, coordinates(items, x, y));
    }

    /** Draws a {@linkplain #path path} that returns to its first item. */
    public <P> CanvasDiagram polygon(
            Iterable<? extends P> corners, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
        return shape(coordinates(corners, x, y));
    }

    /** Draws a rectangle, from the corner with the least coordinates. */
    public CanvasDiagram rectangle(double x, double y, double width, double height) {
        return shape(x, y, x + width, y, x + width, y + height, x, y + height);
    }

    /** Draws a circle around a centre. It looks round with {@link #keepAspect()}. */
    public CanvasDiagram circle(double x, double y, double radius) {
        return shape(Figure.circle(x, y, radius));
    }

    /** Writes a value as one line, centred on a point and moved in from the edge as far as it needs. */
    public CanvasDiagram label(double x, double y, Object value) {
        model.figures.add(new Figure(Figure.Kind.LABEL, new double[] {x, y}, pen, Labels.read(value)));
        return this;
    }

    @Override
    public CanvasDiagram copy() {
        CanvasDiagram copy = new CanvasDiagram(model.copy());
        copy.pen = pen;
        return copy.filled(filled);
    }

    @Override
    Picture draw(Room room) {
        return model.draw(room);
    }

    private CanvasDiagram shape(double... corners) {
        return add(filled ? Figure.Kind.FILLED : Figure.Kind.OUTLINE, corners);
    }

    private CanvasDiagram add(Figure.Kind kind, double... coordinates) {
        model.figures.add(new Figure(kind, coordinates, pen, ""));
        return this;
    }

    private static <P> double[] coordinates(
            Iterable<? extends P> items, ToDoubleFunction<? super P> x, ToDoubleFunction<? super P> y) {
        double[] at = new double[items instanceof Collection<?> known ? 2 * known.size() : 0];
        int count = 0;
        for (P item : items) {
            at = count < at.length ? at : Arrays.copyOf(at, 2 * count + 2);
            at[count++] = x.applyAsDouble(item);
            at[count++] = y.applyAsDouble(item);
        }
        return count == at.length ? at : Arrays.copyOf(at, count);
    }
}
