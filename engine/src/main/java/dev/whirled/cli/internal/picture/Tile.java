package dev.whirled.cli.internal.picture;

import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.export.internal.Shapes;
import java.util.Arrays;

/** The pixels of one character, of one column or two, as RGB. Shapes and outlines are painted on it. */
final class Tile implements Shapes {
    /** A pixel is covered in so many steps. Few, since each is a colour of a GIF's 256. */
    private static final int FULL = 8;
    /** Points across and down, at which a pixel is tested. */
    private static final int SAMPLES = 6;

    private final int width;
    private final int height;
    private final double scale;
    private final int[] pixels;

    /** A set of points, in units of which a cell has 8 by 16. */
    interface Region {
        boolean contains(double x, double y);
    }

    Tile(int cellWidth, int columns, String background) {
        width = cellWidth * columns;
        height = cellWidth * 2;
        scale = (double) cellWidth / CELL_WIDTH;
        pixels = new int[width * height];
        Arrays.fill(pixels, rgb(background));
    }

    /** Copies it into a picture, as far as its rows reach. */
    void copyTo(int[] picture, int pictureWidth, int left, int top) {
        for (int y = 0; y < height; y++) {
            System.arraycopy(
                    pixels, y * width, picture, (top + y) * pictureWidth + left, Math.min(width, pictureWidth - left));
        }
    }

    /** Returns how much of each pixel a region covers, for {@link #paint}. */
    byte[] coverage(Region region) {
        byte[] coverage = new byte[pixels.length];
        for (int i = 0; i < coverage.length; i++) {
            int column = i % width;
            int row = i / width;
            int hits = 0;
            for (int down = 0; down < SAMPLES; down++) {
                for (int across = 0; across < SAMPLES; across++) {
                    double x = (column + (across + 0.5) / SAMPLES) / scale;
                    hits += region.contains(x, (row + (down + 0.5) / SAMPLES) / scale) ? 1 : 0;
                }
            }
            // The root makes up for the screen's gamma, under which thin strokes fade.
            double share = (double) hits / (SAMPLES * SAMPLES);
            coverage[i] = (byte) Math.round(FULL * (share + Math.sqrt(share)) / 2);
        }
        return coverage;
    }

    void paint(String color, byte[] coverage) {
        int rgb = rgb(color);
        for (int i = 0; i < pixels.length; i++) {
            blend(i, rgb, coverage[i]);
        }
    }

    @Override
    public void area(String color, String opacity, int x, int y, int across, int down) {
        fill(color, (int) Math.round(FULL * Double.parseDouble(opacity)), x, y, across, down);
    }

    @Override
    public void line(String color, int x, int y, int across, int down) {
        fill(color, FULL, x, y, across, down);
    }

    @Override
    public void stroke(String color, String path) {
        paint(color, coverage(Outline.ofSvg(path)::passes));
    }

    /** Snaps to pixels, and covers at least one. */
    private void fill(String color, int coverage, int x, int y, int across, int down) {
        int rgb = rgb(color);
        int left = (int) (x * scale);
        int top = (int) (y * scale);
        int right = Math.min(width, Math.max(left + 1, (int) ((x + across) * scale)));
        int bottom = Math.min(height, Math.max(top + 1, (int) ((y + down) * scale)));
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                blend(row * width + column, rgb, coverage);
            }
        }
    }

    private void blend(int at, int rgb, int coverage) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = ((rgb >> shift) & 0xff) * coverage + ((pixels[at] >> shift) & 0xff) * (FULL - coverage);
            mixed |= ((sum + FULL / 2) / FULL) << shift;
        }
        pixels[at] = mixed;
    }

    private static int rgb(String color) {
        return Integer.parseInt(color, 1, color.length(), 16);
    }
}
