package dev.whirled.diagram.internal.network;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.canvas.Dots;
import dev.whirled.diagram.internal.network.NetworkModel.Edge;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the edges of a network between nodes that have their cells: lines, then arrowheads, then labels. */
final class EdgeDrawing {
    private static final double[] LABEL_SHIFTS = {0, -0.08, 0.08, -0.16, 0.16, -0.24, 0.24, -0.32, 0.32};
    private static final int LONGEST_LABEL = 16;

    private final NetworkModel network;
    private final Picture picture;
    private final Map<Integer, NodeBox> boxes;
    private final BitSet underNodes = new BitSet();
    /** The cells of arrowheads and labels. */
    private final BitSet written = new BitSet();
    /** How many edges pass each cell. */
    private final int[] traffic;

    private final List<Line> lines;

    private int labelsLeftOut;

    /** All the edges between two nodes. */
    private record Line(Edge edge, Route route, @Nullable Color mark) {
        Style style() {
            return mark == null ? Style.NONE : Style.NONE.color(mark).bold();
        }
    }

    /** The boxes are by node, in an order that is the same in every run. In a whole network no edge leaves the picture. */
    EdgeDrawing(NetworkModel network, Picture picture, Map<Integer, NodeBox> boxes, boolean whole) {
        this.network = network;
        this.picture = picture;
        this.boxes = boxes;
        traffic = new int[picture.width * picture.height];
        for (NodeBox box : boxes.values()) {
            for (int y = box.y() - box.reach(); y <= box.y() + box.reach(); y++) {
                for (int x = box.left(); x <= box.right(); x++) {
                    set(underNodes, x, y);
                }
            }
        }
        lines = lines(whole);
    }

    /** Joins straight lines to the frames that they meet without an arrowhead. */
    void joinFrames(IntFunction<Style> frameStyle) {
        for (Line line : lines) {
            if (!network.directed || !network.edges.containsKey(line.edge)) {
                line.route.drawJoint(picture, true, frameStyle.apply(line.edge.to()));
            }
            if (!network.directed || !network.edges.containsKey(line.edge.reversed())) {
                line.route.drawJoint(picture, false, frameStyle.apply(line.edge.from()));
            }
        }
    }

    /** Returns how many labels found no room. */
    int draw() {
        Dots dots = new Dots(picture, 0, picture.width, picture.height, false);
        for (Line line : lines) {
            line.route.draw(picture, dots, line.style(), line.mark != null);
            line.route.cells.stream().filter(this::isInView).forEach(cell -> traffic[index(cell[0], cell[1])]++);
        }
        for (Line line : network.directed ? lines : List.<Line>of()) {
            for (boolean atEnd : new boolean[] {true, false}) {
                if (!line.route.cells.isEmpty()
                        && network.edges.containsKey(atEnd ? line.edge : line.edge.reversed())) {
                    line.route.drawHead(picture, atEnd, line.style());
                    int[] cell = line.route.cells.get(atEnd ? line.route.cells.size() - 1 : 0);
                    set(written, cell[0], cell[1]);
                }
            }
        }
        for (Line line : lines) {
            CharSequence there = network.edges.getOrDefault(line.edge, "");
            CharSequence back = network.edges.getOrDefault(line.edge.reversed(), "");
            if (network.directed
                    && network.edges.containsKey(line.edge)
                    && network.edges.containsKey(line.edge.reversed())
                    && !there.toString().equals(back.toString())) {
                label(line, there, 0.75);
                label(line, back, 0.25);
            } else {
                label(line, NetworkModel.join(there, back), 0.5);
            }
        }
        return labelsLeftOut;
    }

    /** Marked lines come last, and so lie on top. */
    private List<Line> lines(boolean whole) {
        Map<Edge, Color> marks = new HashMap<>();
        network.edgeMarks.forEach((edge, color) -> {
            if (!network.directed || network.edges.containsKey(edge)) {
                marks.put(edge, color);
                marks.put(edge.reversed(), color);
            }
        });
        List<Map.Entry<Integer, NodeBox>> nodes = List.copyOf(boxes.entrySet());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            for (Map.Entry<Integer, NodeBox> to : nodes.subList(i + 1, nodes.size())) {
                Edge edge = new Edge(nodes.get(i).getKey(), to.getKey());
                NodeBox from = nodes.get(i).getValue();
                boolean near = isInView(new int[] {from.x(), from.y()})
                        || isInView(new int[] {to.getValue().x(), to.getValue().y()});
                if (near && (network.edges.containsKey(edge) || network.edges.containsKey(edge.reversed()))) {
                    Route route = Route.between(
                            from,
                            to.getValue(),
                            cell -> isInView(cell) ? underNodes.get(index(cell[0], cell[1])) : whole);
                    lines.add(new Line(edge, route, marks.get(edge)));
                }
            }
        }
        lines.sort(Comparator.comparing(line -> line.mark != null));
        return lines;
    }

    /** Writes on the line, as near to a share of its length as no other line passes, or failing that nothing is written. */
    private void label(Line line, CharSequence label, double share) {
        StyledText text = Labels.line(label, LONGEST_LABEL);
        List<int[]> cells = line.route.cells.stream().filter(this::isInView).toList();
        if (text.isEmpty()) {
            return;
        }
        for (int allowed : cells.isEmpty() ? new int[0] : new int[] {1, Integer.MAX_VALUE}) {
            for (double shift : LABEL_SHIFTS) {
                int[] cell = cells.get((int) Math.max(0, Math.min(cells.size() - 1, (share + shift) * cells.size())));
                int x = Math.max(0, Math.min(picture.width - text.width(), cell[0] - text.width() / 2));
                if (isClear(x, cell[1], text.width(), allowed)) {
                    picture.text(x, cell[1], text, line.style());
                    IntStream.rangeClosed(x - 1, x + text.width()).forEach(column -> set(written, column, cell[1]));
                    return;
                }
            }
        }
        labelsLeftOut++;
    }

    private boolean isClear(int x, int y, int width, int allowedLines) {
        return x + width <= picture.width
                && IntStream.range(index(x, y), index(x + width, y))
                        .noneMatch(i -> underNodes.get(i) || written.get(i) || traffic[i] > allowedLines);
    }

    private void set(BitSet cells, int x, int y) {
        if (isInView(new int[] {x, y})) {
            cells.set(index(x, y));
        }
    }

    private boolean isInView(int[] cell) {
        return cell[0] >= 0 && cell[1] >= 0 && cell[0] < picture.width && cell[1] < picture.height;
    }

    private int index(int x, int y) {
        return y * picture.width + x;
    }
}
