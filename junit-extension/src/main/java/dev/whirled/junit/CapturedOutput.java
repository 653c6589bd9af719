package dev.whirled.junit;

import dev.whirled.emulator.Emulator;
import dev.whirled.junit.internal.capture.Redirect;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.capture.StandardStreams;
import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.junit.internal.run.Failures;
import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.screen.Screen;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/**
 * Collects what a program prints, and shows it as a terminal would. Get one from {@link Snapshot#capture()}.
 *
 * <pre>{@code
 * snapshot.verify(snapshot.capture().run(() -> Build.main()).replaceAll("\\d+ ms", "N ms").screen());
 * }</pre>
 */
public final class CapturedOutput {
    private static final int MAX_BYTES = 64 << 20;

    private final int width;
    private final int height;
    private final BiConsumer<Screen, String> shown;
    private final RunningTest test;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Replacement> replacements = new ArrayList<>();

    /** {@code shown} learns the output that each screen was made of. */
    CapturedOutput(int width, int height, RunningTest test, BiConsumer<Screen, String> shown) {
        this.width = width;
        this.height = height;
        this.test = test;
        this.shown = shown;
    }

    /**
     * Runs code on this thread, and collects what it and the threads it starts print to {@code System.out} and {@code
     * System.err}. Its {@code System.in} is empty, unless the test has called {@code System.setIn}.
     * Whatever it throws passes through, even a checked exception.
     */
    public CapturedOutput run(Executable program) {
        Redirect.Target target = new Redirect.Target(
                StandardStreams.inputOfTest(),
                new Sink(),
                new Sink(),
                () -> new RedirectedStream.Window(width, height),
                null);
        try (Redirect redirect = Redirect.open(target, test)) {
            redirect.run(program);
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
        return this;
    }

    /** Returns a UTF-8 stream to hand to a program. It needs no flushing. */
    public PrintStream stream() {
        return new PrintStream(new Sink(), true, StandardCharsets.UTF_8);
    }

    /** Returns a writer to hand to a program. It needs no flushing. */
    public PrintWriter writer() {
        PrintStream stream = stream();
        return new PrintWriter(new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                stream.print(new String(text, offset, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    /**
     * Replaces each match of a regular expression before the output is laid out, so that a time or a path of any length
     * gives one screen. Colour escapes do not hinder a match, {@code \n} matches CRLF too, and the replacement is taken literally.
     */
    public CapturedOutput replaceAll(String regex, String replacement) {
        replacements.add(Replacement.of(regex, replacement));
        return this;
    }

    /** Returns all the output so far, on a screen of the test's width that is as tall as it takes. */
    public Screen screen() {
        String output = bytes.toString(StandardCharsets.UTF_8);
        for (Replacement replacement : replacements) {
            output = replacement.applyTo(output);
        }
        Screen screen = Emulator.transcript(width, height, output);
        shown.accept(screen, output);
        return screen;
    }

    /** A blank snapshot would pass for ever, and its usual cause is output that went past the capture. */
    Screen screenOfSomething() {
        Screen screen = screen();
        if (screen.equals(Screen.of(screen.width(), screen.height(), ""))) {
            throw new AssertionFailedError(
                    "The code left nothing on the screen. If it draws on the alternate screen, run it on snapshot.terminal()."
                            + " If it printed nothing to System.out or System.err because it prints through an"
                            + " object that took hold of those streams before the tests began, such as a logger, create that"
                            + " object inside the code, or hand it snapshot.capture().writer(). If it prints to"
                            + " FileDescriptor.out, as Jansi does, start it with snapshot.command or terminal().launch. To check for silence, verify"
                            + " snapshot.capture().run(...).screen()");
        }
        return screen;
    }

    private final class Sink extends OutputStream {
        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] more, int offset, int length) {
            if (length > MAX_BYTES - bytes.size()) {
                throw new IllegalStateException("The program has printed more than " + (MAX_BYTES >> 20)
                        + " MB. Run it on snapshot.terminal(), which keeps only the screen");
            }
            bytes.write(more, offset, length);
        }
    }
}
