package dev.whirled.player.internal;

import dev.whirled.screen.Screen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** Writes screens to a file, which is replaced only by a finished recording. The same screens give the same bytes. */
public final class RecordingWriter implements AutoCloseable {
    public static final Size LARGEST = new Size(1000, 300);

    private final Path file;
    private final DraftFile out;
    private final RecordingFormat format;
    private long frames;
    private Duration length = Duration.ZERO;

    private RecordingWriter(Path file, RecordingFormat format) throws IOException {
        this.file = file;
        this.format = format;
        out = new DraftFile(file);
    }

    /** Tells whether a file's name says what to write. */
    public static boolean canWrite(String name) {
        return name.matches("(?is).*\\.(cast|svg)");
    }

    /** Writes an SVG or an asciicast, as the file's name says. */
    public static RecordingWriter to(Path file, Size size) throws IOException {
        checkSize(size);
        boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
        return to(file, svg ? RecordingFormat.svg(size) : RecordingFormat.cast(size, false));
    }

    public static RecordingWriter to(Path file, RecordingFormat format) throws IOException {
        return new RecordingWriter(file, format);
    }

    public static void checkSize(Size size) {
        if (size.width() > LARGEST.width() || size.height() > LARGEST.height()) {
            throw new IllegalArgumentException("A recording can be at most " + LARGEST + ", not " + size);
        }
    }

    public void add(Screen screen, Duration duration) {
        add("screen", screen, duration);
    }

    /** Synchronized, as a worker thread may still be sending when its driver has failed. */
    public synchronized void add(String name, Screen screen, Duration duration) {
        try {
            out.write(format.add(name, screen, length, duration));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
        frames++;
        length = length.plus(duration);
    }

    public synchronized boolean isEmpty() {
        return frames == 0;
    }

    /** Puts the file in place, and returns how much it holds, in words. */
    public synchronized String finish() throws IOException {
        if (frames == 0) {
            throw new IllegalArgumentException("There is nothing to record: the driver sent no frame");
        }
        out.write(format.end(length));
        out.finish();
        return frames + (frames == 1 ? " frame (" : " frames (") + Seconds.of(length) + "s)";
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
