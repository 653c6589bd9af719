package dev.whirled.diagram.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places nodes so that their distances are near those along the edges, by stochastic gradient descent with fixed seeds.
 * Arrows that form no cycle point to the right; any other result is turned to lie flat.
 */
final class StressLayout {
    private static final int ROUNDS = 30;
    private static final int TURNS = 90;
    private static final int MOST_NODES_FOR_RETRIES = 24;
    private static final int TRIES = 8;
    private static final int ARROW_PASSES = 10;
    /** How far to the right an arrow leads at least, in lengths of an edge. */
    private static final double ARROW_WIDTH = 0.8;

    private StressLayout() {}

    /** The arrows are the edges that are to lead to the right. */
    static Place[] of(int[][] neighbours, List<int[]> arrows) {
        int count = neighbours.length;
        List<int[]> edges = edges(neighbours);
        if (edges.isEmpty() || (arrows.isEmpty() && edges.size() == count * (count - 1) / 2)) {
            return ring(count);
        }
        int[][] distances = distances(neighbours);

        Place[] best = descend(distances, arrows, new Random(0));
        int fewest = count > MOST_NODES_FOR_RETRIES ? 0 : crossings(best, edges);
        for (int seed = 1; seed < TRIES && fewest > 0; seed++) {
            Place[] places = descend(distances, arrows, new Random(seed));
            int crossings = crossings(places, edges);
            best = crossings < fewest ? places : best;
            fewest = Math.min(fewest, crossings);
        }
        return Place.stretch(arrows.isEmpty() ? flatten(best) : upright(best));
    }

    /** Returns the arrows, each after those that lead to it, or none if they form a cycle. */
    static List<int[]> arrowsUnlessCyclic(int[][] successors) {
        int[] incoming = new int[successors.length];
        Arrays.stream(successors).flatMapToInt(Arrays::stream).forEach(node -> incoming[node]++);
        Deque<Integer> free = new ArrayDeque<>();
        IntStream.range(0, incoming.length).filter(node -> incoming[node] == 0).forEach(free::add);
        List<int[]> arrows = new ArrayList<>();
        while (!free.isEmpty()) {
            int node = free.remove();
            for (int next : successors[node]) {
                arrows.add(new int[] {node, next});
                if (--incoming[next] == 0) {
                    free.add(next);
                }
            }
        }
        return Arrays.stream(incoming).allMatch(count -> count == 0) ? arrows : List.of();
    }

    /** On a ring no edge, however many come later, runs through a node. */
    static Place[] ring(int count) {
        return Place.stretch(IntStream.range(0, count)
                .mapToObj(i -> new Place(
                        -StrictMath.cos(2 * Math.PI * i / count),
                        count < 3 ? 0 : -StrictMath.sin(2 * Math.PI * i / count)))
                .toArray(Place[]::new));
    }

    static List<int[]> edges(int[][] neighbours) {
        List<int[]> edges = new ArrayList<>();
        for (int node = 0; node < neighbours.length; node++) {
            for (int other : neighbours[node]) {
                if (node < other) {
                    edges.add(new int[] {node, other});
                }
            }
        }
        return edges;
    }

    /** Nodes that no way joins count as a little further apart than any that one does. */
    private static int[][] distances(int[][] neighbours) {
        int[][] distances = new int[neighbours.length][neighbours.length];
        int longest = 1;
        for (int from = 0; from < neighbours.length; from++) {
            int[] row = distances[from];
            Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
            while (!waiting.isEmpty()) {
                int node = waiting.remove();
                for (int next : neighbours[node]) {
                    if (next != from && row[next] == 0) {
                        row[next] = row[node] + 1;
                        longest = Math.max(longest, row[next]);
                        waiting.add(next);
                    }
                }
            }
        }
        int apart = longest / 2 + 2;
        for (int[] row : distances) {
            Arrays.setAll(row, i -> row[i] == 0 ? apart : row[i]);
        }
        return distances;
    }

    private static Place[] descend(int[][] distances, List<int[]> arrows, Random random) {
        int count = distances.length;
        double[] xs = new double[count];
        double[] ys = new double[count];
        List<int[]> pairs = new ArrayList<>();
        int longest = 1;
        for (int i = 0; i < count; i++) {
            xs[i] = random.nextDouble();
            ys[i] = random.nextDouble();
            for (int j = 0; j < i; j++) {
                pairs.add(new int[] {i, j});
                longest = Math.max(longest, distances[i][j]);
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            double rate = longest * longest * StrictMath.pow(0.03 / (longest * longest), round / (ROUNDS - 1.0));
            Collections.shuffle(pairs, random);
            for (int[] pair : pairs) {
                int wanted = distances[pair[0]][pair[1]];
                double dx = xs[pair[0]] - xs[pair[1]];
                double dy = ys[pair[0]] - ys[pair[1]];
                double apart = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double move = Math.min(1, rate / (wanted * wanted)) * (apart - wanted) / (2 * apart);
                xs[pair[0]] -= move * dx;
                ys[pair[0]] -= move * dy;
                xs[pair[1]] += move * dx;
                ys[pair[1]] += move * dy;
            }
            for (int pass = 0; pass < ARROW_PASSES; pass++) {
                for (int[] arrow : arrows) {
                    double lacking = Math.max(0, ARROW_WIDTH - (xs[arrow[1]] - xs[arrow[0]]));
                    xs[arrow[0]] -= lacking / 2;
                    xs[arrow[1]] += lacking / 2;
                }
            }
        }
        return IntStream.range(0, count).mapToObj(i -> new Place(xs[i], ys[i])).toArray(Place[]::new);
    }

    private static int crossings(Place[] places, List<int[]> edges) {
        int count = 0;
        for (int i = 0; i < edges.size(); i++) {
            for (int[] other : edges.subList(0, i)) {
                int[] edge = edges.get(i);
                count += Place.cross(places[edge[0]], places[edge[1]], places[other[0]], places[other[1]]) ? 1 : 0;
            }
        }
        return count;
    }

    /** Turns the places to be as low as they can, with the first towards the top left. */
    private static Place[] flatten(Place[] places) {
        double lowest = Double.POSITIVE_INFINITY;
        Place[] best = places;
        for (int turn = 0; turn < TURNS; turn++) {
            double sin = StrictMath.sin(Math.PI * turn / TURNS);
            double cos = StrictMath.cos(Math.PI * turn / TURNS);
            Place[] turned = Arrays.stream(places)
                    .map(place -> new Place(place.x() * cos - place.y() * sin, place.x() * sin + place.y() * cos))
                    .toArray(Place[]::new);
            DoubleSummaryStatistics ys =
                    Arrays.stream(turned).mapToDouble(Place::y).summaryStatistics();
            if (ys.getMax() - ys.getMin() < lowest) {
                lowest = ys.getMax() - ys.getMin();
                best = turned;
            }
        }
        int across = Place.stretch(best)[0].x() > 0.5 ? -1 : 1;
        return upright(Arrays.stream(best)
                .map(place -> new Place(across * place.x(), place.y()))
                .toArray(Place[]::new));
    }

    /** Puts the first node in the upper half. A chain is a little bent, which stretching would make into an arch. */
    private static Place[] upright(Place[] places) {
        DoubleSummaryStatistics ys = Arrays.stream(places).mapToDouble(Place::y).summaryStatistics();
        int up = ys.getMax() - ys.getMin() < 0.5 ? 0 : Place.stretch(places)[0].y() > 0.5 ? -1 : 1;
        return Arrays.stream(places)
                .map(place -> new Place(place.x(), up * place.y()))
                .toArray(Place[]::new);
    }
}
