package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;

/** The rows of one screen, in a ring, so that scrolling all of it costs one row whatever its height. */
final class RowRing {
    private final Row[] rows;
    private int first;

    RowRing(int width, int height) {
        rows = new Row[height];
        for (int y = 0; y < height; y++) {
            rows[y] = new Row(width);
        }
    }

    /** Blanks a wide character whose halves lie on either side of the boundary before column {@code x}. */
    static void eraseWideAcross(Row row, int x, long style) {
        if (x < row.length() && row.glyph(x) == Row.TAIL) {
            row.erase(x - 1, x + 1, style);
        }
    }

    static void erase(Row row, int from, int to, long style) {
        eraseWideAcross(row, from, style);
        eraseWideAcross(row, to, style);
        row.erase(from, to, style);
    }

    /** Moves the cells from column {@code x} on to the right, or pulls them left if negative, and erases the gap. */
    static void shiftCells(Row row, int x, int distance, long style) {
        int width = row.length();
        int count = Math.min(width - x, Math.abs(distance));
        eraseWideAcross(row, x, style);
        eraseWideAcross(row, distance > 0 ? width - count : x + count, style);
        Row before = row.copy();
        row.erase(x, width, style);
        row.copy(before, distance > 0 ? x : x + count, distance > 0 ? x + count : x, width - x - count);
    }

    Row row(int y) {
        return rows[index(y)];
    }

    /** Moves the rows from {@code top} up to {@code bottom} down, or up if negative, and erases those that come in. */
    void shift(int top, int bottom, int distance, long style) {
        int size = bottom - top;
        int count = Math.min(size, Math.abs(distance));
        int up = distance < 0 ? count : size - count;
        if (size == rows.length) {
            first = index(up);
        } else {
            reverse(top, top + up);
            reverse(top + up, bottom);
            reverse(top, bottom);
        }
        for (int i = 0; i < count; i++) {
            Row row = row(distance < 0 ? bottom - 1 - i : top + i);
            row.erase(0, row.length(), style);
        }
    }

    /** Returns a grid of another size that holds the rows from {@code from} on, cut or padded. */
    RowRing resized(int width, int height, int from) {
        RowRing resized = new RowRing(width, height);
        for (int y = 0; y < Math.min(height, rows.length - from); y++) {
            resized.row(y).copy(row(from + y), 0, 0, Math.min(width, rows[0].length()));
        }
        return resized;
    }

    Row[] copyRows() {
        Row[] copies = new Row[rows.length];
        for (int y = 0; y < rows.length; y++) {
            copies[y] = row(y).copy();
        }
        return copies;
    }

    private void reverse(int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            Row moved = row(low);
            rows[index(low)] = row(high);
            rows[index(high)] = moved;
        }
    }

    private int index(int y) {
        int index = first + y;
        return index < rows.length ? index : index - rows.length;
    }
}
