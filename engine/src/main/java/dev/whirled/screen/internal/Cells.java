package dev.whirled.screen.internal;

import java.util.Arrays;
import java.util.Collections;

/** A mutable grid of cells. Its rows are separate objects, so that scrolling moves no cell. */
public final class Cells {
    public static final int MAX_WIDTH = 10_000;
    public static final int MAX_HEIGHT = 100_000;
    public static final int MAX_CELLS = 2_000_000;

    private final int width;
    private final Row[] rows;

    /** Makes a blank grid. */
    public Cells(int width, int height) {
        checkSize(width, height);
        this.width = width;
        this.rows = new Row[height];
        for (int y = 0; y < height; y++) {
            rows[y] = new Row(width);
        }
    }

    /** Takes over rows of one width. */
    public Cells(Row[] rows) {
        checkSize(rows[0].length(), rows.length);
        this.width = rows[0].length();
        this.rows = rows;
    }

    /** Refuses a size past the limits of a screen. */
    public static void checkSize(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_WIDTH || height > MAX_HEIGHT || (long) width * height > MAX_CELLS) {
            throw new IllegalArgumentException("A screen cannot be " + width + "x" + height + ": use 1 to " + MAX_WIDTH
                    + " columns, 1 to " + MAX_HEIGHT + " rows and at most " + MAX_CELLS + " cells");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return rows.length;
    }

    public Row row(int y) {
        return rows[y];
    }

    public boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < rows.length;
    }

    /** Moves the rows from {@code top} up to {@code bottom} up, or down if that is negative. Blank ones come in. */
    void scroll(int top, int bottom, int up) {
        Collections.rotate(Arrays.asList(rows).subList(top, bottom), -up);
        for (int i = 0; i < Math.abs(up); i++) {
            rows[up > 0 ? bottom - 1 - i : top + i].erase(0, width, 0);
        }
    }

    public Cells copy() {
        Row[] copies = new Row[rows.length];
        for (int y = 0; y < rows.length; y++) {
            copies[y] = rows[y].copy();
        }
        return new Cells(copies);
    }

    public boolean looksLike(Cells other) {
        boolean same = width == other.width && rows.length == other.rows.length;
        for (int y = 0; same && y < rows.length; y++) {
            same = rows[y].looksLike(other.rows[y]);
        }
        return same;
    }
}
