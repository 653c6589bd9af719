package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Printable;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cell with settings of its own, to put in a row in place of a bare value. Immutable.
 *
 * <pre>{@code
 * Table.of().row("Alderman", 85).row(TableCell.of("No more peas").columnSpan(2).align(Align.CENTER)).print();
 * }</pre>
 */
public final class TableCell {
    static final TableCell EMPTY = of("");

    private static final int MAX_COLUMN_SPAN = 10_000;

    final StyledText text;
    final @Nullable CellWidget widget;
    final @Nullable Align align;
    final Style style;
    final int columns;
    final int rows;

    private TableCell(
            StyledText text, @Nullable CellWidget widget, @Nullable Align align, Style style, int columns, int rows) {
        this.text = text;
        this.widget = widget;
        this.align = align;
        this.style = style;
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * Returns a cell that shows a value: nothing for null, what a widget draws at the cell's width, and otherwise its
     * string.
     */
    public static TableCell of(@Nullable Object value) {
        if (value instanceof TableCell cell) {
            return cell;
        }
        CellWidget widget = value instanceof Printable printable && !(value instanceof StyledText)
                ? new CellWidget(printable)
                : null;
        return new TableCell(widget == null ? Values.text(value) : widget.usual, widget, null, Style.NONE, 1, 1);
    }

    /** Returns this cell with an alignment, which outranks those of its column and table. */
    public TableCell align(Align align) {
        return new TableCell(text, widget, Objects.requireNonNull(align, "align"), style, columns, rows);
    }

    /** Returns this cell with a style, which lies over those of its column and row. A background fills the cell. */
    public TableCell style(Style style) {
        return new TableCell(text, widget, align, Objects.requireNonNull(style, "style"), columns, rows);
    }

    /** Returns this cell covering so many columns. */
    public TableCell columnSpan(int columns) {
        if (columns < 1 || columns > MAX_COLUMN_SPAN) {
            throw new IllegalArgumentException("A columnSpan must be 1 to " + MAX_COLUMN_SPAN + ", was " + columns);
        }
        return new TableCell(text, widget, align, style, columns, rows);
    }

    /**
     * Returns this cell covering so many rows, whose own cells flow around it. It ends early with the headings, at a
     * row title, or with the table.
     */
    public TableCell rowSpan(int rows) {
        return new TableCell(text, widget, align, style, columns, Checks.requireAtLeast(1, rows, "A rowSpan"));
    }
}
