package dev.whirled.widget.table;

import dev.whirled.text.StyledText;

/** A cell in its place. The slots of all the columns and rows that it covers hold this same object. */
final class PlacedCell {
    enum Role {
        TITLE,
        HEADING,
        BODY
    }

    final StyledText text;
    /** The cell's own settings, which all cells that have none share. */
    final TableCell cell;

    final Role role;
    final int column;
    final int columns;
    /** Counted within the headings or the body. */
    final long lastRow;

    PlacedCell(StyledText text, TableCell cell, Role role, int column, int columns, long lastRow) {
        this.text = text;
        this.cell = cell;
        this.role = role;
        this.column = column;
        this.columns = columns;
        this.lastRow = lastRow;
    }

    /** Tells whether this cell starts in an entry that it is part of, rather than reaching down from above. */
    boolean startsIn(Entry entry) {
        return cell.rows == 1 || entry.index() == lastRow - cell.rows + 1;
    }
}
