package dev.whirled.junit.internal.terminal.child;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import dev.whirled.junit.internal.capture.StandardStreams;
import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.program.Threads;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.wait.Times;
import dev.whirled.platform.internal.RedirectedStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A child process on a real pseudo-terminal. Only this package needs pty4j. */
public final class PtyProgram implements Program {
    /** A program that asks and never reads gets no more answers than this. */
    private static final int MAX_UNSENT = 1000;

    /** How a JVM starts its report of an uncaught exception. Nothing else tells that from {@code System.exit(1)}. */
    private static final String UNCAUGHT = "Exception in thread \"";

    private static final int LONGEST_REPORT = 300;

    private final PtyProcess process;
    private final ProcessFamily family;
    private final ChildProbe probe;
    private final Launch command;
    private final SharedScreen screen;
    /** Writing blocks when the child does not read, so it has a thread of its own. */
    private final BlockingQueue<byte[]> unsent = new LinkedBlockingQueue<>();

    private final Thread reader = new Thread(this::copyOutput, "whirled-pty-output");
    private final Thread writer = new Thread(this::copyInput, "whirled-pty-input");
    private final Thread waiter = new Thread(this::awaitEnd, "whirled-pty-exit");

    /** A JVM's output from the report of an exception on, or until then its last few bytes. */
    private volatile String report = "";

    private PtyProgram(PtySpawner.Child child, Launch command, SharedScreen screen) {
        this.process = child.process();
        this.family = child.family();
        this.probe = child.probe();
        this.command = command;
        this.screen = screen;
    }

    public static Program start(Launch command, SharedScreen screen) {
        try {
            // As they load, pty4j and the logging library that it brings print warnings about themselves.
            PtySpawner.Child child = StandardStreams.muted(() -> PtySpawner.spawn(command, sizeOf(screen), screen));
            PtyProgram program = new PtyProgram(child, command, screen);
            for (Thread thread : List.of(program.reader, program.writer, program.waiter)) {
                thread.setDaemon(true);
                thread.start();
            }
            return program;
        } catch (IOException e) {

            throw new UncheckedIOException(
                    "Cannot launch \"" + command.words().get(0) + "\". Check that it is executable and on the PATH, and"
                            + " give each argument separately, since no shell splits them",
                    e);
        }
    }

    @Override
    public void send(String keys) {
        sendReport(keys.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void sendReport(byte[] report) {
        probe.beforeKeys();
        unsent.add(report);
    }

    @Override
    public boolean resized() {
        if (process.isAlive()) {
            process.setWinSize(sizeOf(screen));
        }
        return true;
    }

    @Override
    public Probe probe() {
        return probe;
    }

    @Override
    public OptionalInt exitCode() {
        return isGone() ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    }

    @Override
    public boolean isGone() {
        return !reader.isAlive() && !process.isAlive();
    }

    @Override
    public @Nullable String reportedException() {
        String line = report.lines().findFirst().orElse("");
        return line.startsWith(UNCAUGHT)
                ? new String(line.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
                : null;
    }

    @Override
    public void stop() {
        family.end();
        writer.interrupt();
        Threads.join(reader, Times.KILL);
        probe.close();
        try {
            process.getInputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close the pseudo-terminal", e);
        }
        Threads.join(writer, Times.KILL);
    }

    private static WinSize sizeOf(SharedScreen screen) {
        RedirectedStream.Window window = screen.window();
        return new WinSize(window.width(), window.height());
    }

    private void copyOutput() {
        byte[] buffer = new byte[8192];
        InputStream output = process.getInputStream();
        try {
            while (true) {
                probe.beforeOutput();
                int count = output.read(buffer);
                if (count < 0) {
                    return;
                }
                if (command.isJava()) {
                    noteReport(buffer, count);
                }
                String replies = screen.write(buffer, 0, count);
                if (!replies.isEmpty() && unsent.size() < MAX_UNSENT) {
                    send(replies);
                }
                probe.afterOutput();
            }
        } catch (IOException closed) {
            // Some systems report the end of a pseudo-terminal as an error.
        }
    }

    private void noteReport(byte[] output, int count) {
        if (report.length() < LONGEST_REPORT) {
            String text = report + new String(output, 0, count, StandardCharsets.ISO_8859_1);
            int start = text.indexOf(UNCAUGHT);
            report = text.substring(start >= 0 ? start : Math.max(0, text.length() - UNCAUGHT.length()));
        }
    }

    private void copyInput() {
        try {
            while (true) {
                process.getOutputStream().write(unsent.take());
                process.getOutputStream().flush();

                probe.afterKeys();
            }
        } catch (IOException | InterruptedException ended) {
            // There is nobody left to read.
        }
    }

    private void awaitEnd() {
        try {
            process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        probe.close();
    }
}
