package dev.whirled.platform.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jline.nativ.Kernel32;
import org.jline.terminal.impl.jni.win.WindowsAnsiWriter;
import org.jline.utils.AnsiWriter;

/**
 * The Windows console behind standard output or standard error, through JLine's JNI provider. Its settings belong to
 * the shell too, so they are changed only for as long as a write takes.
 */
public final class WindowsConsole {
    static {
        OptionalLibraries.connect();
    }

    private static final int PROCESSED_OUTPUT = 0x1;
    private static final int ESCAPES = 0x4;
    private static final int NO_SUCH_MODE = 0x4000_0000;
    private static final int UTF8_PAGE = 65001;
    private static final int MOST_IN_ONE_WRITE = 8192;

    private static final Object LOCK = new Object();

    private final long handle;
    private final boolean interpretsEscapes;

    /** The columns and rows that are in view. */
    public record Viewport(int width, int height) {}

    private WindowsConsole(long handle, int mode) {
        this.handle = handle;
        // Wine takes any mode without acting on it, so its yes to escapes means nothing.
        interpretsEscapes = Kernel32.SetConsoleMode(handle, mode | ESCAPES) != 0
                && Kernel32.SetConsoleMode(handle, mode | NO_SUCH_MODE) == 0;
        Kernel32.SetConsoleMode(handle, mode);
    }

    /** As {@link #open}, but returns nothing where JLine is missing or too old. */
    public static Optional<WindowsConsole> find(int descriptor) {
        try {
            return open(descriptor);
        } catch (LinkageError noJLine) {
            return Optional.empty();
        }
    }

    /** Returns the console behind descriptor 1 or 2, or nothing for a pipe, a file or another system. */
    public static Optional<WindowsConsole> open(int descriptor) {
        if (File.separatorChar != '\\') {
            return Optional.empty();
        }
        long handle = Kernel32.GetStdHandle(descriptor == 1 ? Kernel32.STD_OUTPUT_HANDLE : Kernel32.STD_ERROR_HANDLE);
        int[] mode = new int[1];
        synchronized (LOCK) {
            if (Kernel32.GetConsoleMode(handle, mode) == 0) {
                return Optional.empty();
            }
            WindowsConsole console = new WindowsConsole(handle, mode[0]);
            if (!console.interpretsEscapes) {
                Translation.link();
            }
            return Optional.of(console);
        }
    }

    /** If not, escapes become calls of the console: 16 colours, and no alternate screen. */
    public boolean interpretsEscapes() {
        return interpretsEscapes;
    }

    /** Returns the environment, with the colours that such a console shows and does not advertise. */
    public Map<String, String> environment() {
        Map<String, String> env = new HashMap<>(System.getenv());
        if (interpretsEscapes && !env.containsKey("TERM")) {
            env.putIfAbsent("COLORTERM", "truecolor");
        }
        return env;
    }

    /** Returns the size now, which is 0 by 0 if the console is gone. */
    public Viewport viewport() {
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO info = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        return Kernel32.GetConsoleScreenBufferInfo(handle, info) == 0
                ? new Viewport(0, 0)
                : new Viewport(info.windowWidth(), info.windowHeight());
    }

    /** Returns a stream to the console itself. It takes UTF-8, with whole escapes in each write, from one thread. */
    public OutputStream direct() {
        return new TextStream(this::writeDirectly);
    }

    /** As {@link #direct}, but by way of a stream such as System.out, which a program may have led elsewhere. */
    public OutputStream through(OutputStream target) {
        return new TextStream(text -> {
            boolean ascii = text.chars().allMatch(c -> c < 0x80);
            try {
                if (Settings.borrow(handle, !ascii)) {
                    write(text, new OutputStreamWriter(target, UTF_8));
                } else {
                    writeDirectly(text);
                }
            } finally {
                Settings.giveBack();
            }
        });
    }

    private void writeDirectly(String text) throws IOException {
        try {
            var unused = Settings.borrow(handle, false);
            write(text, new ConsoleWriter(handle));
        } finally {
            Settings.giveBack();
        }
    }

