package dev.whirled.junit.internal.terminal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code TerminalBuilder} return a virtual terminal. JLine has one such setting for the whole JVM, so tests that
 * run in parallel take turns. Within one test, the terminal that was started last has it.
 */
final class JLineOverride {
    private static final Deque<Terminal> INSTALLED = new ArrayDeque<>();
    private static @Nullable Thread owner;

    private JLineOverride() {}

    /** Waits for this test's turn, and returns what ends it. */
    static synchronized Runnable install(Object jlineTerminal) {
        try {
            while (!INSTALLED.isEmpty() && !Thread.currentThread().equals(owner)) {
                JLineOverride.class.wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while another test's program was running", e);
        }
        Terminal terminal = (Terminal) jlineTerminal;
        owner = Thread.currentThread();
        INSTALLED.push(terminal);
        update();
        return () -> remove(terminal);
    }

    private static synchronized void remove(Terminal terminal) {
        INSTALLED.remove(terminal);
        update();
        JLineOverride.class.notifyAll();
    }

    @SuppressWarnings("deprecation") // Deprecated to keep it out of products; it is meant for this.
    private static void update() {
        TerminalBuilder.setTerminalOverride(INSTALLED.peek());
    }
}
