package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing in a table, from top to bottom. */
sealed interface Entry {
    /** Returns the cell over each of the table's columns, or nothing for a rule. The array must not be changed. */
    Placed[] cells(int columns);

    /** Returns a row's place within the headings or the body. */
    default long index() {
        return 0;
    }

    /** A line between rows. */
    record Rule(Separator separator) implements Entry {
        @Override
        public Placed[] cells(int columns) {
            return new Placed[0];
        }
    }

    /** One cell across all columns. */
    record Title(StyledText text) implements Entry {
        @Override
        public Placed[] cells(int columns) {
            Placed[] cells = new Placed[columns];
            Arrays.fill(cells, new Placed(text, TableCell.EMPTY, Placed.Role.TITLE, 0, columns, 0));
            return cells;
        }
    }

    /** A row of cells. */
    final class Row implements Entry {
        /** Null or missing where the row has no cell. */
        final @Nullable Placed[] slots;

        private final Placed.Role role;
        private final long index;

        Row(Placed.Role role, long index, @Nullable Placed[] slots) {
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
        public Placed[] cells(int columns) {
            Placed[] cells = slots.length == columns ? slots : Arrays.copyOf(slots, columns);
            for (int column = 0; column < columns; column++) {
                if (cells[column] == null) {
                    cells = cells == slots ? slots.clone() : cells;
                    cells[column] = new Placed(TableCell.EMPTY.text, TableCell.EMPTY, role, column, 1, index);
                }
            }
            return cells;
        }
    }
}
