package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.StandIn;
import java.time.Duration;

/** An emulator that a program's threads write to while the test's thread watches. Its monitor signals each change. */
final class SharedScreen {
    private final TerminalState terminal;
    private final Parser parser;
    private final StringBuilder replies = new StringBuilder();
    private long writes;
    private long lastActivity = System.nanoTime();

    SharedScreen(int width, int height) {
        terminal = TerminalState.scrolling(width, height);
        parser = new Parser(terminal, replies::append);
    }

    /** Draws output, and returns the answers to any queries in it. */
    synchronized String write(byte[] bytes, int offset, int length) {
        replies.setLength(0);
        parser.write(bytes, offset, offset + length);
        writes++;
        noteActivity();
        return replies.toString();
    }

    synchronized void resize(int width, int height) {
        terminal.resize(width, height);
        writes++;
        noteActivity();
    }

    /** Starts the quiet time anew. */
    synchronized void noteActivity() {
        lastActivity = System.nanoTime();
        notifyAll();
    }

    synchronized Duration quietTime() {
        return Duration.ofNanos(System.nanoTime() - lastActivity);
    }

    /** Returns a number that changes whenever the screen may have. */
    synchronized long version() {
        return writes;
    }

    /** Puts a hidden cursor in the corner: where it was left cannot be seen, so it must not fail a snapshot. */
    synchronized Screen screen() {
        Screen screen = terminal.screen();
        return terminal.has(TerminalMode.CURSOR_VISIBLE)
                ? screen
                : ScreenAccess.screenOf(ScreenAccess.cellsOf(screen), new Cursor(0, 0, false));
    }

    synchronized int cursorColumn() {
        return terminal.column();
    }

    synchronized boolean has(TerminalMode mode) {
        return terminal.has(mode);
    }

    synchronized StandIn.Window window() {
        return new StandIn.Window(terminal.width(), terminal.height());
    }

    synchronized int width() {
        return terminal.width();
    }

    synchronized int height() {
        return terminal.height();
    }
}
