package dev.whirled.text;

import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.text.internal.LiveLine;
import dev.whirled.text.internal.LiveRegion;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A place to print styled text and widgets, in the colours that it can show. Outputs are immutable.
 *
 * <pre>{@code
 * Output.stderr().println(Style.NONE.color(Color.RED).apply("No peas left"));
 * }</pre>
 *
 * <p>A pipe, a file and {@code TERM=dumb} get no escapes. {@code TERM} and {@code COLORTERM} give the depth, {@code
 * NO_COLOR} takes the colours away, and {@code FORCE_COLOR} outranks all of these. Bytes are UTF-8 whatever the
 * default charset is. In a screen test that captures or runs a program, the standard outputs are the test's screen: a
 * terminal of its size with 24-bit colour.
 *
 * <p>While progress bars show on a terminal, whatever is printed there through an output goes above them.
 */
public final class Output {
    /** Stands for the process's own terminal, which the two standard outputs share. */
    private static final Object CONSOLE = new Object();

    static {
        LiveLine.install(output -> output.new Way());
    }

    private final Sink sink;
    /** The stream or writer that the sink writes to. */
    private final Supplier<?> target;

    /** Asked at each use, since an output that is kept in a field outlives the test that first used it. */
    private final Supplier<Destination> destination;

    private interface Sink {
        void write(String text) throws IOException;
    }

    private final class Way implements LiveRegion.Channel {
        @Override
        public Output output() {
            return Output.this;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // The very stream.
        public Object terminal() {
            Object stream = target();
            if (stream instanceof RedirectedStream standIn && standIn.screen() != null) {
                return Objects.requireNonNullElse(standIn.screen(), stream);
            }
            return (stream == System.out || stream == System.err) && isTerminal() ? CONSOLE : stream;
        }

        @Override
        public Object target() {
            return target.get();
        }

        @Override
        public void write(String text) {
            try {
                sink.write(text.replace("\n", System.lineSeparator()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /**
     * The time for which a terminal shows no progress bars.
     *
     * @since 0.3.0
     */
    public static final class Pause implements AutoCloseable {
        private final LiveRegion region;

        private Pause(LiveRegion region) {
            this.region = region;
        }

        /** Draws the bars again, below all that was printed and typed, unless another pause is open. A second call does nothing. */
        @Override
        public void close() {
            region.resume(this);
        }
    }

    private Output(Sink sink, Supplier<?> target, Supplier<Destination> destination) {
        this.target = target;
        this.sink = sink;
        this.destination = destination;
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
        return new Output(text -> writeUtf8(stream, text), () -> stream, () -> Destination.PLAIN);
    }

    /** Returns an output to a writer that is no terminal. It is plain and 80 by 24 whatever the environment says. */
    public static Output of(Writer writer) {
        Objects.requireNonNull(writer, "writer");
        return new Output(text -> writer.append(text).flush(), () -> writer, () -> Destination.PLAIN);
    }

    private static Output standard(Supplier<PrintStream> stream, Device device) {
        return new Output(
                text -> device.write(stream.get(), text), stream, () -> Destination.behind(stream.get(), device));
    }

    /** Returns this output with styles always written, at the given depth. */
    public Output colorDepth(ColorDepth depth) {
        Objects.requireNonNull(depth, "depth");
        return new Output(sink, target, () -> destination.get().with(depth));
    }

    /** Returns this output with styles never written. */
    public Output plain() {
        return new Output(sink, target, () -> destination.get().with(null));
    }

    /** Returns this output taken for a terminal of the given size, such as a remote one. Its colours stay as set. */
    public Output asTerminal(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("A terminal must be at least 1x1, was " + width + "x" + height);
        }
        return new Output(sink, target, () -> destination.get().asTerminal(width, height));
    }

    /** Tells whether this is a terminal that can redraw a line. */
    public boolean isTerminal() {
        return destination.get().terminal();
    }

    /**
     * Tells whether printing still gets anywhere. It is false once a write has failed, as when the reader of a pipe has
     * gone. That is for the standard outputs and any {@link PrintStream} or {@link PrintWriter}, which keep quiet about a
     * failure; on another stream, printing throws {@link UncheckedIOException}.
     */
    public boolean isOpen() {
        Object stream = target.get();
        return !(stream instanceof PrintStream bytes && bytes.checkError())
                && !(stream instanceof PrintWriter characters && characters.checkError());
    }

    /** Returns the colours that are written: {@link ColorDepth#NONE} for a plain output too. */
    public ColorDepth colorDepth() {
        return Objects.requireNonNullElse(destination.get().depth(), ColorDepth.NONE);
    }

    /** Returns the terminal's columns now; failing that {@code COLUMNS}, or 80. */
    public int width() {
        return destination.get().width();
    }

    /** Returns the terminal's rows now; failing that {@code LINES}, or 24. */
    public int height() {
        return destination.get().height();
    }

    /** Returns the text with the escapes that this output would write for it. */
    public String format(CharSequence text) {
        StyledText styled = StyledText.of(text);
        ColorDepth depth = destination.get().depth();
        return depth == null ? styled.toString() : styled.toAnsi(depth);
    }

    /** Prints text and stays on its line. */
    public void print(CharSequence text) {
        write(format(text), false);
    }

    /** Prints text and ends the line. */
    public void println(CharSequence text) {
        write(format(text) + "\n", false);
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
        if (isTerminal()) {
            write(format(line), true);
        }
    }

    /**
     * Takes all progress bars off this terminal until the result is closed. Meanwhile a prompt, {@code System.out} or a child process can use it. The bars go on counting.
     *
     * <pre>{@code
     * try (Output.Pause pause = Output.stderr().pauseBars()) {
     *     answer = System.console().readLine("Overwrite? ");
     * }
     * }</pre>
     *
     * @since 0.3.0
     */
    public Pause pauseBars() {
        Pause pause = new Pause(LiveRegion.of(new Way()));
        pause.region.pause(pause);
        return pause;
    }

    private void write(String text, boolean replacesLine) {
        Way way = new Way();
        LiveRegion.of(way).print(way, text, replacesLine);
    }

    private static void writeUtf8(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
        stream.flush();
    }
}
