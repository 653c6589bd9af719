package dev.whirled.diagram.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves nodes to the points of a coarse grid, where many edges run straight across or down. Each takes the point near its
 * wish that keeps it clear of other nodes and edges. Nodes that have a place already stay there.
 */
final class GridLayout {
    /** The room is taken to be this much wider than tall. */
    private static final double ASPECT = 1.8;

    private static final int PASSES = 3;
    private static final int MOST_EDGES_TO_AVOID = 120;
    private static final double CROWDING = 40;
    private static final double NODE_ON_EDGE = 12;
    private static final double CROSSING = 2;
    private static final double BACKWARD = 8;
    private static final double SLANT = 0.25;
    private static final double LENGTH = 0.05;

    private final int[][] neighbours;
    private final List<int[]> edges;
    /** The edges that are to lead to the right. */
    private final List<int[]> arrows;

    private final @Nullable Place[] places;
    /** The distance that nodes would have if they were spread evenly. */
    private final double spacing;

    private final int rows;
    private final int columns;

    private GridLayout(int[][] neighbours, List<int[]> arrows, @Nullable Place[] kept) {
        this.arrows = arrows;
        this.neighbours = neighbours;
        List<int[]> all = StressLayout.edges(neighbours);
        edges = all.size() > MOST_EDGES_TO_AVOID ? List.of() : all;
        places = new Place[kept.length];
        Arrays.setAll(places, i -> widen(kept[i]));
        spacing = Math.min(0.55, Math.sqrt(ASPECT / kept.length));
        rows = kept.length <= 10 ? 4 : kept.length <= 20 ? 6 : 12;
        columns = kept.length <= 60 ? 2 * rows : 3 * rows;
    }

    /** Places the nodes that have no kept place. One without a wish goes near its neighbours. */
    static Place[] of(int[][] neighbours, List<int[]> arrows, @Nullable Place[] kept, @Nullable Place[] wishes) {
        GridLayout layout = new GridLayout(neighbours, arrows, kept);
        Arrays.setAll(layout.places, i -> widen(kept[i] == null ? wishes[i] : kept[i]));
        for (int pass = 0; pass < PASSES; pass++) {
            for (int node = 0; node < kept.length; node++) {
                if (kept[node] == null) {
                    layout.move(node, widen(wishes[node]));
                }
            }
        }
        Place[] result = new Place[kept.length];
        for (int node = 0; node < kept.length; node++) {
            Place place = Objects.requireNonNull(layout.places[node]);
            result[node] = Objects.requireNonNullElse(kept[node], new Place(place.x() / ASPECT, place.y()));
        }
        return result;
    }

    private static @Nullable Place widen(@Nullable Place place) {
        return place == null ? null : new Place(ASPECT * place.x(), place.y());
    }

    private void move(int node, @Nullable Place wish) {
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= rows; row++) {
                Place place = new Place(ASPECT * column / columns, (double) row / rows);
                double away = wish == null ? 0 : place.distance(wish) / spacing;
                double cost = 2 * away * away + BACKWARD * backwardArrows(node, place);
                cost += cost < least ? crowding(node, place) : 0;
                cost += cost < least ? edgeCost(node, place, wish == null ? 10 * LENGTH : LENGTH) : 0;
                if (cost < least) {
                    least = cost;
                    places[node] = place;
                }
            }
        }
    }

    private int backwardArrows(int node, Place place) {
        int count = 0;
        for (int[] arrow : arrows) {
            if (arrow[0] == node || arrow[1] == node) {
                Place from = arrow[0] == node ? place : places[arrow[0]];
                Place to = arrow[1] == node ? place : places[arrow[1]];
                count += from != null && to != null && to.x() <= from.x() ? 1 : 0;
            }
        }
        return count;
    }

    private double crowding(int node, Place place) {
        double cost = 0;
        for (int other = 0; other < places.length; other++) {
            Place there = places[other];
            if (other != node && there != null) {
                double distance = place.distance(there);
                cost += distance < 1e-6 ? 1e6 : CROWDING * nearness(distance, spacing);
            }
        }
        for (int[] edge : edges) {
            Place from = places[edge[0]];
            Place to = places[edge[1]];
            if (edge[0] != node && edge[1] != node && from != null && to != null) {
                cost += NODE_ON_EDGE * nearness(place.distanceToLine(from, to), spacing / 2);
            }
        }
        return cost;
    }

    private double edgeCost(int node, Place place, double lengthWeight) {
        double cost = 0;
        for (int neighbour : neighbours[node]) {
            Place end = places[neighbour];
            if (end == null) {
                continue;
            }
            double length = place.distance(end) / spacing;
            cost += lengthWeight * length * length
                    + (Math.min(Math.abs(place.x() - end.x()), Math.abs(place.y() - end.y())) < 1e-6 ? 0 : SLANT);
            for (int other = 0; !edges.isEmpty() && other < places.length; other++) {
                Place there = places[other];
                if (other != node && other != neighbour && there != null) {
                    cost += NODE_ON_EDGE * nearness(there.distanceToLine(place, end), spacing / 2);
                }
            }
            for (int[] edge : edges) {
                Place from = places[edge[0]];
                Place to = places[edge[1]];
                if (edge[0] != node
                        && edge[1] != node
                        && from != null
                        && to != null
                        && Place.cross(place, end, from, to)) {
                    cost += CROSSING;
                }
            }
        }
        return cost;
    }

    private static double nearness(double distance, double clearance) {
        double lacking = Math.max(0, 1 - distance / clearance);
        return lacking * lacking;
    }
}
