package dev.whirled.diagram.internal;

import dev.whirled.template.internal.layout.Layout;

/**
 * The columns and rows that a diagram may use.
 *
 * @param width at least 1
 * @param height at least 1
 * @param filledHeight the rows of a diagram that fills its room: fewer than the height where nothing limits that
 */
public record Room(int width, int height, int filledHeight) {
    private static final int MOST_COLUMNS = 2_000;
    private static final int MOST_ROWS = 1_000;
    private static final int USUAL_ROWS = 20;

    /** The height may be {@link Layout#UNBOUNDED}. */
    public static Room of(int width, int height) {
        boolean bounded = height != Layout.UNBOUNDED;
        int rows = bounded ? Math.max(1, Math.min(MOST_ROWS, height)) : MOST_ROWS;
        return new Room(Math.max(1, Math.min(MOST_COLUMNS, width)), rows, bounded ? rows : USUAL_ROWS);
    }
}
