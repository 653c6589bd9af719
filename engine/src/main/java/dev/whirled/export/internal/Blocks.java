package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

/** Draws the block elements, U+2580 to U+259F. */
final class Blocks {
    /** Each character stands at the index whose bits are its quarters: top left, top right, bottom left, bottom right. */
    private static final String QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟";

    private Blocks() {}

    static boolean draws(char c) {
        return c >= '▀' && c <= '▟';
    }

    static void draw(char c, int x, int y, String color, Shapes shapes) {
        int quarters = QUARTERS.indexOf(c);
        if (quarters > 0) {
            for (int bit = 0; bit < 4; bit++) {
                if ((quarters & (1 << bit)) != 0) {
                    eighths(shapes, color, x, y, bit % 2 * 4, bit / 2 * 4, 4, 4);
                }
            }
        } else if (c <= '█') {
            int height = c - '▀';
            eighths(shapes, color, x, y, 0, 8 - height, 8, height);
        } else if (c <= '▏') {
            eighths(shapes, color, x, y, 0, 0, '▐' - c, 8);
        } else if (c <= '▓') {
            shapes.area(color, "." + 25 * (c - '▐'), x, y, CELL_WIDTH, CELL_HEIGHT);
        } else if (c == '▔') {
            eighths(shapes, color, x, y, 0, 0, 8, 1);
        } else {
            eighths(shapes, color, x, y, 7, 0, 1, 8);
        }
    }

    private static void eighths(Shapes shapes, String color, int x, int y, int left, int top, int width, int height) {
        int across = CELL_WIDTH / 8;
        int down = CELL_HEIGHT / 8;
        shapes.area(color, "1", x + left * across, y + top * down, width * across, height * down);
    }
}
