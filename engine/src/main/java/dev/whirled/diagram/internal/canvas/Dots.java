package dev.whirled.diagram.internal.canvas;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws on a picture in Braille dots, two by four to a cell, or in half blocks. Dots count from the top left. */
public final class Dots {
    private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    final int width;
    final int height;

    private final Picture picture;
    private final int left;
    /** The style of each half block, or null for Braille. */
    private final @Nullable Style @Nullable [] halves;

    private Style style = Style.NONE;
    private long packed;

    /** Covers so many columns from {@code left} on, and so many rows from the top. */
    public Dots(Picture picture, int left, int columns, int rows, boolean halfBlocks) {
        this.picture = picture;
        this.left = left;
        width = halfBlocks ? columns : 2 * columns;
        height = halfBlocks ? 2 * rows : 4 * rows;
        halves = halfBlocks ? new Style[width * height] : null;
    }

    public void use(Style style) {
        this.style = style;
        packed = PackedStyle.pack(style);
    }

    /** Sets the nearest dot, if there is one. */
    void point(double x, double y) {
        if (x >= -0.5 && y >= -0.5 && x < width - 0.5 && y < height - 0.5) {
            set((int) (x + 0.5), (int) (y + 0.5));
        }
    }

    /** Draws the part of a line that is in view. NaN at either end draws nothing. */
    public void line(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double from = Math.max(0, Math.max(entry(x0, dx, width), entry(y0, dy, height)));
        double to = 1 - Math.max(0, Math.max(entry(x1, -dx, width), entry(y1, -dy, height)));
        if (from <= to) {
            line(
                    nearest(x0 + from * dx, width),
                    nearest(y0 + from * dy, height),
                    nearest(x0 + to * dx, width),
                    nearest(y0 + to * dy, height));
        }
    }

    /** Returns the share of a line after which it is within the dots on one axis. */
    private static double entry(double start, double change, int size) {
        double outside = start < -0.5 ? -0.5 - start : start >= size - 0.5 ? size - 0.501 - start : 0;
        return outside == 0 ? 0 * start : outside * change > 0 ? outside / change : Double.POSITIVE_INFINITY;
    }

    private static int nearest(double at, int size) {
        return Math.max(0, Math.min(size - 1, (int) (at + 0.5)));
    }

    private void line(int x0, int y0, int x1, int y1) {
        int steps = Math.max(1, Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)));
        long stepX = ((long) (x1 - x0) << Integer.SIZE) / steps;
        long stepY = ((long) (y1 - y0) << Integer.SIZE) / steps;
        long x = (2L * x0 + 1) << (Integer.SIZE - 1);
        long y = (2L * y0 + 1) << (Integer.SIZE - 1);
        for (int i = 0; i <= steps; i++, x += stepX, y += stepY) {
            set((int) (x >> Integer.SIZE), (int) (y >> Integer.SIZE));
        }
    }

    /** Fills a polygon, given as x and y in turn, by the even-odd rule. */
    void fill(double[] corners) {
        double top = height;
        double bottom = -1;
        for (int i = 1; i < corners.length; i += 2) {
            top = Math.min(top, corners[i]);
            bottom = Math.max(bottom, corners[i]);
        }
        double[] crossings = new double[corners.length / 2];
        for (int y = (int) Math.max(0, Math.ceil(top)); y < height && y <= bottom; y++) {
            int count = 0;
            for (int i = 0, before = corners.length - 2; i < corners.length; before = i, i += 2) {
                if ((corners[i + 1] > y) != (corners[before + 1] > y)) {
                    double share = (y - corners[before + 1]) / (corners[i + 1] - corners[before + 1]);
                    crossings[count++] = corners[before] + share * (corners[i] - corners[before]);
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 1; i < count; i += 2) {
                for (int x = (int) Math.max(0, Math.ceil(crossings[i - 1])); x < width && x <= crossings[i]; x++) {
                    set(x, y);
                }
            }
        }
    }

    private void set(int x, int y) {
        if (halves == null) {
            picture.addBraille(left + (x >> 1), y >> 2, BRAILLE_BITS[2 * (y & 3) + (x & 1)], packed);
            return;
        }
        halves[y * width + x] = style;
        Style other = halves[(y ^ 1) * width + x];
        if (other == null || other.equals(style)) {
            picture.put(left + x, y / 2, other != null ? '█' : half(y), style);
        } else if (other.color().equals(Color.DEFAULT)) {
            // The text's own colour cannot be a background.
            picture.put(left + x, y / 2, half(y ^ 1), other.background(style.color()));
        } else {
            picture.put(left + x, y / 2, half(y), style.background(other.color()));
        }
    }

    private static char half(int y) {
        return y % 2 == 0 ? '▀' : '▄';
    }
}
