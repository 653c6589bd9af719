package dev.whirled.diagram.internal.canvas;

import dev.whirled.text.Style;
import java.util.stream.IntStream;

/**
 * One thing on a canvas.
 *
 * @param kind what the coordinates mean
 * @param at x and y in turn, in the user's coordinates
 * @param style its colour
 * @param text of a label, and otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a frame may have thousands of points.
public record Figure(Kind kind, double[] at, Style style, CharSequence text) {
    /** How coordinates are drawn. */
    public enum Kind {
        POINTS,
        PATH,
        OUTLINE,
        FILLED,
        LABEL
    }

    private static final int CIRCLE_CORNERS = 120;
    private static final double[] UNIT_CIRCLE = IntStream.range(0, 2 * CIRCLE_CORNERS)
            .mapToDouble(i -> StrictMath.sin(2 * Math.PI * (i >> 1) / CIRCLE_CORNERS + (i % 2 == 0 ? Math.PI / 2 : 0)))
            .toArray();

    public static double[] circle(double x, double y, double radius) {
        double[] corners = new double[UNIT_CIRCLE.length];
        for (int i = 0; i < corners.length; i += 2) {
            corners[i] = x + radius * UNIT_CIRCLE[i];
            corners[i + 1] = y + radius * UNIT_CIRCLE[i + 1];
        }
        return corners;
    }
}
