package dev.whirled.junit.internal.capture;

import dev.whirled.platform.internal.RedirectedStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A {@code System.out} or {@code System.err} that leads to the calling thread's program.
 *
 * <p>No text passes through the superclass: its buffers would carry one test's text into another's, and text for the
 * real stream must be encoded as that stream does it.
 */
final class PrintSwitch extends PrintStream implements RedirectedStream {
    private final PrintStream original;
    private final boolean error;

    PrintSwitch(PrintStream original, boolean error) {
        super(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        this.original = original;
        this.error = error;
    }

    @Override
    public @Nullable Window window() {
        Redirect program = StreamOwners.current();
        return program == null ? null : program.target().window().get();
    }

    @Override
    public @Nullable Object screen() {
        return StreamOwners.current();
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Redirect program = StreamOwners.forOutput();
        if (StandardStreams.isMuted()) {
            return;
        } else if (program == null) {
            original.write(bytes, offset, length);
        } else {
            write(program, bytes, offset, length);
        }
    }

    @Override
    public void flush() {
        StandardStreams.noteFlush();
        original.flush();
    }

    /** A program that closes its output loses what it prints later, but must not close it for other tests. */
    @Override
    public void close() {
        flush();
        Redirect program = StreamOwners.current();
        if (program != null) {
            program.noteClosed(this);
        }
    }

    @Override
    public boolean checkError() {
        Redirect program = StreamOwners.current();
        return program == null ? original.checkError() : program.hasClosed(this);
    }

    @Override
    public void print(boolean value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(char value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(int value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(long value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(float value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(double value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(char[] value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(@Nullable String value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void print(@Nullable Object value) {
        text(String.valueOf(value), false);
    }

    @Override
    public void println() {
        text("", true);
    }

    @Override
    public void println(boolean value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(char value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(int value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(long value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(float value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(double value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(char[] value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(@Nullable String value) {
        text(String.valueOf(value), true);
    }

    @Override
    public void println(@Nullable Object value) {
        text(String.valueOf(value), true);
    }

    private void text(@Nullable String value, boolean endsLine) {
        String text = String.valueOf(value);
        Redirect program = StreamOwners.forOutput();
        if (StandardStreams.isMuted()) {
            return;
        } else if (program != null) {
            byte[] bytes = program.encode(endsLine ? text + System.lineSeparator() : text);
            write(program, bytes, 0, bytes.length);
        } else if (endsLine) {
            original.println(text);
        } else {
            original.print(text);
        }
    }

    private void write(Redirect program, byte[] bytes, int offset, int length) {
        try {
            if (!program.hasClosed(this)) {
                (error ? program.target().err() : program.target().out()).write(bytes, offset, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
