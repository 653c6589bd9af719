package dev.whirled.template.internal.container;

/** Goes through a grid's cells in the order of its children. A grid may have thousands, so it does little for each. */
final class GridCursor {
    int column;
    int row;
    /** Where the cell's content starts, from the grid's top left corner. */
    int left;

    int top;

    private final Track across;
    private final Track down;
    private final boolean byRows;
    private final boolean mirrored;
    /** Where the cells of the first line start, as those of all others do. */
    private final int[] starts;

    private int line;
    private int inLine = -1;

    GridCursor(ContainerNode grid) {
        across = grid.across;
        down = grid.down;
        byRows = grid.geometry.isHorizontal();
        mirrored = grid.geometry.isReversed();
        starts = new int[Math.min((byRows ? across : down).cells, grid.children.length)];
        startLine();
    }

    /** Moves to the first cell, or to the next. */
    void next() {
        Track along = byRows ? across : down;
        if (++inLine == along.cells) {
            inLine = 0;
            line++;
            startLine();
        }
        int cell = mirrored ? along.cells - 1 - inLine : inLine;
        if (line == 0) {
            starts[inLine] = along.contentStart(cell);
        }
        if (byRows) {
            column = cell;
            left = starts[inLine];
        } else {
            row = cell;
            top = starts[inLine];
        }
    }

    int width() {
        return across.content(column);
    }

    int height() {
        return down.content(row);
    }

    private void startLine() {
        if (byRows) {
            row = line;
            top = down.contentStart(line);
        } else {
            column = line;
            left = across.contentStart(line);
        }
    }
}
