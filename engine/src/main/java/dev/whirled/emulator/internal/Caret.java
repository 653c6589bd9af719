package dev.whirled.emulator.internal;

/** The cursor's place, and the margins that bound its moves. A right or bottom bound is the first place outside. */
final class Caret {
    /** Where the next character goes: just outside the row or its margin while a wrap is pending. */
    int x;

    int y;
    int width;
    int height;
    int top;
    int bottom;
    int left;
    int right;

    private final Modes modes;
    private boolean pending;

    Caret(int width, int height, Modes modes) {
        this.modes = modes;
        this.width = width;
        this.height = height;
        resetMargins();
    }

    void resize(int newWidth, int newHeight, int rowsLost) {
        int column = column();
        width = newWidth;
        height = newHeight;
        resetMargins();
        place(column, y - rowsLost);
    }

    void resetMargins() {
        top = 0;
        bottom = height;
        resetSides();
    }

    void resetSides() {
        left = 0;
        right = width;
        if (x < width) {
            pending = false;
        }
    }

    void setRows(int from, int to) {
        if (Math.min(to, height) - from >= 2) {
            top = from;
            bottom = Math.min(to, height);
            moveTo(0, 0);
        }
    }

    void setSides(int from, int to) {
        if (Math.min(to, width) - from >= 2) {
            left = from;
            right = Math.min(to, width);
            moveTo(0, 0);
        }
    }

    boolean hasSides() {
        return left > 0 || right < width;
    }

    boolean isBetweenSides() {
        return column() >= left && column() < right;
    }

    boolean isInRegion() {
        return y >= top && y < bottom && isBetweenSides();
    }

    boolean wrapPending() {
        return pending;
    }

    /** Returns the column in which the cursor shows. */
    int column() {
        return pending ? x - 1 : x;
    }

    /** Returns the column before which text wraps. */
    int edge() {
        return column() < right ? right : width;
    }

    /** Steps over columns that were just written. */
    void advance(int columns) {
        int edge = edge();
        x += columns;
        pending = x >= edge;
    }

    /** Returns the row from which programs count. */
    int originRow() {
        return modes.has(TerminalMode.ORIGIN) ? top : 0;
    }

    int originColumn() {
        return modes.has(TerminalMode.ORIGIN) ? left : 0;
    }

    /** Moves to the nearest place on the screen, whatever the margins. */
    void place(int column, int row) {
        x = Math.max(0, Math.min(column, width - 1));
        y = Math.max(0, Math.min(row, height - 1));
        pending = false;
    }

    /** Moves to a place as programs count it. */
    void moveTo(int column, int row) {
        moveToColumn(column);
        moveToRow(row);
    }

    void moveToColumn(int column) {
        place(Math.min(originColumn() + Math.max(0, column), (modes.has(TerminalMode.ORIGIN) ? right : width) - 1), y);
    }

    void moveToRow(int row) {
        place(
                column(),
                Math.min(originRow() + Math.max(0, row), (modes.has(TerminalMode.ORIGIN) ? bottom : height) - 1));
    }

    /** Moves down, or up if negative, as far as a margin or the edge of the screen. */
    void moveDown(int rows) {
        place(column(), Math.max(y >= top ? top : 0, Math.min(y + rows, (y < bottom ? bottom : height) - 1)));
    }

    /** Moves right, or left if negative, as far as a margin or the edge of the screen. */
    void moveRight(int columns) {
        place(Math.max(column() >= left ? left : 0, Math.min(column() + columns, edge() - 1)), y);
    }

    void carriageReturn() {
        place(column() >= left || modes.has(TerminalMode.ORIGIN) ? left : 0, y);
    }

    void cancelWrap() {
        place(column(), y);
    }
}
