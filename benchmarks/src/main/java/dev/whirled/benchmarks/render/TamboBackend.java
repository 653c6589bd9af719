package dev.whirled.benchmarks.render;

import dev.tamboui.layout.Position;
import dev.tamboui.layout.Size;
import dev.tamboui.terminal.AbstractBackend;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The least that TamboUI needs to write to a stream: it collects a frame, and writes it once. */
final class TamboBackend extends AbstractBackend {
    private final Size size = new Size(Scene.WIDTH, Scene.HEIGHT);
    private final StringBuilder frame = new StringBuilder();
    private final OutputStream out;

    TamboBackend(OutputStream out) {
        this.out = out;
    }

    @Override
    public void writeRaw(String text) {
        frame.append(text);
    }

    @Override
    public void writeRaw(CharSequence text) {
        frame.append(text);
    }

    @Override
    public void flush() throws IOException {
        out.write(frame.toString().getBytes(StandardCharsets.UTF_8));
        frame.setLength(0);
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public Position getCursorPosition() {
        return new Position(0, 0);
    }

    @Override
    public int read(int timeout) {
        return -1;
    }

    @Override
    public int peek(int timeout) {
        return -1;
    }

    @Override
    public void clear() {}

    @Override
    public void showCursor() {}

    @Override
    public void hideCursor() {}

    @Override
    public void enterAlternateScreen() {}

    @Override
    public void leaveAlternateScreen() {}

    @Override
    public void enableRawMode() {}

    @Override
    public void disableRawMode() {}

    @Override
    public void onResize(Runnable handler) {}

    @Override
    public void close() {}
}
