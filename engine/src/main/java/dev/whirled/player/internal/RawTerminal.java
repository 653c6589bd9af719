package dev.whirled.player.internal;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.platform.internal.OptionalLibraries;
import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.screen.Screen;
import dev.whirled.template.Display;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.internal.style.ColorSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The real terminal, taken over: alternate screen, no cursor, no echo, and System.out and System.err held back. Closing
 * it undoes all that, and so does any exit of the JVM. Ctrl-C exits with status 130; Ctrl-Z suspends on Unix.
 */
public final class RawTerminal implements KeyTerminal, AutoCloseable {
    static {
        OptionalLibraries.connect();
    }

    private static final int INTERRUPTED_STATUS = 130;
    private static final int TYPE_AHEAD = 4096;
    private static final Duration IDLE = Duration.ofMillis(2);

    private final Tty tty;
    private final ColorDepth depth;
    private final BlockingQueue<Integer> events = new LinkedBlockingQueue<>(TYPE_AHEAD);
    private final Thread keyboard = new Thread(this::readKeys, "whirled-keys");
    private final Thread hook = new Thread(this::close, "whirled-restore");
    private final Display display;
    private Size size;
    private @Nullable Screen lastScreen;
    private boolean taken;
    private volatile boolean stale;
    private volatile boolean closed;
    private volatile boolean lost;

    private RawTerminal(Tty tty) {
        this.tty = tty;
        depth = ColorSupport.depth(tty.environment());
        size = tty.size();
        display = new Display(tty.out(), size.width(), size.height(), depth);
    }

    /** Takes the terminal over. Returns nothing where standard output is no terminal, or there are no keys to read. */
    public static Optional<RawTerminal> open() {
        return open(false);
    }

    /** As {@link #open()}, for a question: keys that were typed before it could be seen are no answer, and are dropped. */
    public static Optional<RawTerminal> openToAsk() {
        return open(true);
    }

    private static Optional<RawTerminal> open(boolean dropTypeAhead) {
        // A test's screen is a terminal too, but taking over would reach past it to the one that the build runs in.
        boolean real = RedirectedStream.behind(System.out) == null && !ColorSupport.isDumb(System.getenv());
        Optional<RawTerminal> terminal;
        try {
            terminal = real
                    ? Tty.find().filter(tty -> tty.hasKeys() || !dropTypeAhead).map(RawTerminal::new)
                    : Optional.empty();
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "Whirled needs org.jline:jline-terminal 3.26 or later to use the terminal, with jline-terminal-jni on Windows,"
                            + " and the class path has an older JLine or none",
                    e);
        }
        terminal.ifPresent(found -> found.takeOver(dropTypeAhead));
        return terminal;
    }

    @Override
    public synchronized Size size() {
        return size;
    }

    @Override
    public synchronized void draw(Screen screen) {
        if (!closed) {
            display.draw(screen);
        }
    }

    @Override
    public synchronized void leaveBehind(Screen screen) {
        lastScreen = screen;
    }

    @Override
    public int readKey(Duration timeout) {
        try {
            Integer key = stale ? null : events.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
            if (key != null && key != Keys.NONE) {
                return key;
            }
            return stale ? measure() : Keys.NONE;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 'q';
        }
    }

    @Override
    public boolean isLost() {
        return lost || Thread.currentThread().isInterrupted();
    }

    @Override
    public void wake() {
        if (events.isEmpty()) {
            var unused = events.offer(Keys.NONE);
        }
    }

    @Override
    public void close() {
        closed = true;
        // With the flag set, JLine would not wait for stty.
        boolean interrupted = Thread.interrupted();
        try {
            keyboard.join(TimeUnit.SECONDS.toMillis(1));
        } catch (InterruptedException e) {
            interrupted = true;
        }
        handBack();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void takeOver(boolean dropTypeAhead) {
        Runtime.getRuntime().addShutdownHook(hook);
        HeldOutput.hold();
        tty.onResize(this::markStale);
        taken = true;
        try {
            tty.enter();
            if (dropTypeAhead) {
                tty.dropTypeAhead();
            }
        } catch (IOException e) {
            close();
            throw new UncheckedIOException("Cannot set the terminal up: " + e.getMessage(), e);
        }
        keyboard.setDaemon(true);
        keyboard.start();
    }

    private synchronized void handBack() {
        if (!taken) {
            return;
        }
        taken = false;
        try (tty) {
            tty.leave();
            if (lastScreen != null) {
                tty.write((ScreenText.of(lastScreen).toAnsi(depth) + "\n").replace("\n", System.lineSeparator()));
            }
        } catch (IOException terminalIsGone) {
            // What was held back may still have somewhere to go.
        }
        HeldOutput.release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already.
        }
    }

    private void markStale() {
        stale = true;
        wake();
    }

    private synchronized int measure() {
        stale = false;
        size = tty.size();
        display.resize(size.width(), size.height());
        return Keys.RESIZE;
    }

    /** Has its own thread, so that Ctrl-C works even while the user's code keeps the drawing thread busy. */
    private void readKeys() {
        try {
            while (!closed) {
                int key = tty.readKey();
                switch (key) {
                    case Keys.CTRL_C -> new Thread(() -> System.exit(INTERRUPTED_STATUS), "whirled-exit").start();
                    case Keys.CTRL_Z -> suspend();
                    case Keys.CTRL_L -> markStale();
                    // After a hang-up every read returns at once.
                    case Keys.NONE -> LockSupport.parkNanos(IDLE.toNanos());
                    default -> {
                        var unused = events.offer(key);
                    }
                }
            }
        } catch (IOException | InterruptedException terminalIsGone) {
            lost = true;
            var unused = events.offer((int) 'q');
        }
    }

    private synchronized void suspend() throws IOException, InterruptedException {
        if (!closed) {
            tty.suspend();
            markStale();
        }
    }
}
