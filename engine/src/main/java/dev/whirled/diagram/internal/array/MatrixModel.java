package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.text.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a matrix diagram shows. Only the marks and pointers are ever changed in place. */
public final class MatrixModel {
    public final List<Items> rows;
    public final int columns;
    /** Of cells, numbered by {@link #cell}. */
    public Marks marks = new Marks();

    public Marks rowPointers = new Marks();
    public Marks columnPointers = new Marks();
    /** Null for the indexes. */
    public @Nullable Items rowHeadings;
    /** Null for the indexes. */
    public @Nullable Items columnHeadings;

    public List<List<Style>> styles = List.of();
    /** Null for cells. */
    public @Nullable Range bars;

    public MatrixModel(List<Items> rows) {
        this.rows = rows;
        columns = rows.stream().mapToInt(Items::length).max().orElse(0);
    }

    public MatrixModel copy() {
        MatrixModel copy = new MatrixModel(rows);
        copy.marks = marks.copy();
        copy.rowPointers = rowPointers.copy();
        copy.columnPointers = columnPointers.copy();
        copy.rowHeadings = rowHeadings;
        copy.columnHeadings = columnHeadings;
        copy.styles = styles;
        copy.bars = bars;
        return copy;
    }

    public boolean has(int row, int column) {
        return row >= 0
                && row < rows.size()
                && column >= 0
                && column < rows.get(row).length();
    }

    public long cell(int row, int column) {
        return (long) row * columns + column;
    }

    public Picture draw(Room room) {
        return columns == 0 ? Picture.saying("(empty)", room) : new MatrixDrawing(this, room).draw();
    }
}
