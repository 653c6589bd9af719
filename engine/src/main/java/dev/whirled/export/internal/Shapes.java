package dev.whirled.export.internal;

/** Takes the shapes of a picture, in units of which a cell has 8 by 16. Colours are written {@code #rrggbb}. */
public interface Shapes {
    /** Adds an area. It snaps to pixels, so that no seam shows between two areas at any zoom. */
    void area(String color, String opacity, int x, int y, int width, int height);

    /** Adds a straight line, which snapping could thin to nothing. */
    void line(String color, int x, int y, int width, int height);

    /** Adds a line of one unit's width along an SVG path made of M, H, V, h, v, l, q, t and z. */
    void stroke(String color, String path);
}
