package dev.whirled.widget.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each cell of a new row its column, around the cells that reach down from the rows above. */
final class RowPlacer {
    private final Placed.Role role;
    private List<@Nullable Placed> above = List.of();
    private long index;

    RowPlacer(Placed.Role role) {
        this.role = role;
    }

    /** Changes nothing if the row is refused. */
    Entry.Row place(List<?> values, int mostColumns) {
        List<@Nullable Placed> slots = new ArrayList<>(values.size());
        for (Placed placed : above) {
            slots.add(placed != null && placed.lastRow >= index ? placed : null);
        }
        int column = 0;
        for (Object value : values) {
            while (column < slots.size() && slots.get(column) != null) {
                column++;
            }
            TableCell cell = TableCell.of(value);
            cover(slots, new Placed(cell, role, column, cell.columns, index + cell.rows - 1));
            column += cell.columns;
        }
        if (column > mostColumns) {
            throw new IllegalArgumentException("Row " + index + " has " + column + " columns, but the table was started"
                    + " with " + mostColumns + ": set the width of every column before streaming");
        }
        while (!slots.isEmpty() && slots.get(slots.size() - 1) == null) {
            slots.remove(slots.size() - 1);
        }
        above = slots;
        return new Entry.Row(role, index++, slots);
    }

    void endSpans() {
        above = List.of();
    }

    RowPlacer copy() {
        RowPlacer copy = new RowPlacer(role);
        copy.above = above;
        copy.index = index;
        return copy;
    }

    private void cover(List<@Nullable Placed> slots, Placed placed) {
        for (int column = placed.column; column < placed.column + placed.columns; column++) {
            if (column == slots.size()) {
                slots.add(placed);
            } else if (slots.set(column, placed) != null) {
                throw new IllegalArgumentException("In row " + index + ", the cell at column " + placed.column
                        + " runs into one that reaches down column " + column + ": shorten its columnSpan or that"
                        + " one's rowSpan");
            }
        }
    }
}