    private void write(String text, Writer plain) throws IOException {
        if (interpretsEscapes || text.indexOf('\u001b') < 0) {
            plain.append(text).flush();
        } else {
            Translation.write(text, plain);
        }
    }

    /** What the writes under way have changed. No lock is held during a write, which may run any stream's code. */
    private static final class Settings {
        private static final Map<Long, Integer> MODES = new HashMap<>();
        private static int page;
        private static int borrowers;
        private static boolean exiting;

        static {
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(Settings::exit, "whirled-console"));
            } catch (IllegalStateException shuttingDown) {
                exiting = true;
            }
        }

        /** Returns false if UTF-8 is wanted and cannot be had: a JVM that is exiting may halt before it is undone. */
        static boolean borrow(long handle, boolean utf8) {
            synchronized (LOCK) {
                borrowers++;
                int[] mode = new int[1];
                if (!MODES.containsKey(handle)
                        && Kernel32.GetConsoleMode(handle, mode) != 0
                        && (mode[0] & ESCAPES) == 0) {
                    MODES.put(handle, mode[0]);
                    Kernel32.SetConsoleMode(handle, mode[0] | PROCESSED_OUTPUT | ESCAPES);
                }
                int current = utf8 ? Kernel32.GetConsoleOutputCP() : UTF8_PAGE;
                if (current == UTF8_PAGE) {
                    return true;
                } else if (exiting) {
                    return false;
                }
                page = current;
                return Kernel32.SetConsoleOutputCP(UTF8_PAGE) != 0;
            }
        }

        static void giveBack() {
            synchronized (LOCK) {
                if (--borrowers == 0) {
                    MODES.forEach(Kernel32::SetConsoleMode);
                    MODES.clear();
                    restorePage();
                }
            }
        }

        private static void exit() {
            synchronized (LOCK) {
                exiting = true;
                restorePage();
            }
        }

        private static void restorePage() {
            if (page != 0) {
                Kernel32.SetConsoleOutputCP(page);
                page = 0;
            }
        }
    }

    /** Has a class of its own, so that a console which needs none of it works without the provider's jar. */
    private static final class Translation {
        static void link() {}

        static void write(String text, Writer plain) throws IOException {
            // JLine's erasing of the whole screen misses the last row, and it would print a style with a colon.
            String known = text.replace("\u001b[H\u001b[2J", "\u001b[H\u001b[J")
                    .replaceAll("\u001b\\[58:[\\d:]*m", "")
                    .replaceAll("(\u001b\\[[\\d;]*4):\\d", "$1");
            to(plain).append(known).flush();
        }

        private static Writer to(Writer plain) {
            try {
                return new WindowsAnsiWriter(new BufferedWriter(plain));
            } catch (IOException standardOutputIsNoConsole) {
                return new AnsiWriter(plain);
            }
        }
    }

    private static final class ConsoleWriter extends Writer {
        private final long handle;

        ConsoleWriter(long handle) {
            this.handle = handle;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int from = offset, to; from < offset + length; from = to) {
                to = Math.min(offset + length, from + MOST_IN_ONE_WRITE);
                to -= to - from > 1 && Character.isHighSurrogate(text[to - 1]) ? 1 : 0;
                if (Kernel32.WriteConsoleW(handle, Arrays.copyOfRange(text, from, to), to - from, new int[1], 0) == 0) {
                    throw new IOException("The console is gone");
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    private interface Sink {
        void write(String text) throws IOException;
    }

    /** Keeps the start of a character until its other bytes come. */
    private static final class TextStream extends OutputStream {
        private final Sink sink;
        private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        private ByteBuffer rest = ByteBuffer.allocate(0);

        TextStream(Sink sink) {
            this.sink = sink;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            rest = ByteBuffer.allocate(rest.remaining() + length)
                    .put(rest)
                    .put(bytes, offset, length)
                    .flip();
            CharBuffer text = CharBuffer.allocate(rest.remaining());
            decoder.decode(rest, text, false);
            sink.write(text.flip().toString());
        }
    }
}
