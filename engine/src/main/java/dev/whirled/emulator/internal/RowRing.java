package dev.whirled.emulator.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.style.PackedStyle;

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

    /** Moves the cells from column {@code x} up to {@code end} to the right, or left if negative, and erases the gap. */
    static void shiftCells(Row row, int x, int end, int distance, long style) {
        int count = Math.min(end - x, Math.abs(distance));
        eraseWideAcross(row, x, style);
        eraseWideAcross(row, end, style);
        eraseWideAcross(row, distance > 0 ? end - count : x + count, style);
        Row before = row.copy();
        row.erase(x, end, style);
        row.copy(before, distance > 0 ? x : x + count, distance > 0 ? x + count : x, end - x - count);
    }

    /** Takes the marks of protection off a row, and returns it. */
    static Row unprotect(Row row) {
        for (int from = 0, to; from < row.length(); from = to) {
            to = row.endOfStyle(from, row.style(from));
            row.restyle(from, to, row.style(from) & ~PackedStyle.PROTECTED);
        }
        return row;
    }

    /** Returns a row cut or padded to a width. Text that was cut no longer runs on into the next row. */
    static Row resized(Row row, int width) {
        Row resized = new Row(width);
        resized.copy(row, 0, 0, Math.min(width, row.length()));
        resized.wrapAt(row.wrapsAt() <= width ? row.wrapsAt() : 0);
        return resized;
    }

    /** Returns a screen cut or padded to a size. */
    static Screen resized(Screen screen, int width, int height) {
        Cells cells = ScreenAccess.cellsOf(screen);
        Row[] rows = new Row[height];
        for (int y = 0; y < height; y++) {
            rows[y] = y < cells.height() ? resized(cells.row(y), width) : new Row(width);
        }
        Cursor cursor = screen.cursor().orElseThrow();
        return ScreenAccess.changed(
                screen,
                new Cells(rows),
                new Cursor(Math.min(cursor.column(), width - 1), Math.min(cursor.row(), height - 1), cursor.visible()));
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
            row.wrapAt(0);
        }
        if (top > 0) {
            row(top - 1).wrapAt(0);
        }
    }

    /** Moves only the part of the rows from column {@code left} up to {@code right}. */
    void shift(int top, int bottom, int left, int right, int distance, long style) {
        for (int i = 0; i < bottom - top; i++) {
            int y = distance < 0 ? top + i : bottom - 1 - i;
            erase(row(y), left, right, style);
            if (y - distance >= top && y - distance < bottom) {
                row(y).copy(row(y - distance), left, left, right - left);
            }
            row(y).wrapAt(0);
        }
    }

    /** Returns a grid of another size that holds the rows from {@code from} on, cut or padded. */
    RowRing resized(int width, int height, int from) {
        RowRing resized = new RowRing(width, height);
        for (int y = 0; y < Math.min(height, rows.length - from); y++) {
            resized.rows[y] = resized(row(from + y), width);
        }
        return resized;
    }

    Cells copyCells(boolean unprotect) {
        Row[] copies = new Row[rows.length];
        for (int y = 0; y < rows.length; y++) {
            copies[y] = unprotect ? unprotect(row(y).copy()) : row(y).copy();
        }
        return new Cells(copies);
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
