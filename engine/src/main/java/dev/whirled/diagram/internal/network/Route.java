package dev.whirled.diagram.internal.network;

import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.canvas.Dots;
import dev.whirled.text.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The way of an edge from one node to another: straight, or bent round the nodes that are in the way. */
final class Route {
    /** In rows, at the middle. */
    private static final int[] BENDS = {0, 2, -2, 3, -3, 5, -5};

    private static final int PIECES = 16;

    /** The cells that it passes outside both nodes, as column and row. */
    final List<int[]> cells = new ArrayList<>();

    private final NodeBox from;
    private final NodeBox to;
    private final int bend;

    private Route(NodeBox from, NodeBox to, int bend) {
        this.from = from;
        this.to = to;
        this.bend = bend;
        int steps = 2 * (Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y()) + 4 * Math.abs(bend)) + 1;
        for (int step = 0; step <= steps; step++) {
            Place place = at((double) step / steps);
            int[] cell = {(int) Math.round(place.x()), (int) Math.round(place.y())};
            boolean outside = !from.holds(cell[0], cell[1]) && !to.holds(cell[0], cell[1]);
            if (outside && (cells.isEmpty() || !Arrays.equals(cell, cells.get(cells.size() - 1)))) {
                cells.add(cell);
            }
        }
    }

    /** The test tells the cells to stay out of. */
    static Route between(NodeBox from, NodeBox to, Predicate<int[]> blocked) {
        for (int bend : BENDS) {
            Route route = new Route(from, to, bend);
            if (route.cells.stream().noneMatch(blocked)) {
                return route;
            }
        }
        return new Route(from, to, 0);
    }

    private Place at(double share) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        // A row is as tall as two columns are wide.
        double aside = bend * 4 * share * (1 - share) / Math.max(1, Math.sqrt(dx * dx + 4 * dy * dy));
        return new Place(from.x() + share * dx + 4 * aside * dy, from.y() + share * dy - aside * dx);
    }

    /** Draws with box lines where it runs straight across or down, and otherwise in dots. */
    void draw(Picture picture, Dots dots, Style style, boolean heavy) {
        if (isAlongAnAxis()) {
            char glyph = from.y() == to.y() ? (heavy ? '━' : '─') : (heavy ? '┃' : '│');
            cells.forEach(cell -> picture.put(cell[0], cell[1], glyph, heavy ? style : Styles.FAINT));
            return;
        }
        dots.use(style);
        int pieces = bend == 0 ? 1 : PIECES;
        for (int piece = 0; piece < pieces; piece++) {
            Place start = at((double) piece / pieces);
            Place end = at((piece + 1.0) / pieces);
            dots.line(2 * start.x() + 0.5, 4 * start.y() + 1.5, 2 * end.x() + 0.5, 4 * end.y() + 1.5);
        }
    }

    private boolean isAlongAnAxis() {
        return bend == 0 && (from.x() == to.x() || from.y() == to.y());
    }

    /** Draws where a box line meets the frame of the last node, or of the first. */
    void drawJoint(Picture picture, boolean atEnd, Style style) {
        NodeBox box = atEnd ? to : from;
        NodeBox other = atEnd ? from : to;
        if (box.reach() == 0 || !isAlongAnAxis()) {
            return;
        }
        if (box.y() == other.y()) {
            picture.put(
                    other.x() < box.x() ? box.left() : box.right(), box.y(), other.x() < box.x() ? '┤' : '├', style);
        } else {
            picture.put(box.x(), box.y() + Integer.signum(other.y() - box.y()), other.y() < box.y() ? '┴' : '┬', style);
        }
    }

    /** Draws an arrowhead before the last node, or before the first. */
    void drawHead(Picture picture, boolean atEnd, Style style) {
        if (!cells.isEmpty()) {
            int[] cell = cells.get(atEnd ? cells.size() - 1 : 0);
            NodeBox box = atEnd ? to : from;
            boolean beside = Math.abs(cell[1] - box.y()) <= box.reach();
            picture.text(
                    cell[0],
                    cell[1],
                    beside ? (cell[0] < box.x() ? "►" : "◄") : (cell[1] < box.y() ? "▼" : "▲"),
                    style);
        }
    }
}
