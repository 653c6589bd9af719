package dev.whirled.junit.internal.terminal.jvm;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/**
 * Makes {@code TerminalBuilder} return a virtual terminal. JLine has one such setting for the whole JVM. Tests take turns
 * anyway, and within one test the terminal that was started last has it.
 */
public final class JLineOverride {
    private static final Deque<Holder> INSTALLED = new ConcurrentLinkedDeque<>();

    private record Holder(Terminal terminal, Thread thread, Runnable settle) {}

    private JLineOverride() {}

    /**
     * Returns what removes the setting.
     *
     * @param settle lets the terminal's program become idle, so that it has built its terminal before the next one takes
     *     the setting
     */
    public static Runnable install(Object jlineTerminal, Runnable settle) {
        Holder earlier = INSTALLED.peek();
        if (earlier != null && earlier.thread.equals(Thread.currentThread())) {
            earlier.settle.run();
        }
        Holder holder = new Holder((Terminal) jlineTerminal, Thread.currentThread(), settle);
        INSTALLED.push(holder);
        update();
        return () -> {
            INSTALLED.remove(holder);
            update();
        };
    }

    @SuppressWarnings("deprecation") // Deprecated to keep it out of products; it is meant for this.
    private static synchronized void update() {
        Holder holder = INSTALLED.peek();
        TerminalBuilder.setTerminalOverride(holder == null ? null : holder.terminal);
    }
}
