package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.capture.Host;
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
    private static final Deque<Holder> INSTALLED = new ArrayDeque<>();

    private record Holder(Terminal terminal, Thread thread, Host host, Runnable settle) {
        boolean isOnThisThread() {
            return thread.equals(Thread.currentThread());
        }

        /** The invocations of a method share its name, so that tells a test only where they run one at a time. */
        boolean isOf(Host test) {
            return isOnThisThread()
                    || (!test.parallel() && test.name().get().equals(host.name().get()));
        }
    }

    private JLineOverride() {}

    /**
     * Waits for this test's turn, and returns what ends it.
     *
     * @param settle lets the terminal's program come to rest, so that it has built its terminal before the next one
     *     takes the setting
     */
    static Runnable install(Object jlineTerminal, Host host, Runnable settle) {
        Holder earlier = latest();
        if (earlier != null && earlier.isOnThisThread()) {
            earlier.settle.run();
        }
        Holder holder = new Holder((Terminal) jlineTerminal, Thread.currentThread(), host, settle);
        add(holder);
        return () -> remove(holder);
    }

    private static synchronized @Nullable Holder latest() {
        return INSTALLED.peek();
    }

    private static synchronized void add(Holder holder) {
        try {
            while (!INSTALLED.isEmpty() && INSTALLED.stream().noneMatch(other -> other.isOf(holder.host))) {
                JLineOverride.class.wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while another test's program was running", e);
        }
        INSTALLED.push(holder);
        update();
    }

    private static synchronized void remove(Holder holder) {
        INSTALLED.remove(holder);
        update();
        JLineOverride.class.notifyAll();
    }

    @SuppressWarnings("deprecation") // Deprecated to keep it out of products; it is meant for this.
    private static void update() {
        Holder holder = latest();
        TerminalBuilder.setTerminalOverride(holder == null ? null : holder.terminal);
    }
}
