package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import java.util.List;
import java.util.stream.IntStream;

/** Draws a box-drawing character, U+2500 to U+257F, from its Unicode name, which says what arms it has. */
final class BoxLines {
    private static final char FIRST = '─';
    private static final char LAST = '╿';
    private static final List<BoxLines> ALL =
            IntStream.rangeClosed(FIRST, LAST).mapToObj(BoxLines::new).toList();

    private final String name;
    private Weight up = Weight.NONE;
    private Weight down = Weight.NONE;
    private Weight left = Weight.NONE;
    private Weight right = Weight.NONE;

    /** A line covers {@code from} up to {@code to}, counted from the middle of its cell. */
    private enum Weight {
        NONE(0, 1),
        LIGHT(0, 1),
        HEAVY(-1, 1),
        DOUBLE(-1, 2);

        final int from;
        final int to;

        Weight(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    /** Draws along one axis; {@code side} and {@code thickness} lie across it. All count from the cell's middle. */
    private interface Pen {
        void draw(int from, int to, int side, int thickness);
    }

    private BoxLines(int codePoint) {
        name = Character.getName(codePoint);
        Weight weight = Weight.LIGHT;
        for (String clause : name.split(" AND ", -1)) {
            if (clause.contains("HEAVY")) {
                weight = Weight.HEAVY;
            } else if (clause.contains("LIGHT") || clause.contains("SINGLE")) {
                weight = Weight.LIGHT;
            } else if (clause.contains("DOUBLE")) {
                weight = Weight.DOUBLE;
            }
            up = clause.matches(".*\\bUP\\b.*") || clause.contains("VERTICAL") ? weight : up;
            down = clause.contains("DOWN") || clause.contains("VERTICAL") ? weight : down;
            left = clause.contains("LEFT") || clause.contains("HORIZONTAL") ? weight : left;
            right = clause.contains("RIGHT") || clause.contains("HORIZONTAL") ? weight : right;
        }
    }

    static boolean draws(char c) {
        return c >= FIRST && c <= LAST;
    }

    static void draw(char c, int x, int y, String color, Shapes shapes) {
        ALL.get(c - FIRST).drawAt(x, y, color, shapes);
    }

    private void drawAt(int x, int y, String color, Shapes shapes) {
        int middleX = x + CELL_WIDTH / 2;
        int middleY = y + CELL_HEIGHT / 2;
        if (name.contains("ARC")) {
            int sideways = left == Weight.NONE ? 1 : -1;
            int vertically = up == Weight.NONE ? 1 : -1;
            shapes.stroke(
                    color,
                    "M" + middleX + ".5 " + (middleY + vertically * CELL_HEIGHT / 2) + "V" + (middleY + vertically * 4)
                            + ".5q0 " + -4 * vertically + " " + 3.5 * sideways + " " + -4 * vertically + "H"
                            + (middleX + sideways * CELL_WIDTH / 2));
        } else if (name.contains("DIAGONAL")) {
            String falling = "M" + x + " " + y + "l" + CELL_WIDTH + " " + CELL_HEIGHT;
            String rising = "M" + x + " " + (y + CELL_HEIGHT) + "l" + CELL_WIDTH + " " + -CELL_HEIGHT;
            shapes.stroke(color, name.endsWith("CROSS") ? falling + rising : name.endsWith("RIGHT") ? falling : rising);
        } else {
            Pen across =
                    (from, to, side, thick) -> shapes.line(color, middleX + from, middleY + side, to - from, thick);
            Pen along = (from, to, side, thick) -> shapes.line(color, middleX + side, middleY + from, thick, to - from);
            axis(across, CELL_WIDTH / 2, left, right, up, down);
            axis(along, CELL_HEIGHT / 2, up, down, left, right);
        }
    }

    private void axis(Pen pen, int half, Weight before, Weight after, Weight low, Weight high) {
        if (!name.contains("DASH")) {
            arm(pen, -half, before, after, low, high);
            arm(pen, half, after, before, low, high);
        } else if (before != Weight.NONE) {
            int dashes = name.contains("DOUBLE") ? 2 : name.contains("TRIPLE") ? 3 : 4;
            for (int i = 0; i < dashes; i++) {
                int end = 2 * half * (i + 1) / dashes - half / 4;
                pen.draw(2 * half * i / dashes - half, end - half, before.from, before.to - before.from);
            }
        }
    }

    /** Draws from an edge of the cell to where the arm meets {@code low} and {@code high}, the arms across it. */
    private static void arm(Pen pen, int edge, Weight weight, Weight opposite, Weight low, Weight high) {
        int from = Math.min(low.from, high.from);
        int to = Math.max(low.to, high.to);
        int far = edge < 0 ? to : from;
        int nearRail = edge < 0 ? 0 : 1;
        if (weight == Weight.DOUBLE) {
            stretch(pen, edge, low == Weight.DOUBLE ? nearRail : far, weight.from, 1);
            stretch(pen, edge, high == Weight.DOUBLE ? nearRail : far, weight.to - 1, 1);
        } else if (weight != Weight.NONE) {
            boolean endsAtRail = low == Weight.DOUBLE && high == Weight.DOUBLE && opposite == Weight.NONE;
            stretch(pen, edge, endsAtRail ? nearRail : far, weight.from, weight.to - weight.from);
        }
    }

    private static void stretch(Pen pen, int edge, int end, int side, int thickness) {
        pen.draw(Math.min(edge, end), Math.max(edge, end), side, thickness);
    }
}
