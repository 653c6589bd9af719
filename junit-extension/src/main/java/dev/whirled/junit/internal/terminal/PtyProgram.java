package dev.whirled.junit.internal.terminal;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A child process on a real pseudo-terminal. This and {@link PtySpawner} alone need pty4j. */
final class PtyProgram implements Program {
    /** A program that asks and never reads gets no more answers than this. */
    private static final int MAX_UNSENT = 1000;

    private static final Duration TO_END = Duration.ofSeconds(5);

    private final PtyProcess process;
    private final SharedScreen screen;
    private final ProcessFamily family;
    /** Writing blocks when the child does not read, so it has a thread of its own. */
    private final BlockingQueue<String> unsent = new LinkedBlockingQueue<>();

    private final Thread reader = new Thread(this::copyOutput, "whirled-pty-output");
    private final Thread writer = new Thread(this::copyInput, "whirled-pty-input");

    private PtyProgram(PtyProcess process, SharedScreen screen) {
        this.process = process;
        this.screen = screen;
        this.family = new ProcessFamily(process.pid());
    }

    static Program start(Command command, SharedScreen screen) {
        try {
            PtyProgram program =
                    new PtyProgram(PtySpawner.spawn(command, new WinSize(screen.width(), screen.height())), screen);
            for (Thread thread : new Thread[] {program.reader, program.writer}) {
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
        unsent.add(keys);
    }

    @Override
    public void resized() {
        if (process.isAlive()) {
            process.setWinSize(new WinSize(screen.width(), screen.height()));
        }
    }

    @Override
    public boolean isBlockedOnInput() {
        return false;
    }

    @Override
    public boolean hasUnreadInput() {
        return !unsent.isEmpty();
    }

    @Override
    public boolean isBusy() {
        return family.isBusy();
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
    public @Nullable Throwable takeFailure() {
        return null;
    }

    @Override
    public void stop() {
        family.end();
        writer.interrupt();
        ProgramThreads.join(reader, TO_END);
        try {
            process.getInputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close the pseudo-terminal", e);
        }
        ProgramThreads.join(writer, TO_END);
    }

    private void copyOutput() {
        byte[] buffer = new byte[8192];
        InputStream output = process.getInputStream();
        try {
            for (int count; (count = output.read(buffer)) >= 0; ) {
                String replies = screen.write(buffer, 0, count);
                if (!replies.isEmpty() && unsent.size() < MAX_UNSENT) {
                    unsent.add(replies);
                }
            }
        } catch (IOException closed) {
            // Some systems report the end of a pseudo-terminal as an error.
        }
    }

    private void copyInput() {
        try {
            while (true) {
                process.getOutputStream().write(unsent.take().getBytes(StandardCharsets.UTF_8));
                process.getOutputStream().flush();
                screen.noteActivity();
            }
        } catch (IOException | InterruptedException ended) {
            // There is nobody left to read.
        }
    }
}
