package dev.whirled.diagram;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.array.Items;
import dev.whirled.diagram.internal.array.MatrixModel;
import dev.whirled.diagram.internal.array.Range;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of values, such as a table of dynamic programming or a board.
 *
 * <pre>{@code
 * matrix(cost).rowHeadings(" " + from).columnHeadings(" " + to).mark(i, j).rowPointer("i", i)
 * }</pre>
 *
 * @since 0.3.0
 */
public final class MatrixDiagram extends Diagram {
    private final MatrixModel model;

    MatrixDiagram(MatrixModel model) {
        this.model = model;
    }

    /**
     * Draws each value as a bar one row high. The scale runs from zero, or a smaller value, to the greatest.
     *
     * @throws IllegalArgumentException if a value is no number
     */
    public MatrixDiagram bars() {
        model.bars = model.rows.stream().map(Items::range).reduce(new Range(0, 0), Range::and);
        return this;
    }

    /** Writes headings in place of the rows' indexes: an array, a collection or the characters of a text. */
    public MatrixDiagram rowHeadings(Object headings) {
        model.rowHeadings = Items.of("The headings", headings);
        return this;
    }

    /** Writes headings in place of the columns' indexes: an array, a collection or the characters of a text. */
    public MatrixDiagram columnHeadings(Object headings) {
        model.columnHeadings = Items.of("The headings", headings);
        return this;
    }

    /** Leaves out the indexes. */
    public MatrixDiagram noHeadings() {
        model.rowHeadings = Items.NONE;
        model.columnHeadings = Items.NONE;
        return this;
    }

    /** Gives each cell a style by its row and column, or none for null. */
    public MatrixDiagram style(BiFunction<Integer, Integer, @Nullable Style> style) {
        model.styles = IntStream.range(0, model.rows.size())
                .mapToObj(row -> IntStream.range(0, model.rows.get(row).length())
                        .mapToObj(column -> orNone(style.apply(row, column)))
                        .toList())
                .toList();
        return this;
    }

    /** Highlights a cell and keeps it in view. A place outside the matrix marks nothing. */
    public MatrixDiagram mark(int row, int column) {
        return mark(row, column, Styles.MARK);
    }

    /** {@linkplain #mark(int, int) Marks} a cell in a colour. */
    public MatrixDiagram mark(int row, int column, Color color) {
        if (model.has(row, column)) {
            model.marks.mark(model.cell(row, column), color);
        }
        return this;
    }

    /** Points at a row and keeps it in view. A pointer outside the matrix stands at the edge, with its index. */
    public MatrixDiagram rowPointer(CharSequence name, int row) {
        model.rowPointers.point(name, row);
        return this;
    }

    /** Points at a column and keeps it in view. A pointer outside the matrix stands at the edge, with its index. */
    public MatrixDiagram columnPointer(CharSequence name, int column) {
        model.columnPointers.point(name, column);
        return this;
    }

    @Override
    public MatrixDiagram copy() {
        return new MatrixDiagram(model.copy());
    }

    @Override
    Picture draw(Room room) {
        return model.draw(room);
    }
}
