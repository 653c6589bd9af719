package dev.whirled.player.internal;

import dev.whirled.screen.internal.Cells;
import dev.whirled.text.Output;

/** Columns and rows, within the limits of a screen. */
public record Size(int width, int height) {
    public Size {
        Cells.checkSize(width, height);
    }

    /** Returns the size of the terminal behind standard output; failing that, what the environment says, or 80x24. */
    public static Size ofStdout() {
        Output stdout = Output.stdout();
        return within(stdout.width(), stdout.height());
    }

    /** Returns as much of a terminal as a screen can cover. */
    public static Size within(int width, int height) {
        int columns = Math.min(width, Cells.MAX_WIDTH);
        return new Size(columns, Math.min(height, Math.min(Cells.MAX_HEIGHT, Cells.MAX_CELLS / columns)));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
