package dev.whirled.snapshot.internal.format;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;

/** Reads the raw ANSI that the Ruby gem whirled_peas keeps in its {@code .frame} files. */
final class GemFrames {
    private static final int ROOM = 200;

    private GemFrames() {}

    /** The file has no size. It gets the test's, or more if it draws beyond that, so that nothing in it is overlooked. */
    static Screen read(String ansi, int width, int height) {
        int roomyWidth = Math.min(Cells.MAX_WIDTH, width + ROOM);
        int roomyHeight = Math.min(Cells.MAX_HEIGHT, height + ROOM);
        boolean fits = (long) roomyWidth * roomyHeight <= Cells.MAX_CELLS;
        Emulator emulator = fits ? new Emulator(roomyWidth, roomyHeight) : new Emulator(width, height);
        emulator.write(ansi);
        Screen screen = emulator.screen().withoutCursor();
        Cells cells = ScreenAccess.cellsOf(screen);
        int usedWidth = width;
        int usedHeight = height;
        for (int y = 0; y < cells.height(); y++) {
            for (int x = 0; x < cells.width(); x++) {
                if (cells.row(y).glyph(x) != Row.BLANK || cells.row(y).style(x) != 0) {
                    usedWidth = Math.max(usedWidth, x + 1);
                    usedHeight = Math.max(usedHeight, y + 1);
                }
            }
        }
        return screen.crop(0, 0, usedWidth, usedHeight);
    }
}
