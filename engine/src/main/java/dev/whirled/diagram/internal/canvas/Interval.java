package dev.whirled.diagram.internal.canvas;

import java.util.List;

/**
 * The user's coordinates at two opposite edges of a canvas.
 *
 * @param from at the left or the bottom
 * @param to at the right or the top
 */
public record Interval(double from, double to) {
    /** A point further out than this many dots is moved in, so that the arithmetic of lines stays exact enough. */
    private static final double FARTHEST = 1e12;

    /** Returns the interval of the finite coordinates on one axis: 0 for x, and 1 for y. */
    static Interval around(List<Figure> figures, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Figure figure : figures) {
            double[] at = figure.at();
            for (int i = 0; i < at.length; i += 2) {
                if (Double.isFinite(at[i]) && Double.isFinite(at[i + 1])) {
                    least = Math.min(least, at[i + axis]);
                    greatest = Math.max(greatest, at[i + axis]);
                }
            }
        }
        double margin = least == greatest ? Math.max(1, Math.ulp(least)) : 0;
        return least > greatest ? new Interval(0, 1) : new Interval(least - margin, greatest + margin);
    }

    /** Half the length, which cannot overflow. It is negative where the axis is turned round. */
    double half() {
        return to / 2 - from / 2;
    }

    /** Returns the dot of a coordinate, where the interval has so many steps; NaN for an infinite one. */
    double project(double value, double steps) {
        double dot = (value / 2 - from / 2) / half() * steps;
        return Math.abs(dot) <= FARTHEST ? dot : Double.isFinite(value) ? Math.copySign(FARTHEST, dot) : Double.NaN;
    }
}
