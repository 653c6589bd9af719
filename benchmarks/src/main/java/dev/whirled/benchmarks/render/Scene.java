package dev.whirled.benchmarks.render;

import java.util.stream.IntStream;

/** What to draw. Texts and colours are ready-made, so that every renderer pays for its own work only. */
public enum Scene {
    /** 20x20 four-digit numbers in a border, with a space after each. Two highlighted cells move each frame. */
    GRID,
    /** 50 rows of 20 ten-character runs. Every cell changes its character and its colour each frame. */
    CHURN;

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
