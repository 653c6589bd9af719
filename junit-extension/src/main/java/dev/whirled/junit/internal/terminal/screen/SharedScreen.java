package dev.whirled.junit.internal.terminal.screen;

import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An emulator that a program's threads write to while the test's thread watches. */
public final class SharedScreen {
    static final int SCROLLBACK_ROWS = 10_000;

    /**
     * What the terminal shows at one instant.
     *
     * @param screen the last whole frame
     * @param version changes with each write
     * @param scrolledRows how many rows had left the top by that frame
     * @param bytes how many have been written
     * @param clears how often the whole screen has been erased
     * @param midFrame whether the program has begun another frame of synchronized output
     */
    public record Look(Screen screen, long version, long scrolledRows, long bytes, int clears, boolean midFrame) {}

    private final TerminalState terminal;
    private final Parser parser;
    private final StringBuilder replies = new StringBuilder();
    private Look last;
    private @Nullable SessionRecorder recorder;
    private long writes;
    private long bytesWritten;

    public SharedScreen(int width, int height) {
        terminal = TerminalState.watched(width, height, SCROLLBACK_ROWS);
        parser = new Parser(terminal, replies::append);
        last = lookAnew();
    }

    /** Draws output, and returns the answers to any queries in it. */
    public synchronized String write(byte[] bytes, int offset, int length) {
        if (recorder != null) {
            recorder.beforeOutput(() -> look().screen());
        }
        replies.setLength(0);
        writes++;
        parser.write(bytes, offset, offset + length);
        bytesWritten += length;
        return replies.toString();
    }

    public synchronized void change(Consumer<TerminalState> change) {
        change.accept(terminal);
        writes++;
    }

    public synchronized <T> T read(Function<TerminalState, T> question) {
        return question.apply(terminal);
    }

    public synchronized void record(SessionRecorder recorder) {
        this.recorder = recorder;
    }

    /** Has the recording, if there is one, show the screen for at least as long as a person would pause before a key. */
    public synchronized void pauseRecording(Duration pause) {
        if (recorder != null) {
            recorder.hold(look().screen(), pause);
        }
    }

    public synchronized boolean isRecorded() {
        return recorder != null;
    }

    /** Leaves out of the recording what the program draws while it is being stopped. */
    public synchronized void endRecording(Duration lastPause) {
        pauseRecording(lastPause);
        recorder = null;
    }

    /** Shows a frame that a program has left unfinished for good, as a terminal does in the end. */
    public synchronized void endFrame() {
        if (terminal.has(TerminalMode.SYNCHRONIZED_OUTPUT)) {
            byte[] end = "\033[?2026l".getBytes(StandardCharsets.UTF_8);
            write(end, 0, end.length);
        }
    }

    public synchronized long version() {
        return writes;
    }

    public synchronized long bytesWritten() {
        return bytesWritten;
    }

    public synchronized Look look() {
        if (last.version() != writes) {
            last = lookAnew();
        }
        return last;
    }

    /** Returns the screen with all the rows that are kept. If any were dropped, the first row says how many. */
    public synchronized Screen transcript() {
        Screen all = terminal.withScrollback(0);
        if (terminal.forgottenRows() == 0) {
            return all;
        }
        Row[] rows = new Row[all.height()];
        Arrays.setAll(rows, ScreenAccess.cellsOf(all)::row);
        String note = "[" + (terminal.forgottenRows() + 1) + " rows dropped]";
        rows[0] = ScreenAccess.cellsOf(Screen.of(all.width(), 1, note)).row(0);
        return ScreenAccess.changed(all, new Cells(rows), null);
    }

    public synchronized int cursorColumn() {
        return terminal.column();
    }

    public synchronized boolean has(TerminalMode mode) {
        return terminal.has(mode);
    }

    public synchronized RedirectedStream.Window window() {
        return new RedirectedStream.Window(terminal.width(), terminal.height());
    }

    /** Puts a hidden cursor in the corner: where it was left cannot be seen, so it must not fail a snapshot. */
    private Look lookAnew() {
        Screen screen = terminal.wholeScreen();
        return new Look(
                screen.cursor().filter(Cursor::visible).isPresent()
                        ? screen
                        : ScreenAccess.changed(screen, ScreenAccess.cellsOf(screen), new Cursor(0, 0, false)),
                writes,
                terminal.scrolledRows(),
                bytesWritten,
                terminal.clears(),
                terminal.has(TerminalMode.SYNCHRONIZED_OUTPUT));
    }
}
