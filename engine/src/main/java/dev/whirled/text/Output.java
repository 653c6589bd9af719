package dev.whirled.text;

import dev.whirled.text.internal.ColorSupport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place to print styled text and widgets, in the colours that it can show. Outputs are immutable.
 *
 * <pre>{@code
 * Output.stderr().println(Style.NONE.color(Color.RED).apply("No peas left"));
 * }</pre>
 *
 * <p>A pipe, a file and {@code TERM=dumb} get no escapes. {@code TERM} and {@code COLORTERM} give the depth, {@code
 * NO_COLOR} takes the colours away, and {@code FORCE_COLOR} outranks all of these. Bytes are UTF-8 whatever the
 * default charset is.
 */
public final class Output {
    private static final int DEFAULT_WIDTH = 80;
    private static final int DEFAULT_HEIGHT = 24;

    private final Sink sink;
    private final Map<String, String> env;
    private final Supplier<Device.State> device;
    private final boolean terminal;
    private final @Nullable ColorDepth depth;

    private interface Sink {
        void write(String text) throws IOException;
    }

    private Output(
            Sink sink,
            Map<String, String> env,
            Supplier<Device.State> device,
            boolean terminal,
            @Nullable ColorDepth depth) {
        this.sink = sink;
        this.env = env;
        this.device = device;
        this.terminal = terminal;
        this.depth = depth;
    }

    /** Returns standard output. */
    public static Output stdout() {
        return standard(() -> System.out, Device.STDOUT);
    }

    /** Returns standard error. */
    public static Output stderr() {
        return standard(() -> System.err, Device.STDERR);
    }

    /** Returns an output to a stream that is no terminal. It is plain and 80 by 24 whatever the environment says. */
    public static Output of(OutputStream stream) {
        Objects.requireNonNull(stream, "stream");
        return new Output(text -> writeUtf8(stream, text), Map.of(), () -> Device.NO_TERMINAL, false, null);
    }

    /** Returns an output to a writer that is no terminal. It is plain and 80 by 24 whatever the environment says. */
    public static Output of(Writer writer) {
        Objects.requireNonNull(writer, "writer");
        return new Output(text -> writer.append(text).flush(), Map.of(), () -> Device.NO_TERMINAL, false, null);
    }

    private static Output standard(Supplier<PrintStream> stream, Device device) {
        Map<String, String> env = System.getenv();
        boolean attached = device.isTerminal();
        // A Windows console decodes by its code page, which only the JDK's own stream knows.
        Sink sink = Device.WINDOWS && attached
                ? text -> stream.get().append(text).flush()
                : text -> writeUtf8(stream.get(), text);
        ColorDepth depth = ColorSupport.writesStyles(env, attached) ? ColorSupport.depth(env) : null;
        return new Output(sink, env, device, attached && !ColorSupport.isDumb(env), depth);
    }

    /** Returns this output with styles always written, at the given depth. */
    public Output colors(ColorDepth depth) {
        return new Output(sink, env, device, terminal, Objects.requireNonNull(depth, "depth"));
    }

    /** Returns this output with styles never written. */
    public Output plain() {
        return new Output(sink, env, device, terminal, null);
    }

    /** Returns this output taken for a terminal of the given size, such as a remote one. Its colours stay as set. */
    public Output asTerminal(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("A terminal must be at least 1x1, was " + width + "x" + height);
        }
        return new Output(sink, env, () -> new Device.State(true, width, height), true, depth);
    }

    /** Tells whether this is a terminal that can redraw a line. */
    public boolean isTerminal() {
        return terminal;
    }

    /** Returns the colours that are written: {@link ColorDepth#NONE} for a plain output too. */
    public ColorDepth colorDepth() {
        return depth == null ? ColorDepth.NONE : depth;
    }

    /** Returns the terminal's columns now; failing that {@code COLUMNS}, or 80. */
    public int width() {
        return size(device.get().width(), "COLUMNS", DEFAULT_WIDTH);
    }

    /** Returns the terminal's rows now; failing that {@code LINES}, or 24. */
    public int height() {
        return size(device.get().height(), "LINES", DEFAULT_HEIGHT);
    }

    /** Returns the text with the escapes that this output would write for it. */
    public String format(CharSequence text) {
        StyledText styled = StyledText.of(text);
        return depth == null ? styled.toString() : styled.toAnsi(depth);
    }

    /** Prints text and stays on its line. */
    public void print(CharSequence text) {
        write(format(text));
    }

    /** Prints text and ends the line. */
    public void println(CharSequence text) {
        write(format(text) + "\n");
    }

    /** Prints a widget, given this output's width, and ends the line. */
    public void println(Printable printable) {
        println(printable.toText(width()));
    }

    /** Prints styled text, which is both of the other kinds, and ends the line. */
    public void println(StyledText text) {
        println((CharSequence) text);
    }

    /** Replaces the line that the cursor is on, as a status line does. Prints nothing unless this is a terminal. */
    public void overwrite(CharSequence line) {
        if (terminal) {
            // Erasing first: after a line that fills the width, erasing would take its last cell.
            write("\r\u001b[K" + format(line));
        }
    }

    private int size(int measured, String variable, int fallback) {
        if (measured > 0) {
            return measured;
        }
        String value = env.getOrDefault(variable, "");
        return value.matches("[1-9][0-9]{0,4}") ? Integer.parseInt(value) : fallback;
    }

    private void write(String text) {
        try {
            sink.write(text.replace("\n", System.lineSeparator()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeUtf8(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
        stream.flush();
    }
}
