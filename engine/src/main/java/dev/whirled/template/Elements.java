package dev.whirled.template;

import dev.whirled.template.internal.layout.ElementAccess;
import java.util.Collection;

/**
 * Makes the elements of a template. Import these statically, and the code has the shape of the screen.
 *
 * <p>A child is an {@link Element}, a {@link Component}, a string, a number, or a collection or array of those.
 *
 * <pre>{@code
 * import static dev.whirled.template.Elements.*;
 *
 * Template.of(box(text("Peas").bold(), grid(2, "Alderman", 85, "Meteor", 60).gap(0, 1)).flow(Flow.T2B)).print();
 * }</pre>
 */
public final class Elements {
    private static final int USUAL_GRAPH_HEIGHT = 10;

    static {
        ElementAccess.install(new ElementAccessImpl());
    }

    private Elements() {}

    /** Returns a box of children, side by side unless it is given another flow. */
    public static Box box(Object... children) {
        return new Box(children);
    }

    /**
     * Returns a box of children from left to right.
     *
     * @since 0.3.0
     */
    public static Box row(Object... children) {
        return new Box(children);
    }

    /**
     * Returns a box of children from top to bottom.
     *
     * @since 0.3.0
     */
    public static Box column(Object... children) {
        return new Box(children).flow(Flow.T2B);
    }

    /** Returns a grid of children, with as many rows as they need. */
    public static Grid grid(int columns, Object... children) {
        return new Grid(columns, children);
    }

    /** Returns a text. Colour escapes in it become styles; other control characters are dropped. */
    public static Text text(CharSequence text) {
        return new Text(text);
    }

    /** Returns a number as a text. */
    public static Text text(Number number) {
        return new Text(String.valueOf(number));
    }

    /** Returns a line graph that is {@code height} rows tall, axis included. */
    public static Graph graph(int height, double... values) {
        return new Graph(height, values.clone());
    }

    /** Returns a line graph that is {@code height} rows tall, axis included. A null value leaves a gap. */
    public static Graph graph(int height, Collection<? extends Number> values) {
        return new Graph(height, Graph.toArray(values));
    }

    /** Returns a line graph that {@linkplain Graph#fill() fills} its room. Printed alone it is 10 rows tall. */
    public static Graph graph(double[] values) {
        return graph(USUAL_GRAPH_HEIGHT, values).fill();
    }

    /** Returns a line graph that {@linkplain Graph#fill() fills} its room. Printed alone it is 10 rows tall. */
    public static Graph graph(Collection<? extends Number> values) {
        return graph(USUAL_GRAPH_HEIGHT, values).fill();
    }

    /** Returns a list that shows the first line of each item's text. */
    public static ItemList list(Iterable<?> items) {
        return new ItemList(items);
    }
}
