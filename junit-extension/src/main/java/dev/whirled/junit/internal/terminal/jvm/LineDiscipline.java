package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.junit.internal.capture.ProgramStopped;
import dev.whirled.junit.internal.capture.StandardStreams;
import dev.whirled.junit.internal.capture.StreamOwners;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.text.internal.Graphemes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a Unix tty does between a terminal and a program: echo, line editing, signal keys and line ends. */
public final class LineDiscipline {
    private static final int END_OF_FILE = 0x04;
    private static final int KILL_LINE = 0x15;
    private static final int ERASE_WORD = 0x17;
    private static final int ERASE = 0x7f;
    private static final int TAB_WIDTH = 8;

    /** The signals that keys raise, named as in JLine. */
    public enum Signal {
        INT,
        QUIT,
        TSTP,
        WINCH
    }

    /** The termios settings that matter here. An {@code interruptKey} of 0 is none. */
    record Settings(
            boolean lines,
            boolean echo,
            boolean signals,
            int interruptKey,
            boolean enterIsLineFeed,
            boolean lineFeedReturns) {
        static final Settings COOKED = new Settings(true, true, true, 0x03, true, true);
        static final Settings RAW = new Settings(false, false, false, 0, false, true);
    }

    private final SharedScreen screen;
    private final InputQueue queue;
    private final StringBuilder line = new StringBuilder();
    private final InputStream input = new Input();
    private final OutputStream output = new Output();
    private Settings settings = Settings.COOKED;
    /** The column in which the echo of the line began. */
    private int lineStart;

    private volatile boolean killing;
    private volatile boolean muted;

    public LineDiscipline(SharedScreen screen) {
        this.screen = screen;
        this.queue = new InputQueue(screen);
    }

    public InputStream input() {
        return input;
    }

    public OutputStream output() {
        return output;
    }

    public void enterRawMode() {
        use(Settings.RAW);
    }

    InputQueue queue() {
        return queue;
    }

    void use(Settings settings) {
        synchronized (screen) {
            this.settings = settings;
            if (!settings.lines && !line.isEmpty()) {
                submitLine();
            }
        }
    }

    boolean has(TerminalMode mode) {
        return screen.has(mode);
    }

    Settings settings() {
        synchronized (screen) {
            return settings;
        }
    }

    /**
     * Makes every read and write throw {@link ProgramStopped}, or undoes that. A program in raw mode gets to read one Ctrl-C
     * first, which is how a person would stop it.
     */
    void kill(boolean killing) {
        synchronized (screen) {
            this.killing = killing;
            if (killing && !settings.lines) {
                queue.add(Settings.COOKED.interruptKey);
            }
        }
    }

    /** Keeps output off the screen, or undoes that. A process that a signal has ended runs no finally block. */
    void mute(boolean muted) {
        this.muted = muted;
    }

    /** A program that is being killed is told of another size, so that it draws, and so meets {@link ProgramStopped}. */
    RedirectedStream.Window window() {
        RedirectedStream.Window window = screen.window();
        return killing ? new RedirectedStream.Window(window.width() + 1, window.height()) : window;
    }

    int read(long timeoutMillis, boolean peek) throws InterruptedIOException {
        checkAliveOrHasKey();
        return queue.read(timeoutMillis, peek);
    }

    /** Takes one typed character, and returns the signal that it raises, if any. */
    @Nullable
    Signal type(int typed) {
        synchronized (screen) {
            int c = typed == '\r' && settings.enterIsLineFeed ? '\n' : typed;
            Signal signal = settings.signals ? signalFor(c) : null;
            if (signal != null) {
                line.setLength(0);
                queue.clear();
                echo(c);
            } else if (!settings.lines || !edit(c)) {
                echo(c);
                line.appendCodePoint(c);
                if (!settings.lines || c == '\n') {
                    submitLine();
                }
            }
            return signal;
        }
    }

    private @Nullable Signal signalFor(int c) {
        return c != 0 && c == settings.interruptKey
                ? Signal.INT
                : c == 0x1c ? Signal.QUIT : c == 0x1a ? Signal.TSTP : null;
    }

    /** Acts on a line-editing key, and tells whether it was one. */
    private boolean edit(int c) {
        int end = line.length();
        switch (c) {
            case ERASE -> eraseFrom(end == 0 ? 0 : line.offsetByCodePoints(end, -1));
            case ERASE_WORD -> eraseFrom(line.toString().stripTrailing().lastIndexOf(' ') + 1);
            case KILL_LINE -> eraseFrom(0);
            case END_OF_FILE -> {
                if (end == 0) {
                    queue.add(InputQueue.END);
                }
                submitLine();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void eraseFrom(int index) {
        int columns = echoedWidth();
        line.setLength(index);
        if (settings.echo) {
            show("\b \b".repeat(Math.max(0, columns - echoedWidth())));
        }
    }

    private int echoedWidth() {
        int width = 0;
        for (int at = 0, end; at < line.length(); at = end) {
            end = Graphemes.cellEnd(line, at);
            char c = line.charAt(at);
            width += c == '\t'
                    ? TAB_WIDTH - (lineStart + width) % TAB_WIDTH
                    : c < ' ' ? 2 : Graphemes.cellWidth(line, at, end);
        }
        return width;
    }

    private void submitLine() {
        for (byte b : line.toString().getBytes(StandardCharsets.UTF_8)) {
            queue.add(b & 0xff);
        }
        line.setLength(0);
    }

    private void echo(int c) {
        if (settings.echo) {
            lineStart = line.isEmpty() ? screen.cursorColumn() : lineStart;
            boolean asCaret = (c < ' ' && c != '\n' && c != '\t') || c == ERASE;
            show(asCaret ? "^" + (char) (c ^ '@') : Character.toString(c));
        }
    }

    private void show(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        show(bytes, 0, bytes.length);
    }

    /** Answers skip echo and line editing: a program that only has the streams could not have turned those off. */
    private void show(byte[] bytes, int from, int to) {
        synchronized (screen) {
            int start = from;
            for (int at = from; settings.lineFeedReturns && at < to; at++) {
                if (bytes[at] == '\n') {
                    queue.addReply(screen.write(bytes, start, at - start));
                    screen.write(new byte[] {'\r'}, 0, 1);
                    start = at;
                }
            }
            queue.addReply(screen.write(bytes, start, to - start));
        }
    }

    private void checkAlive() {
        if (killing) {
            throw new ProgramStopped();
        }
        StreamOwners.checkNotStopped();
    }

    private void checkAliveOrHasKey() {
        synchronized (screen) {
            StreamOwners.checkNotStopped();
            if (!queue.hasByte()) {
                checkAlive();
            }
        }
    }

    private final class Input extends InputStream {
        @Override
        public int read() throws IOException {
            return LineDiscipline.this.read(0, false);
        }

        /** Returns at most a line, as a tty does, so that a reader's buffer does not swallow the lines typed ahead. */
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            synchronized (screen) {
                int count = 0;
                for (int b = 0; count < length && b != '\n' && (count == 0 || queue.hasByte()); ) {
                    b = read();
                    if (b == InputQueue.END) {
                        return count == 0 ? InputQueue.END : count;
                    }
                    bytes[offset + count++] = (byte) b;
                }
                return count;
            }
        }

        @Override
        public int available() {
            checkAliveOrHasKey();
            return queue.available();
        }
    }

    private final class Output extends OutputStream {
        @Override
        public void flush() {
            StandardStreams.noteFlush();
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            checkAlive();
            if (!muted) {
                show(bytes, offset, offset + length);
            }
        }
    }
}
