package dev.whirled.junit;

/**
 * A cell's place on a screen.
 *
 * @param column counted from 0 at the left
 * @param row counted from 0 at the top
 */
public record Position(int column, int row) {
    /** Returns the place in words, such as {@code column 4, row 0}. */
    @Override
    public String toString() {
        return "column " + column + ", row " + row;
    }
}
