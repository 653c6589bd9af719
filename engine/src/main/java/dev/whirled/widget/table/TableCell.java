package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cell with settings of its own, to put in a row in place of a bare value. Immutable. */
public final class TableCell {
    private static final int MAX_COLUMN_SPAN = 10_000;

    final StyledText text;
    final @Nullable Align align;
    final int columns;
    final int rows;

    private TableCell(StyledText text, @Nullable Align align, int columns, int rows) {
        this.text = text;
        this.align = align;
        this.columns = columns;
        this.rows = rows;
    }

    /** Returns a cell that shows a value: nothing for null, what a widget draws, and otherwise its string. */
    public static TableCell of(@Nullable Object value) {
        return value instanceof TableCell cell ? cell : new TableCell(Values.text(value), null, 1, 1);
    }

    /** Returns this cell with an alignment, which outranks those of its column and table. */
    public TableCell align(Align align) {
        return new TableCell(text, Objects.requireNonNull(align, "align"), columns, rows);
    }

    /** Returns this cell covering so many columns. */
    public TableCell columnSpan(int columns) {
        if (columns < 1 || columns > MAX_COLUMN_SPAN) {
            throw new IllegalArgumentException("A columnSpan must be 1 to " + MAX_COLUMN_SPAN + ", was " + columns);
        }
        return new TableCell(text, align, columns, rows);
    }

    /**
     * Returns this cell covering so many rows, whose own cells flow around it. It ends early with the headings, at a
     * row title, or with the table.
     */
    public TableCell rowSpan(int rows) {
        return new TableCell(text, align, columns, Checks.requireAtLeast(1, rows, "A rowSpan"));
    }
}
