package dev.whirled.widget.table;

/** A cell in its place. The slots of all the columns and rows that it covers hold this same object. */
final class Placed {
    enum Role {
        TITLE,
        HEADING,
        BODY
    }

    final TableCell cell;
    final Role role;
    final int column;
    final int columns;
    /** Counted within the headings or the body. */
    final long lastRow;

    Placed(TableCell cell, Role role, int column, int columns, long lastRow) {
        this.cell = cell;
        this.role = role;
        this.column = column;
        this.columns = columns;
        this.lastRow = lastRow;
    }
}
