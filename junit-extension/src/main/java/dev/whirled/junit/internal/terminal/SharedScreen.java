package dev.whirled.junit.internal.terminal;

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
final class SharedScreen {
    static final int SCROLLBACK_ROWS = 10_000;

    /**
     * What the terminal shows at one instant.
     *
     * @param screen the last whole frame
     * @param version changes with each write
     * @param scrolledRows how many rows had left the top by that frame
     * @param midFrame whether the program has begun another frame of synchronized output
     */
    record Look(Screen screen, long version, long scrolledRows, boolean midFrame) {}

    private final TerminalState terminal;
    private final Parser parser;
    private final StringBuilder replies = new StringBuilder();
    private Look last;
    private @Nullable Film film;
    private long writes;
    private long bytesWritten;
    private long lastActivity = System.nanoTime();

    SharedScreen(int width, int height) {
        terminal = TerminalState.watched(width, height, SCROLLBACK_ROWS);
        parser = new Parser(terminal, replies::append);
        last = lookAnew();
    }

    /** Draws output, and returns the answers to any queries in it. */
    synchronized String write(byte[] bytes, int offset, int length) {
        if (film != null) {
            film.beforeOutput(() -> look().screen());
        }
        replies.setLength(0);
        writes++;
        parser.write(bytes, offset, offset + length);
        bytesWritten += length;
        noteActivity();
        return replies.toString();
    }

    synchronized void change(Consumer<TerminalState> change) {
        change.accept(terminal);
        writes++;
        noteActivity();
    }

    synchronized <T> T read(Function<TerminalState, T> question) {
        return question.apply(terminal);
    }

    synchronized void film(Film film) {
        this.film = film;
    }

    /** Has the film, if there is one, show the screen for at least as long as a person would pause before a key. */
    synchronized void pauseFilm(Duration pause) {
        if (film != null) {
            film.hold(look().screen(), pause);
        }
    }

    synchronized boolean isFilmed() {
        return film != null;
    }

    /** Leaves out of the film what the program draws while it is being stopped. */
    synchronized void endFilm(Duration lastPause) {
        pauseFilm(lastPause);
        film = null;
    }

    /** Shows a frame that a program has left unfinished for good, as a terminal does in the end. */
    synchronized void endFrame() {
        if (terminal.has(TerminalMode.SYNCHRONIZED_OUTPUT)) {
            byte[] end = "\033[?2026l".getBytes(StandardCharsets.UTF_8);
            write(end, 0, end.length);
        }
    }

    /** Starts the quiet time anew. */
    synchronized void noteActivity() {
        lastActivity = System.nanoTime();
    }

    synchronized Duration quietTime() {
        return Duration.ofNanos(System.nanoTime() - lastActivity);
    }

    synchronized long version() {
        return writes;
    }

    synchronized long bytesWritten() {
        return bytesWritten;
    }

    synchronized Look look() {
        if (last.version() != writes) {
            last = lookAnew();
        }
        return last;
    }

    /** Returns the screen with all the rows that are kept. If any were dropped, the first row says how many. */
    synchronized Screen transcript() {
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

    synchronized int cursorColumn() {
        return terminal.column();
    }

    synchronized boolean has(TerminalMode mode) {
        return terminal.has(mode);
    }

    synchronized RedirectedStream.Window window() {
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
                terminal.has(TerminalMode.SYNCHRONIZED_OUTPUT));
    }
}
