package dev.whirled.diagram.internal.network;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a network, and where its nodes stand. Nodes are numbered in the order in which they came. */
public final class NetworkModel {
    /** A larger network is not laid out whole: only the nodes near its marks are. */
    static final int MOST_NODES = 200;

    private static final int MOST_NODES_ON_GRID = 30;
    private static final int FEW_NEW_NODES = 3;

    public List<CharSequence> notes = List.of();
    boolean directed;

    final List<CharSequence> labels = new ArrayList<>();
    final Map<Edge, CharSequence> edges = new LinkedHashMap<>();
    final Map<Edge, Color> edgeMarks = new LinkedHashMap<>();

    private final Map<Object, Integer> numbers = new HashMap<>();
    private List<Place> given = List.of();
    /** Shared with copies until either changes, so that all of them lay it out once. */
    private AtomicReference<Place @Nullable []> places = new AtomicReference<>();

    record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }

        @Override
        public int hashCode() {
            return 1_000_003 * from + to;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Edge edge && edge.from == from && edge.to == to;
        }
    }

    public NetworkModel copy() {
        NetworkModel copy = new NetworkModel();
        copy.labels.addAll(labels);
        copy.notes = notes;
        copy.directed = directed;
        copy.edges.putAll(edges);
        copy.edgeMarks.putAll(edgeMarks);
        copy.numbers.putAll(numbers);
        copy.given = given;
        copy.places = places;
        return copy;
    }

    /** Returns -1 for a node that the network lacks. */
    public int numberOf(Object node) {
        return numbers.getOrDefault(node, -1);
    }

    public int addNode(Object node, CharSequence label) {
        change();
        numbers.put(node, labels.size());
        labels.add(label);
        return labels.size() - 1;
    }

    public void direct() {
        change();
        directed = true;
    }

    public void relabel(int node, CharSequence label) {
        change();
        labels.set(node, label);
    }

    /** A second edge between the same nodes adds its label to the first. */
    public void addEdge(int from, int to, CharSequence label) {
        change();
        edges.merge(new Edge(from, to), label, NetworkModel::join);
    }

    static CharSequence join(CharSequence first, CharSequence second) {
        return second.isEmpty() || first.toString().equals(second.toString())
                ? first
                : first.isEmpty() ? second : StyledText.of(first, ",", second);
    }

    public void markEdge(int from, int to, Color color) {
        Edge edge = new Edge(from, to);
        edgeMarks.remove(edge);
        edgeMarks.put(edge, color);
    }

    /** Takes a place for each node, in any coordinates. */
    public void placeAt(List<Place> chosen) {
        change();
        given = List.of(Place.stretch(chosen.toArray(Place[]::new)));
    }

    private void change() {
        PlaceMemory.follow(this);
        places = new AtomicReference<>();
    }

    public Picture draw(Decoration decoration, Room room) {
        if (labels.isEmpty()) {
            return Picture.saying("(empty)", room);
        }
        int[] focus = IntStream.concat(
                        Arrays.stream(decoration.focus()),
                        Arrays.stream(byLabel(edgeMarks.keySet().stream().mapToInt(Edge::to))))
                .distinct()
                .toArray();
        int[] nodes = labels.size() <= MOST_NODES ? byLabel(IntStream.range(0, labels.size())) : near(focus, room);
        Place[] at;
        if (labels.size() > MOST_NODES) {
            at = given.isEmpty() ? layOut(nodes, new Place[nodes.length]) : Place.stretch(givenPlaces(nodes));
        } else {
            Place[] all = places();
            at = Arrays.stream(nodes).mapToObj(node -> all[node]).toArray(Place[]::new);
        }
        return new NetworkDrawing(this, decoration, room, nodes, at).draw(focus);
    }

    private Place[] givenPlaces(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> node < given.size() ? given.get(node) : new Place(0.5, 0.5))
                .toArray(Place[]::new);
    }

    private Place[] places() {
        Place[] known = places.get();
        return known == null ? fixPlaces(new Place[labels.size()]) : known;
    }

    long sharedNodes(Map<Object, Place> layout) {
        return layout.keySet().stream().filter(numbers::containsKey).count();
    }

    /** Unless it has its places, keeps the nodes where they were, or starts afresh if most are new. Returns the places to remember. */
    Map<Object, Place> continueFrom(Map<Object, Place> earlier) {
        if (labels.isEmpty() || labels.size() > MOST_NODES) {
            return Map.of();
        }
        @Nullable Place[] kept = new Place[labels.size()];
        numbers.forEach((node, number) -> kept[number] = earlier.get(node));
        long old = Arrays.stream(kept).filter(Objects::nonNull).count();
        Place[] known = places.get();
        Place[] all = known != null
                ? known
                : fixPlaces(kept.length - old > Math.max(FEW_NEW_NODES, old) ? new Place[kept.length] : kept);
        Map<Object, Place> remembered = new HashMap<>();
        numbers.forEach((node, number) -> remembered.put(node, all[number]));
        return remembered;
    }

    private Place[] fixPlaces(@Nullable Place[] kept) {
        int[] nodes = byLabel(IntStream.range(0, labels.size()));
        @Nullable Place[] fixed = new Place[nodes.length];
        Arrays.setAll(fixed, i -> nodes[i] < given.size() ? given.get(nodes[i]) : kept[nodes[i]]);
        Place[] laidOut = layOut(nodes, fixed);
        Place[] all = new Place[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            all[nodes[i]] = laidOut[i];
        }
        places.set(all);
        return all;
    }

    private Place[] layOut(int[] nodes, @Nullable Place[] kept) {
        int[][] neighbours = neighbours(nodes, true);
        List<int[]> arrows = directed ? StressLayout.arrowsUnlessCyclic(neighbours(nodes, false)) : List.of();
        if (Arrays.stream(kept).anyMatch(Objects::nonNull)) {
            return GridLayout.of(neighbours, arrows, kept, new Place[kept.length]);
        }
        Place[] free = StressLayout.of(neighbours, arrows);
        boolean joined = Arrays.stream(neighbours).anyMatch(others -> others.length > 0);
        return joined && nodes.length <= MOST_NODES_ON_GRID
                ? Place.inset(Place.stretch(GridLayout.of(neighbours, arrows, kept, free)))
                : free;
    }

    /** The order of a set or a map may differ from run to run; that of the labels does not. Shorter comes first. */
    private int[] byLabel(IntStream nodes) {
        return nodes.boxed()
                .sorted(Comparator.comparingInt(
                                (Integer node) -> labels.get(node).length())
                        .thenComparing(node -> labels.get(node).toString()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns each node's neighbours among the given ones, as ascending positions in them: all, or those it leads to. */
    private int[][] neighbours(int[] nodes, boolean bothWays) {
        int[] positions = new int[labels.size()];
        Arrays.fill(positions, -1);
        List<IntStream.Builder> lists = new ArrayList<>();
        for (int node : nodes) {
            positions[node] = lists.size();
            lists.add(IntStream.builder());
        }
        for (Edge edge : edges.keySet()) {
            if (edge.from != edge.to && positions[edge.from] >= 0 && positions[edge.to] >= 0) {
                lists.get(positions[edge.from]).add(positions[edge.to]);
                if (bothWays) {
                    lists.get(positions[edge.to]).add(positions[edge.from]);
                }
            }
        }
        return lists.stream()
                .map(list -> list.build().sorted().distinct().toArray())
                .toArray(int[][]::new);
    }

    /** Returns as many of the nodes nearest to those in focus as suit the room. */
    private int[] near(int[] focus, Room room) {
        int most = Math.max(1, Math.min(MOST_NODES_ON_GRID, room.width() * room.filledHeight() / 100));
        int[] all = byLabel(IntStream.range(0, labels.size()));
        int[][] neighbours = neighbours(all, true);
        int[] positions = new int[all.length];
        IntStream.range(0, all.length).forEach(position -> positions[all[position]] = position);
        List<Integer> found = new ArrayList<>();
        Arrays.stream(focus).limit(Math.max(1, most / 4)).forEach(node -> found.add(positions[node]));
        for (int next = 0, unused = 0; found.size() < most; next++) {
            for (; next == found.size(); unused++) {
                if (!found.contains(unused)) {
                    found.add(unused);
                }
            }
            Arrays.stream(neighbours[found.get(next)])
                    .filter(other -> !found.contains(other))
                    .limit(most - found.size())
                    .forEach(found::add);
        }
        return found.stream().sorted().mapToInt(position -> all[position]).toArray();
    }
}
