package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import dev.whirled.widget.internal.Values;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each cell of a new row its column, around the cells that reach down from the rows above. */
final class RowPlacer {
    private static final PlacedCell[] NONE = {};

    private final PlacedCell.Role role;
    /** The last row, if any of its cells reaches further down. */
    private @Nullable PlacedCell[] above = NONE;

    private long index;

    RowPlacer(PlacedCell.Role role) {
        this.role = role;
    }

    /** Returns the cells among a method's arguments: a lone collection or array stands for what it holds. */
    static @Nullable Object[] spread(@Nullable Object[] arguments) {
        return Objects.requireNonNull(arguments, "cells").length == 1 ? cellsOf(arguments[0]) : arguments;
    }

    /** Returns what a collection or array holds, and anything else as one cell. */
    static @Nullable Object[] cellsOf(@Nullable Object row) {
        if (row instanceof Collection<?> several) {
            return several.toArray();
        } else if (row == null || !row.getClass().isArray()) {
            return new @Nullable Object[] {row};
        } else if (row instanceof Object[] objects) {
            return objects;
        }
        Object[] boxed = new Object[Array.getLength(row)];
        Arrays.setAll(boxed, i -> Array.get(row, i));
        return boxed;
    }

    /** Changes nothing if the row is refused. */
    Entry.Row place(@Nullable Object[] values, int mostColumns) {
        @Nullable PlacedCell[] slots = new PlacedCell[Math.max(values.length, above.length)];
        int filled = 0;
        boolean reachesDown = false;
        for (int column = 0; column < above.length; column++) {
            PlacedCell placed = above[column];
            if (placed != null && placed.lastRow >= index) {
                slots[column] = placed;
                filled = column + 1;
                reachesDown |= placed.lastRow > index;
            }
        }
        int column = 0;
        for (Object value : values) {
            while (column < slots.length && slots[column] != null) {
                column++;
            }
            boolean bare = value instanceof String || value instanceof StyledText || value instanceof Number;
            TableCell cell = bare ? TableCell.EMPTY : TableCell.of(value);
            StyledText text = bare ? Values.text(value) : cell.text;
            if (column + cell.columns > slots.length) {
                slots = Arrays.copyOf(slots, 2 * column + cell.columns);
            }
            cover(slots, new PlacedCell(text, cell, role, column, cell.columns, index + cell.rows - 1));
            column += cell.columns;
            reachesDown |= cell.rows > 1;
        }
        if (column > mostColumns) {
            throw new IllegalArgumentException("Row " + index + " has " + column + " columns, but the table was started"
                    + " with " + mostColumns + ": set the width of every column before streaming");
        }
        filled = Math.max(filled, column);
        slots = filled == slots.length ? slots : Arrays.copyOf(slots, filled);
        above = reachesDown ? slots : NONE;
        return new Entry.Row(role, index++, slots);
    }

    void endSpans() {
        above = NONE;
    }

    RowPlacer copy() {
        RowPlacer copy = new RowPlacer(role);
        copy.above = above;
        copy.index = index;
        return copy;
    }

    private void cover(@Nullable PlacedCell[] slots, PlacedCell placed) {
        for (int column = placed.column; column < placed.column + placed.columns; column++) {
            if (slots[column] != null) {
                throw new IllegalArgumentException("In row " + index + ", the cell at column " + placed.column
                        + " runs into one that reaches down column " + column + ": shorten its columnSpan or that"
                        + " one's rowSpan");
            }
            slots[column] = placed;
        }
    }
}
