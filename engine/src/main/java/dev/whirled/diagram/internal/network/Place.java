package dev.whirled.diagram.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A point in the plane. A finished layout runs from 0 to 1 on both axes, from the top left.
 *
 * @param x to the right
 * @param y down
 */
public record Place(double x, double y) {
    double distance(Place other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    double distanceToLine(Place from, Place to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = ((x - from.x) * dx + (y - from.y) * dy) / Math.max(1e-12, dx * dx + dy * dy);
        return distance(from.towards(to, Math.max(0, Math.min(1, along))));
    }

    Place towards(Place other, double share) {
        return new Place(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** Lines that only touch do not cross. */
    static boolean cross(Place a, Place b, Place c, Place d) {
        return turn(a, b, c) * turn(a, b, d) < -1e-12 && turn(c, d, a) * turn(c, d, b) < -1e-12;
    }

    private static double turn(Place a, Place b, Place c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }

    /** Returns the places stretched to run from 0 to 1. */
    static Place[] stretch(Place[] places) {
        DoubleSummaryStatistics xs = Arrays.stream(places).mapToDouble(Place::x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(places).mapToDouble(Place::y).summaryStatistics();
        return Arrays.stream(places)
                .map(place -> new Place(share(place.x, xs), share(place.y, ys)))
                .toArray(Place[]::new);
    }

    /** Moves stretched places in from the edges on an axis where none lies between, so that edges are not overlong. */
    static Place[] inset(Place[] places) {
        double across = Arrays.stream(places).allMatch(place -> place.x == 0 || place.x == 1) ? 0.25 : 0;
        double down = Arrays.stream(places).allMatch(place -> place.y == 0 || place.y == 1) ? 0.25 : 0;
        return Arrays.stream(places)
                .map(place -> new Place(across + (1 - 2 * across) * place.x, down + (1 - 2 * down) * place.y))
                .toArray(Place[]::new);
    }

    private static double share(double value, DoubleSummaryStatistics all) {
        double half = all.getMax() / 2 - all.getMin() / 2;
        return half == 0 ? 0.5 : (value / 2 - all.getMin() / 2) / half;
    }
}
