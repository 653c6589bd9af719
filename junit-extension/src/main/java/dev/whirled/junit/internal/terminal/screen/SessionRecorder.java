package dev.whirled.junit.internal.terminal.screen;

import dev.whirled.player.internal.RecordingWriter;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The screens of a whole exchange, at a pace that a person can follow. The program's output keeps its own timing, and
 * the test's keys are slowed down. It is used under the screen's monitor.
 */
public final class SessionRecorder {
    /** A person's pauses: between keys, before an action, and on the last screen. */
    public static final Duration KEYSTROKE = Duration.ofMillis(70);

    public static final Duration BEFORE_ACTION = Duration.ofMillis(700);
    public static final Duration AT_END = Duration.ofSeconds(2);

    /** A screen that shows for less is taken to be half drawn. */
    private static final Duration SHORTEST = Duration.ofMillis(15);
    /** Output that never pauses is recorded at this interval. */
    private static final Duration FLOWING = Duration.ofMillis(100);

    private static final int MAX_FRAMES = 20_000;

    private record Frame(Screen screen, Duration duration) {}

    private final Path file;
    private final List<Frame> frames = new ArrayList<>();
    private long recordedUntil = System.nanoTime();
    private long lastOutput = recordedUntil;

    public SessionRecorder(Path file) {
        if (!RecordingWriter.canWrite(file.toString())) {
            throw new IllegalArgumentException("Cannot record to " + file + ": its name must end in .cast or .svg");
        }
        this.file = file;
    }

    void beforeOutput(Supplier<Screen> screen) {
        long now = System.nanoTime();
        if (now - lastOutput >= SHORTEST.toNanos() || now - recordedUntil >= FLOWING.toNanos()) {
            // The time that a program takes to start is not worth watching.
            boolean starting = frames.isEmpty() && screen.get().toString().isBlank();
            if (!starting) {
                add(screen.get(), Duration.ofNanos(now - recordedUntil));
            }
            recordedUntil = now;
        }
        lastOutput = now;
    }

    /** Replaces the time for which the test has waited, which depends on the machine, with a person's pause. */
    void hold(Screen screen, Duration pause) {
        add(screen, pause);
        recordedUntil = System.nanoTime();
        lastOutput = recordedUntil;
    }

    public void save() {
        if (frames.size() >= MAX_FRAMES) {
            throw new IllegalStateException(
                    "Cannot record to " + file + ": the test shows more than " + MAX_FRAMES + " screens");
        }
        int width =
                frames.stream().mapToInt(frame -> frame.screen.width()).max().orElseThrow();
        int height =
                frames.stream().mapToInt(frame -> frame.screen.height()).max().orElseThrow();
        try (RecordingWriter recording = RecordingWriter.to(file, new Size(width, height))) {
            frames.forEach(frame -> recording.add(padded(frame.screen, width, height), frame.duration));
            recording.finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot record to " + file + ": " + e, e);
        }
    }

    private void add(Screen screen, Duration duration) {
        if (frames.size() >= MAX_FRAMES) {
            return;
        }
        int last = frames.size() - 1;
        if (last < 0) {
            frames.add(new Frame(screen, duration));
        } else if (frames.get(last).screen.equals(screen)) {
            frames.set(
                    last,
                    new Frame(frames.get(last).screen, frames.get(last).duration.plus(duration)));
        } else {
            frames.add(new Frame(sharingRows(screen, frames.get(last).screen), duration));
        }
    }

    /** Most frames differ in a row or two, and only those need memory of their own. */
    private static Screen sharingRows(Screen screen, Screen earlier) {
        if (screen.width() != earlier.width() || screen.height() != earlier.height()) {
            return screen;
        }
        Row[] rows = new Row[screen.height()];
        for (int y = 0; y < rows.length; y++) {
            Row old = ScreenAccess.cellsOf(earlier).row(y);
            Row now = ScreenAccess.cellsOf(screen).row(y);
            rows[y] = old.looksLike(now) ? old : now;
        }
        return ScreenAccess.changed(screen, new Cells(rows), screen.cursor().orElse(null));
    }

    private static Screen padded(Screen screen, int width, int height) {
        Row[] rows = new Row[height];
        for (int y = 0; y < height; y++) {
            rows[y] = new Row(width);
            if (y < screen.height()) {
                rows[y].copy(ScreenAccess.cellsOf(screen).row(y), 0, 0, screen.width());
            }
        }
        return ScreenAccess.changed(screen, new Cells(rows), screen.cursor().orElse(null));
    }
}
