package dev.whirled.template.internal.graph;

import dev.whirled.template.internal.paint.Painter;

/**
 * The area inside a graph's axes.
 *
 * @param painter what paints it
 * @param left its first column
 * @param floor the row of the axis below it
 * @param width its columns, at least one
 * @param height its rows
 * @param scale the values at its bottom and top
 * @param style the style of its blanks
 */
record Plot(Painter painter, int left, int floor, int width, int height, Scale scale, long style) {
    int firstShownColumn() {
        return Math.max(0, painter.left - left);
    }

    int endOfShownColumns() {
        return Math.min(width, painter.right - left);
    }

    /** Rows count up from the floor. */
    int firstShownRow() {
        return Math.max(0, floor - painter.bottom);
    }

    int endOfShownRows() {
        return Math.min(height, floor - painter.top);
    }

    void put(int column, int row, char glyph, long glyphStyle) {
        painter.fill(left + column, floor - 1 - row, 1, 1, glyph, glyphStyle);
    }
}
