package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** The rows that have scrolled off the top. They are numbered from 0 in that order, and never change again. */
final class History {
    private final Deque<Row> rows = new ArrayDeque<>();
    private final int capacity;
    private long added;
    private long forgotten;
    private int widest;

    /** Keeps at most so many rows, and no more than fit in one screen with the visible ones. */
    History(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the most rows that a screen of a width can have. */
    static int tallest(int width) {
        return Math.min(Cells.MAX_HEIGHT, Cells.MAX_CELLS / width);
    }

    void add(Row row) {
        added++;
        if (capacity > 0) {
            rows.add(row.copy());
            widest = Math.max(widest, row.length());
        }
    }

    /** Forgets the oldest rows until the rest fit above a screen. */
    void trim(int width, int height) {
        while (!rows.isEmpty() && rows.size() > Math.min(capacity, tallest(Math.max(widest, width)) - height)) {
            rows.remove();
            forgotten++;
        }
    }

    void clear() {
        rows.clear();
        forgotten = 0;
        widest = 0;
    }

    int size() {
        return rows.size();
    }

    long added() {
        return added;
    }

    long forgotten() {
        return forgotten;
    }

    /** Returns the kept rows with numbers from {@code from} up to {@code to}, then the visible ones, at one width. */
    List<Row> above(Cells visible, long from, long to) {
        Deque<Row> all = new ArrayDeque<>();
        int width = visible.width();
        Iterator<Row> newestFirst = rows.descendingIterator();
        for (long number = added - 1; number >= from && newestFirst.hasNext(); number--) {
            Row row = newestFirst.next();
            if (number < to) {
                all.addFirst(row);
                width = Math.max(width, row.length());
            }
        }
        for (int y = 0; y < visible.height(); y++) {
            all.add(visible.row(y));
        }
        List<Row> even = new ArrayList<>(all.size());
        for (Row row : all) {
            even.add(row.length() == width ? row : RowRing.resized(row, width));
        }
        return even;
    }
}
