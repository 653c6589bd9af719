package dev.whirled.junit.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Runs a child to its end. Each of its three pipes has a thread, so that none can hold up another. */
final class PipedProcess {
    /** How long the pipes of killed processes are still read. */
    private static final Duration AFTER_KILL = Duration.ofMillis(500);

    private final Launch launch;
    private final BoundedBytes out;
    private final BoundedBytes err;
    private final CountDownLatch openOutputs = new CountDownLatch(2);
    private volatile @Nullable IOException unreadInput;

    /** Opens a command's input. */
    interface Input {
        InputStream open() throws IOException;
    }

    PipedProcess(Launch launch, int mostBytes) {
        this.launch = launch;
        out = new BoundedBytes(mostBytes);
        err = new BoundedBytes(mostBytes);
    }

    /** Like a shell's pipe, it waits until no process can print any more. */
    Streams run(String name, Input input, Duration timeout) {
        long start = System.nanoTime();
        long limit = TimeUnit.NANOSECONDS.convert(timeout);
        Process child = launch.start(false);
        try {
            inBackground(() -> read(child, child.getInputStream(), out));
            inBackground(() -> read(child, child.getErrorStream(), err));
            inBackground(() -> write(input, child.getOutputStream()));
            boolean ended = openOutputs.await(limit, TimeUnit.NANOSECONDS)
                    && child.waitFor(limit - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
            out.checkWhole();
            err.checkWhole();
            if (!ended) {
                throw timedOut(name, child, timeout);
            } else if (unreadInput != null) {
                throw new UncheckedIOException("Cannot read the input of " + name, unreadInput);
            }
            return new Streams(child.exitValue(), out.toByteArray(), err.toByteArray());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionFailedError("The test was interrupted while " + name + " ran.\n" + soFar(), e);
        } finally {
            if (child.isAlive()) {
                Processes.endWithDescendants(child);
            }
        }
    }

    private AssertionFailedError timedOut(String name, Process child, Duration timeout) throws InterruptedException {
        String what = child.isAlive()
                ? " did not end within " + timeout.toMillis() + " ms, and was killed. Give it longer with timeout(...)."
                : " has ended, but a process that it started still held its output open after " + timeout.toMillis()
                        + " ms. Send that process's output to a file.";
        Processes.endWithDescendants(child);
        Processes.endAllThatName(launch.mark());
        boolean unused = openOutputs.await(AFTER_KILL.toMillis(), TimeUnit.MILLISECONDS);
        return new AssertionFailedError("The command " + name + what + "\n" + soFar());
    }

    private String soFar() {
        return new Streams(0, out.toByteArray(), err.toByteArray()).excerpt();
    }

    private void read(Process child, InputStream pipe, BoundedBytes sink) {
        // When the child ends, the JDK takes this lock to close the pipe, though a descendant may still write to it.
        synchronized (pipe) {
            try (pipe) {
                pipe.transferTo(sink);
            } catch (IOException | IllegalStateException closedOrFull) {
                Processes.endWithDescendants(child);
            } finally {
                openOutputs.countDown();
            }
        }
    }

    private void write(Input input, OutputStream pipe) {
        try (pipe) {
            try (InputStream source = input.open()) {
                byte[] buffer = new byte[1 << 16];
                int count = source.read(buffer);
                while (count >= 0 && offer(pipe, buffer, count)) {
                    count = source.read(buffer);
                }
            } catch (IOException e) {
                unreadInput = e;
            }
        } catch (IOException closedByTheChild) {
            // A program need not read all its input.
        }
    }

    private static boolean offer(OutputStream pipe, byte[] buffer, int count) {
        try {
            pipe.write(buffer, 0, count);
            return true;
        } catch (IOException closedByTheChild) {
            return false;
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(null, work, "whirled-pipe", 0, false);
        thread.setDaemon(true);
        thread.start();
    }
}
