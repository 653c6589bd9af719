package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a table, from top to bottom. */
sealed interface Entry {
    /** Returns the cell over each of the table's columns, or nothing for a rule. */
    List<Placed> cells(int columns);

    /** A line between rows. */
    record Rule(Separator separator) implements Entry {
        @Override
        public List<Placed> cells(int columns) {
            return List.of();
        }
    }

    /** One cell across all columns. */
    record Title(StyledText text) implements Entry {
        @Override
        public List<Placed> cells(int columns) {
            return Collections.nCopies(columns, new Placed(TableCell.of(text), Placed.Role.TITLE, 0, columns, 0));
        }
    }

    /** A row of cells, whose slots are null or missing where it has none. */
    record Row(Placed.Role role, long index, List<@Nullable Placed> slots) implements Entry {
        private static final TableCell EMPTY = TableCell.of("");

        @Override
        public List<Placed> cells(int columns) {
            Placed[] cells = new Placed[columns];
            for (int column = 0; column < columns; column++) {
                Placed slot = column < slots.size() ? slots.get(column) : null;
                cells[column] = slot == null ? new Placed(EMPTY, role, column, 1, index) : slot;
            }
            return Arrays.asList(cells);
        }
    }
}
