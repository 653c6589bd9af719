package dev.whirled.diagram.internal.network;

/**
 * The cells that a node takes.
 *
 * @param x the column where its edges aim, which is the middle of its label
 * @param y its middle row
 * @param left its first column
 * @param right its last column
 * @param reach the rows that it takes above and below the middle one
 */
record NodeBox(int x, int y, int left, int right, int reach) {
    boolean holds(int column, int row) {
        return column >= left && column <= right && Math.abs(row - y) <= reach;
    }

    /** Returns the columns between the two, which is negative if they share one. */
    int columnsTo(NodeBox other) {
        return Math.max(left - other.right, other.left - right) - 1;
    }

    /** Returns the rows between the two, which is negative if they share one. */
    int rowsTo(NodeBox other) {
        return Math.abs(y - other.y) - reach - other.reach - 1;
    }

    boolean overlaps(NodeBox other) {
        return columnsTo(other) < 0 && rowsTo(other) < 0;
    }

    NodeBox moved(int columns, int rows) {
        return new NodeBox(x + columns, y + rows, left + columns, right + columns, reach);
    }
}
