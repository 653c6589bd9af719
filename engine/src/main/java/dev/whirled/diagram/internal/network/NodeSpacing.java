package dev.whirled.diagram.internal.network;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.network.NetworkModel.Edge;
import dev.whirled.text.StyledText;

/**
 * Gives the nodes of a network their cells: in frames, or where those would crowd as one row each. Nodes that touch are
 * pushed a few cells apart. Where that is not enough, the area grows beyond the room.
 */
final class NodeSpacing {
    /** The columns kept free after each label, so that a note that comes and goes moves nothing. */
    private static final int USUAL_NOTE = 4;

    private static final int MARGIN = 4;
    private static final int PUSHES_WITH_FRAMES = 7;
    private static final int PUSHES = 20;
    /** After so many rounds, nodes that still share a row leave it. */
    private static final int PUSHES_ALONG_ROWS = 5;

    private static final int MOST_ENLARGEMENTS = 14;

    /** Each has the room for a usual note, until {@link #fitNote} is called. */
    final NodeBox[] boxes;

    int width;
    int height;

    private final Place[] places;
    private final StyledText[] labels;
    private final Link[][] links;

    /** What lies between two nodes, with the columns or else the rows that it needs. */
    private enum Link {
        NONE(1, 0),
        EDGE(3, 1),
        LABELLED_EDGE(5, 2);

        final int columns;
        final int rows;

        Link(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
        }
    }

    NodeSpacing(NetworkModel network, int[] nodes, Place[] places, StyledText[] labels, int width, int height) {
        this.places = places;
        this.labels = labels;
        this.width = width;
        this.height = height;
        boxes = new NodeBox[nodes.length];
        links = new Link[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            links[i] = new Link[i];
            for (int other = 0; other < i; other++) {
                links[i][other] = link(network, new Edge(nodes[i], nodes[other]));
            }
        }
        boolean framed = height >= 3 && spread(1, PUSHES_WITH_FRAMES);
        for (int i = 0; !framed && !spread(0, PUSHES) && i < MOST_ENLARGEMENTS; i++) {
            this.width += this.width / 6 + 1;
            this.height += this.height / 6 + 1;
        }
    }

    private static Link link(NetworkModel network, Edge edge) {
        CharSequence there = network.edges.get(edge);
        CharSequence back = network.edges.get(edge.reversed());
        boolean labelled = (there != null && !there.isEmpty()) || (back != null && !back.isEmpty());
        return labelled ? Link.LABELLED_EDGE : there != null || back != null ? Link.EDGE : Link.NONE;
    }

    /** Tells whether so many rounds of pushing leave all nodes clear of each other. */
    private boolean spread(int reach, int rounds) {
        int margin = width > 6 * MARGIN ? MARGIN : 0;
        for (int i = 0; i < boxes.length; i++) {
            int x = margin + (int) Math.round(places[i].x() * (width - 1 - 3 * margin));
            int y = reach + (int) Math.round(places[i].y() * (height - 1 - 2 * reach));
            int left = x - labels[i].width() / 2 - 1 - reach;
            boxes[i] = new NodeBox(x, y, left, left + labels[i].width() + USUAL_NOTE + 1 + 2 * reach, reach);
            move(i, 0, 0);
        }
        boolean crowded = true;
        for (int round = 0; crowded && round <= rounds; round++) {
            crowded = false;
            for (int i = 0; i < boxes.length; i++) {
                for (int other = 0; other < i; other++) {
                    crowded |= pushApart(i, other, round > PUSHES_ALONG_ROWS);
                }
            }
        }
        return !crowded;
    }

    /** Moves two nodes a cell each if they are too near, on the axis where they lack less. Tells whether they were. */
    private boolean pushApart(int first, int second, boolean leavesRows) {
        NodeBox one = boxes[first];
        NodeBox other = boxes[second];
        Link link = links[first][second];
        // The room for a note serves a short edge too.
        int columns = (link == Link.NONE || one.reach() > 0 ? link.columns : link.columns - 2) - one.columnsTo(other);
        int rows = (link == Link.NONE ? 0 : Math.max(link.rows, 2 * one.reach())) - one.rowsTo(other);
        if (columns <= 0 || rows <= 0) {
            return false;
        }
        boolean across = columns <= (leavesRows ? 0 : 4 * rows) || height <= 2 * one.reach() + 1;
        int way = (across ? one.left() + one.right() < other.left() + other.right() : one.y() < other.y()) ? -1 : 1;
        move(first, across ? way : 0, across ? 0 : way);
        move(second, across ? -way : 0, across ? 0 : -way);
        return true;
    }

    private void move(int node, int columns, int rows) {
        NodeBox box = boxes[node];
        boxes[node] = box.moved(
                Math.max(-box.left(), Math.min(columns, width - 1 - box.right())),
                Math.max(box.reach() - box.y(), Math.min(rows, height - 1 - box.reach() - box.y())));
    }

    /** Sizes a node to its note, growing to the right and then to the left. Returns as much of the note as has room. */
    StyledText fitNote(int node, StyledText note) {
        NodeBox box = boxes[node];
        int first = 0;
        int last = width - 1;
        for (int other = 0; other < boxes.length; other++) {
            if (other != node && box.rowsTo(boxes[other]) < 0) {
                first = boxes[other].x() < box.x() ? Math.max(first, boxes[other].right() + 2) : first;
                last = boxes[other].x() > box.x() ? Math.min(last, boxes[other].left() - 2) : last;
            }
        }
        int bare = box.right() - box.left() - USUAL_NOTE;
        StyledText shown = Labels.shorten(note, Math.max(USUAL_NOTE, last - first - bare));
        int left = Math.min(box.left(), Math.max(first, last - bare - shown.width()));
        boxes[node] = new NodeBox(box.x(), box.y(), left, left + bare + shown.width(), box.reach());
        return shown;
    }
}
