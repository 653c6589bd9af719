package dev.whirled.template;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.DiffEncoder;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.internal.Utf8Buffer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Draws frame after frame on a terminal, in UTF-8: only the cells that changed, in one write for each frame. The first
 * frame clears the terminal. It sets no terminal mode, nothing else may write in between, and it is for one thread.
 *
 * <pre>{@code
 * Display display = new Display(System.out, 40, 5, ColorDepth.ANSI_16);
 * for (int sown = 1; sown <= 100; sown++) {
 *     display.draw(Template.of(box("Sown: ", sown).border()));
 * }
 * }</pre>
 */
public final class Display {
    private final OutputStream out;
    private final ColorDepth depth;
    private final Utf8Buffer bytes = new Utf8Buffer();
    private final DiffEncoder encoder;
    private Cells shown;
    private Cells next;
    private boolean mustClear = true;

    /** Makes a display for a terminal of the given size and colour depth. */
    public Display(OutputStream out, int width, int height, ColorDepth depth) {
        this.out = Objects.requireNonNull(out, "out");
        encoder = new DiffEncoder(bytes, !(out instanceof DiffEncoder.Unscrollable));
        this.depth = Objects.requireNonNull(depth, "depth");
        shown = new Cells(width, height);
        next = new Cells(width, height);
    }

    /** Takes a new size, or the same one after something else wrote. The next frame clears and draws everything. */
    public void resize(int width, int height) {
        shown = new Cells(width, height);
        next = new Cells(width, height);
        mustClear = true;
    }

    /** Renders a template at the display's size and draws it. */
    public void draw(Template template) {
        Layout layout = Layout.of(template, next.width(), next.height());
        eraseNext();
        layout.paint(next);
        flush();
    }

    /** Draws a screen in the top left corner, cut off where it is larger than the display. */
    public void draw(Screen screen) {
        Cells cells = ScreenAccess.cellsOf(ScreenAccess.asShown(screen));
        eraseNext();
        for (int y = 0; y < Math.min(next.height(), cells.height()); y++) {
            next.row(y).copy(cells.row(y), 0, 0, Math.min(next.width(), cells.width()));
        }
        flush();
    }

    private void eraseNext() {
        for (int y = 0; y < next.height(); y++) {
            next.row(y).erase(0, next.width(), 0);
        }
    }

    private void flush() {
        for (int y = 0; depth != ColorDepth.TRUE_COLOR && y < next.height(); y++) {
            next.row(y).reduce(depth);
        }
        if (mustClear) {
            encoder.clear();
            mustClear = false;
        }
        encoder.encode(shown, next);
        Cells drawn = next;
        next = shown;
        shown = drawn;
        try {
            bytes.drainTo(out);
        } catch (IOException e) {
            resize(shown.width(), shown.height());
            throw new UncheckedIOException("Cannot write to the terminal: " + e.getMessage(), e);
        }
    }
}
