package dev.whirled.diagram;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.array.ArrayModel;
import dev.whirled.diagram.internal.array.Items;
import dev.whirled.diagram.internal.array.Range;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An array, as cells or bars.
 *
 * <pre>{@code
 * array(values).mark(mid).pointer("lo", lo).pointer("hi", hi)
 * }</pre>
 *
 * @since 0.3.0
 */
public final class ArrayDiagram extends Diagram {
    private final ArrayModel model;

    ArrayDiagram(ArrayModel model) {
        this.model = model;
    }

    /**
     * Draws a bar from zero to each value. The bars fill the height of the room. Null and NaN leave a gap.
     *
     * @throws IllegalArgumentException if a value is no number
     */
    public ArrayDiagram bars() {
        model.bars = model.items.range();
        return this;
    }

    /** Draws {@linkplain #bars() bars} on a scale that does not follow the values. A value beyond it is drawn at the edge. */
    public ArrayDiagram bars(double min, double max) {
        if (!Double.isFinite(min) || !Double.isFinite(max) || min >= max) {
            throw new IllegalArgumentException(
                    "Bars need two finite numbers, the smaller first, was " + min + " to " + max);
        }
        bars().model.bars = new Range(min, max);
        return this;
    }

    /** Writes headings in place of the indexes: an array, a collection or the characters of a text. */
    public ArrayDiagram headings(Object headings) {
        model.headings = Items.of("The headings", headings);
        return this;
    }

    /** Leaves out the indexes. */
    public ArrayDiagram noHeadings() {
        model.headings = Items.NONE;
        return this;
    }

    /** Gives each index a style, or none for null. */
    public ArrayDiagram style(IntFunction<@Nullable Style> style) {
        model.styles = IntStream.range(0, model.items.count())
                .mapToObj(nth -> orNone(style.apply(model.items.index(nth))))
                .toList();
        return this;
    }

    /** Highlights an index and keeps it in view. An index outside the array marks nothing. */
    public ArrayDiagram mark(int index) {
        return mark(index, Styles.MARK);
    }

    /** {@linkplain #mark(int) Marks} an index in a colour. */
    public ArrayDiagram mark(int index, Color color) {
        if (index >= 0 && index < model.items.length()) {
            model.marks.mark(index, color);
        }
        return this;
    }

    /** Points at an index and keeps it in view. A pointer outside the array stands at the edge, with its index. */
    public ArrayDiagram pointer(CharSequence name, int index) {
        model.marks.point(name, index);
        return this;
    }

    @Override
    public ArrayDiagram copy() {
        return new ArrayDiagram(model.copy());
    }

    @Override
    Picture draw(Room room) {
        return model.draw(room);
    }
}
