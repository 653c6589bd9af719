package dev.whirled.benchmarks.render;

import java.util.stream.IntStream;

/** What to draw. Texts and colours are ready-made, so that every renderer pays for its own work only. */
public enum Scene {
    /** 20x20 four-digit numbers in a border, with a space after each. Two highlighted cells move each frame. */
    GRID,
    /** 50 rows of 20 ten-character runs. Every cell changes its character and its colour each frame. */
    CHURN,
    /** 48 lines of 16 words after a green tag, in a border, moving up a line each frame. */
    LOG,
    /** 9 paragraphs of 160 words, wrapped, moving up a paragraph each frame. */
    WRAP,
    /** A table of 48 rows by 8 columns of width 20, in a border, of which one column changes. */
    TABLE,
    /**
     * A header, a footer, a sidebar of 30% with a moving highlight, and in the rest a changing table above a moving log.
     * All sizes are flexible.
     */
    DASHBOARD,
    /** The log, with all 48 lines replaced in each frame by ones that were never seen before. */
    FRESH;

    static final int WIDTH = 200;
    static final int HEIGHT = 50;
    static final int COLUMNS = 20;
    static final int GRID_WIDTH = 5 * COLUMNS;

    private static final String[] NUMBERS = IntStream.range(0, COLUMNS * COLUMNS)
            .mapToObj(i -> Integer.toString(1000 + i * 7919 % 9000))
            .toArray(String[]::new);
    private static final String[] RUNS = IntStream.range(0, 26)
            .mapToObj(i -> "abcdefghijklmnopqrstuvwxyz".repeat(2).substring(i, i + 10))
            .toArray(String[]::new);

    /** The rows inside each of the dashboard's two main panes, and the columns of its table. */
    static final int PANE_ROWS = (HEIGHT - 2) / 2 - 2;

    static final int PANE_COLUMNS = 6;

    static String number(int row, int column) {
        return NUMBERS[row * COLUMNS + column];
    }

    static boolean isHighlighted(int frame, int row, int column) {
        int cell = row * COLUMNS + column;
        int step = frame % (NUMBERS.length / 2);
        return cell == step || cell == NUMBERS.length - 1 - step;
    }

    static String run(int frame, int row, int column) {
        return RUNS[(frame + row + column) % RUNS.length];
    }

    /** Returns a palette index past the 16 named colours. */
    static int color(int frame, int row, int column) {
        return 16 + (frame + row * COLUMNS + column) % 240;
    }
}
