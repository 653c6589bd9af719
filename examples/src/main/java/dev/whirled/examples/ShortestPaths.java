package dev.whirled.examples;

import static dev.whirled.diagram.Diagrams.weightedNetwork;
import static dev.whirled.template.Elements.column;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/** Dijkstra's algorithm. Each town shows its distance so far, and the green roads are the shortest ways. */
public final class ShortestPaths implements Visualization {
    private static final String ROADS = "AB4 AC8 BC3 BD9 CE2 CF7 DE4 DG6 EF3 EG12 FH10 GH1";

    private final Map<Character, Map<Character, Integer>> roads = new TreeMap<>();
    private final Map<Character, Integer> distance = new HashMap<>();
    private final Map<Character, Character> previous = new HashMap<>();
    private final Set<Character> settled = new HashSet<>();
    private char current;
    private char next;

    private record Visit(char town, int distance) {}

    public ShortestPaths() {
        for (String road : ROADS.split(" ", -1)) {
            int length = Integer.parseInt(road.substring(2));
            roadsFrom(road.charAt(0)).put(road.charAt(1), length);
            roadsFrom(road.charAt(1)).put(road.charAt(0), length);
        }
    }

    private Map<Character, Integer> roadsFrom(char town) {
        return roads.computeIfAbsent(town, unused -> new TreeMap<>());
    }

    public static void main(String[] args) {
        Player.play(new ShortestPaths());
    }

    @Override
    public void drive(Producer producer) {
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingInt(Visit::distance));
        queue.add(new Visit('A', 0));
        distance.put('A', 0);
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (!settled.add(visit.town())) {
                continue;
            }
            current = visit.town();
            next = current;
            producer.send(Frame.of("settle").with("says", current + " is settled at " + visit.distance()));
            roadsFrom(current).forEach((town, length) -> {
                int way = visit.distance() + length;
                if (way < distance.getOrDefault(town, Integer.MAX_VALUE)) {
                    next = town;
                    distance.put(town, way);
                    previous.put(town, current);
                    queue.add(new Visit(town, way));
                    producer.send(Frame.of("relax").with("says", town + " is " + way + " away through " + current));
                }
            });
        }
    }

    @Override
    public int refreshRate() {
        return 1;
    }

    @Override
    public Template template(Frame frame) {
        // doc:shortest-paths
        var map = weightedNetwork(roads).note(distance::get);
        map.markAll(settled, Color.GREEN).markEdges(previous, Color.GREEN);
        map.mark(current).markEdge(current, next);
        return Template.of(column(frame.getString("says"), map));
        // doc:end
    }
}
