package dev.whirled.player.internal;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.export.internal.SvgAnimation;
import dev.whirled.platform.internal.FileRetries;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.template.Display;
import dev.whirled.text.ColorDepth;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** Writes screens to a file, which is replaced only by a finished recording. The same screens give the same bytes. */
public final class RecordingWriter implements AutoCloseable {
    public static final Size LARGEST = new Size(1000, 300);

    private static final AtomicLong DRAFTS = new AtomicLong();

    private final Path file;
    /** What the file leads to, if it is a link. */
    private final Path target;

    private final Path draft;
    private final Writer out;
    private final Format format;
    private long frames;
    private Duration length = Duration.ZERO;

    /** Each method returns the text that comes next in the file. */
    private interface Format {
        String add(Screen screen, Duration start, Duration duration);

        String end(Duration length);
    }

    private RecordingWriter(Path file, Format format) throws IOException {
        this.file = file;
        this.format = format;
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException("Cannot write " + file + ": it is a folder");
        }
        target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        draft = folder.resolve(".whirled-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".part");
        draft.toFile().deleteOnExit();
        // Not a channel, which an interrupt of the driver's thread would close.
        out = new BufferedWriter(new FileWriter(draft.toFile(), StandardCharsets.UTF_8));
    }

    /** Tells whether a file's name says what to write. */
    public static boolean canWrite(String name) {
        return name.matches("(?is).*\\.(cast|svg)");
    }

    public static RecordingWriter to(Path file, Size size) throws IOException {
        if (size.width() > LARGEST.width() || size.height() > LARGEST.height()) {
            throw new IllegalArgumentException("A recording can be at most " + LARGEST + ", not " + size);
        }
        boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
        return new RecordingWriter(
                file, svg ? new AnimatedSvg(new SvgAnimation(size.width(), size.height())) : new Cast(size));
    }

    public void add(Screen screen, Duration duration) {
        try {
            out.write(format.add(screen, length, duration));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
        frames++;
        length = length.plus(duration);
    }

    /** Puts the file in place, and returns how much it holds, in words. */
    public String finish() throws IOException {
        if (frames == 0) {
            throw new IllegalArgumentException("There is nothing to record: the driver sent no frame");
        }
        out.write(format.end(length));
        out.close();
        FileRetries.patiently(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
        return frames + (frames == 1 ? " frame (" : " frames (") + Seconds.of(length) + "s)";
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private record AnimatedSvg(SvgAnimation animation) implements Format {
        @Override
        public String add(Screen screen, Duration start, Duration duration) {
            animation.add(screen, duration);
            return "";
        }

        @Override
        public String end(Duration length) {
            return animation.finish();
        }
    }

    /** Asciicast, version 2. */
    private static final class Cast implements Format {
        private final ByteArrayOutputStream changes = new ByteArrayOutputStream();
        private final Display display;
        private String header;
        private Screen last;

        Cast(Size size) {
            display = new Display(changes, size.width(), size.height(), ColorDepth.TRUE_COLOR);
            last = Screen.of(size.width(), size.height(), "");
            header = "{\"version\": 2, \"width\": " + size.width() + ", \"height\": " + size.height()
                    + ", \"env\": {\"TERM\": \"xterm-256color\"}}\n";
            write("\u001b[?25l");
        }

        @Override
        public String add(Screen screen, Duration start, Duration duration) {
            String cursor = cursorOf(screen);
            boolean redraws = !screen.equals(last);
            // The display expects the cursor where it left it, so it is saved and put back.
            write(redraws && !cursorOf(last).isEmpty() ? "\u001b[?25l\u001b8" : "");
            display.draw(ScreenAccess.asShown(screen));
            write(redraws && !cursor.isEmpty() ? "\u001b7" + cursor : "");
            String text = header + (changes.size() == 0 ? "" : event(start, changes.toString(StandardCharsets.UTF_8)));
            changes.reset();
            header = "";
            last = screen;
            return text;
        }

        /** Gives the last frame its duration, and leaves the cursor below the picture where there is room. */
        @Override
        public String end(Duration length) {
            int row = Math.min(last.height(), ScreenText.of(last).lines().size() + 1);
            return event(length, "\u001b[" + row + "H\u001b[?25h");
        }

        private void write(String output) {
            changes.writeBytes(output.getBytes(StandardCharsets.UTF_8));
        }

        private static String cursorOf(Screen screen) {
            return screen.cursor()
                    .filter(Cursor::visible)
                    .map(cursor -> "\u001b[" + (cursor.row() + 1) + ";" + (cursor.column() + 1) + "H\u001b[?25h")
                    .orElse("");
        }

        private static String event(Duration time, String output) {
            StringBuilder json = new StringBuilder("[" + Seconds.of(time).toPlainString() + ",\"o\",\"");
            for (int at = 0; at < output.length(); at++) {
                char c = output.charAt(at);
                switch (c) {
                    case '"', '\\' -> json.append('\\').append(c);
                    case '\n' -> json.append("\\n");
                    case '\r' -> json.append("\\r");
                    default -> json.append(c < ' ' ? String.format("\\u%04X", (int) c) : String.valueOf(c));
                }
            }
            return json.append("\"]\n").toString();
        }
    }
}
