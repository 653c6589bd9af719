package dev.whirled.diagram.internal.network;

import dev.whirled.diagram.internal.Decoration;
import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a network whose nodes have their places. Of one that is larger than its room, the part around the marks shows. */
final class NetworkDrawing {
    private static final int LONGEST_LABEL = 20;

    private final NetworkModel network;
    private final Decoration decoration;
    private final Room room;
    private final int[] nodes;
    private final Place[] places;
    private final StyledText[] labels;

    NetworkDrawing(NetworkModel network, Decoration decoration, Room room, int[] nodes, Place[] places) {
        this.network = network;
        this.decoration = decoration;
        this.room = room;
        this.nodes = nodes;
        this.places = places;
        labels = Arrays.stream(nodes)
                .mapToObj(node -> Labels.line(network.labels.get(node), Math.min(LONGEST_LABEL, room.width() - 2)))
                .toArray(StyledText[]::new);
    }

    Picture draw(int[] focus) {
        NodeSpacing spacing = new NodeSpacing(network, nodes, places, labels, room.width(), room.filledHeight());
        StyledText[] notes = new StyledText[nodes.length];
        Map<Integer, NodeBox> boxes = new LinkedHashMap<>();
        for (int i = 0; i < nodes.length; i++) {
            notes[i] = spacing.fitNote(i, note(nodes[i]));
            boxes.put(nodes[i], spacing.boxes[i]);
        }
        Picture picture = new Picture(room.width(), room.filledHeight());
        picture.wantsWidth = true;
        picture.wantsHeight = true;
        List<NodeBox> wanted = IntStream.concat(Arrays.stream(focus), IntStream.of(nodes[0]))
                .mapToObj(boxes::get)
                .filter(Objects::nonNull)
                .limit(Math.max(1, focus.length))
                .toList();
        int left = start(
                wanted.stream().mapToInt(NodeBox::left).toArray(),
                wanted.stream().mapToInt(NodeBox::right).toArray(),
                picture.width,
                spacing.width);
        int[] rows = wanted.stream().mapToInt(NodeBox::y).toArray();
        int top = start(rows, rows, picture.height, spacing.height);
        boxes.replaceAll((node, box) -> box.moved(-left, -top));

        EdgeDrawing edges = new EdgeDrawing(network, picture, boxes, spacing.width == picture.width);
        int labelsLeftOut = edges.draw();
        for (int i = 0; i < nodes.length; i++) {
            drawNode(picture, nodes[i], labels[i], notes[i], Objects.requireNonNull(boxes.get(nodes[i])));
        }
        edges.joinFrames(decoration.marks()::frameStyle);
        decoration.marks().pointers().forEach((node, name) -> drawPointer(picture, name, boxes.get(node.intValue())));
        long inView = boxes.values().stream()
                .filter(box ->
                        box.left() >= 0 && box.right() < picture.width && box.y() >= 0 && box.y() < picture.height)
                .count();
        drawNotice(picture, network.labels.size() - inView, labelsLeftOut, boxes.values());
        return picture;
    }

    /** Returns where the view starts on one axis: around as many of the wanted nodes as it holds. */
    private static int start(int[] firsts, int[] lasts, int view, int whole) {
        int first = firsts[0];
        int last = lasts[0];
        for (int i = 1; i < firsts.length; i++) {
            if (Math.max(last, lasts[i]) - Math.min(first, firsts[i]) < view - 2) {
                first = Math.min(first, firsts[i]);
                last = Math.max(last, lasts[i]);
            }
        }
        return Math.max(0, Math.min(whole - view, (first + last + 1 - view) / 2));
    }

    /** Returns what follows the label: the note, and a sign for an edge to the node itself. */
    private StyledText note(int node) {
        CharSequence loop = network.edges.get(new NetworkModel.Edge(node, node));
        Color loopMark = network.edgeMarks.get(new NetworkModel.Edge(node, node));
        StyledText note = Labels.line(node < network.notes.size() ? network.notes.get(node) : "", LONGEST_LABEL);
        return StyledText.of(
                note.isEmpty() ? "" : " ",
                note,
                loop == null
                        ? ""
                        : (loopMark == null ? Styles.REFERENCE : Style.NONE.color(loopMark))
                                .apply(" ↺", Labels.line(loop, LONGEST_LABEL)));
    }

    private void drawNode(Picture picture, int node, StyledText label, StyledText note, NodeBox box) {
        boolean marked = decoration.marks().color(node) != null;
        if (box.reach() > 0) {
            picture.frame(
                    box.left(),
                    box.y() - 1,
                    box.right() - box.left() + 1,
                    3,
                    decoration.marks().frameStyle(node));
        }
        StyledText text = StyledText.of(
                box.reach() > 0 ? " " : "(",
                Style.NONE.bold().apply(label),
                marked ? note : Styles.NOTE.apply(note),
                box.reach() > 0 ? " " : ")");
        picture.text(box.left() + box.reach(), box.y(), text, decoration.style(node));
    }

    /** Takes the first free side, or else covers lines on the first side that is in the picture. */
    private static void drawPointer(Picture picture, StyledText name, @Nullable NodeBox box) {
        if (box == null) {
            return;
        }
        int width = name.width() + 1;
        int[] xs = {box.left() - width, box.right() + 1, box.x(), box.x()};
        int[] ys = {box.y(), box.y(), box.y() - box.reach() - 1, box.y() + box.reach() + 1};
        for (boolean covers : new boolean[] {false, true}) {
            for (int side = 0; side < xs.length; side++) {
                boolean inside = xs[side] >= 0
                        && xs[side] + width <= picture.width
                        && ys[side] >= 0
                        && ys[side] < picture.height;
                if (inside && (covers || picture.isFree(xs[side], ys[side], width))) {
                    StyledText text =
                            side == 0 ? StyledText.of(name, "►") : StyledText.of("◄▼▲".substring(side - 1, side), name);
                    picture.text(xs[side], ys[side], text, Styles.POINTER);
                    return;
                }
            }
        }
    }

    /** Writes in the first corner where it covers no node, or else at the bottom right. */
    private void drawNotice(Picture picture, long nodesLeftOut, int labelsLeftOut, Collection<NodeBox> boxes) {
        StyledText notice = StyledText.join(
                "  ",
                Stream.of(decoration.loosePointers(), count(nodesLeftOut, "node"), count(labelsLeftOut, "label"))
                        .filter(part -> !part.isEmpty())
                        .toList());
        int right = Math.max(0, picture.width - notice.width());
        int[][] corners = {{right, picture.height - 1}, {0, picture.height - 1}, {right, 0}, {0, 0}};
        int[] corner = Arrays.stream(corners)
                .min(Comparator.comparingLong(at -> boxes.stream()
                        .filter(box -> box.overlaps(new NodeBox(at[0], at[1], at[0], at[0] + notice.width() - 1, 0)))
                        .count()))
                .orElseThrow();
        if (picture.height > 1) {
            picture.text(corner[0], corner[1], notice, Style.NONE);
        }
    }

    private static StyledText count(long count, String what) {
        return Styles.FAINT.apply(count == 0 ? "" : "+" + Labels.count(count) + " " + what + (count == 1 ? "" : "s"));
    }
}
