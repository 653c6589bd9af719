package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing in a table, from top to bottom. */
sealed interface Entry {
    /** Returns the cell over each of the table's columns, or nothing for a rule. The array must not be changed. */
    PlacedCell[] cells(int columns);

    /** Returns a row's place within the headings or the body. */
    default long index() {
        return 0;
    }

    /** A line between rows. */
    record Rule(Separator separator) implements Entry {
        @Override
        public PlacedCell[] cells(int columns) {
            return new PlacedCell[0];
        }
    }

    /** One cell across all columns. */
    record Title(StyledText text) implements Entry {
        @Override
        public PlacedCell[] cells(int columns) {
            PlacedCell[] cells = new PlacedCell[columns];
            Arrays.fill(cells, new PlacedCell(text, TableCell.EMPTY, PlacedCell.Role.TITLE, 0, columns, 0));
            return cells;
        }
    }

    /** A row of cells. */
    final class Row implements Entry {
        /** Null or missing where the row has no cell. */
        final @Nullable PlacedCell[] slots;

        private final PlacedCell.Role role;
        private final long index;

        Row(PlacedCell.Role role, long index, @Nullable PlacedCell[] slots) {
            this.role = role;
            this.index = index;
            this.slots = slots;
        }

        @Override
        public long index() {
            return index;
        }

        @Override
        @SuppressWarnings("NullAway") // The slots are returned only if none is null.
        public PlacedCell[] cells(int columns) {
            PlacedCell[] cells = slots.length == columns ? slots : Arrays.copyOf(slots, columns);
            for (int column = 0; column < columns; column++) {
                if (cells[column] == null) {
                    cells = cells == slots ? slots.clone() : cells;
                    cells[column] = new PlacedCell(TableCell.EMPTY.text, TableCell.EMPTY, role, column, 1, index);
                }
            }
            return cells;
        }
    }
}
