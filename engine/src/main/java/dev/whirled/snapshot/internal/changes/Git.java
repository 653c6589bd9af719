package dev.whirled.snapshot.internal.changes;

import dev.whirled.snapshot.internal.format.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs Git in a folder. Only plumbing commands are used, whose output no user's settings change. */
final class Git implements AutoCloseable {
    record Result(int exitCode, String out, String err) {}

    private final String program;
    private final Path folder;

    /** One process gives all files, as starting one for each would take most of the time. */
    private @Nullable Process objects;

    Git(String program, Path folder) {
        this.program = program;
        this.folder = folder;
    }

    Result attempt(String... arguments) {
        Process process = start(ProcessBuilder.Redirect.PIPE, arguments);
        try {
            process.getOutputStream().close();
            FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(err, "whirled-git").start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), out, new String(err.get(), StandardCharsets.UTF_8).strip());
        } catch (IOException | ExecutionException e) {
            throw failure(arguments[0], String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(arguments[0], "it was interrupted");
        } finally {
            process.destroy();
        }
    }

    /** Returns what a command prints, which must succeed. */
    String run(String... arguments) {
        Result result = attempt(arguments);
        if (result.exitCode != 0) {
            throw failure(arguments[0], result.err);
        }
        return result.out;
    }

    /** Returns a stored file. As with one on disk, reading stops just past the largest size of a golden file. */
    byte[] blob(String id) {
        if (objects == null) {
            objects = start(ProcessBuilder.Redirect.DISCARD, "cat-file", "--batch");
        }
        try {
            objects.getOutputStream().write((id + "\n").getBytes(StandardCharsets.US_ASCII));
            objects.getOutputStream().flush();
            InputStream in = objects.getInputStream();
            StringBuilder header = new StringBuilder();
            for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
                header.append((char) c);
            }
            String start = id + " blob ";
            if (header.indexOf(start) != 0) {
                throw new IOException("this clone lacks the object " + id + ". Fetch the revision's files");
            }
            long size = Long.parseLong(header.substring(start.length()));
            byte[] bytes = in.readNBytes((int) Math.min(size, Limits.MAX_FILE_BYTES + 1));
            // A line feed follows each object. Skipping would seek, which a pipe cannot.
            for (long left = size - bytes.length + 1; left > 0; left--) {
                if (in.read() < 0) {
                    throw new IOException("it ended within the object " + id);
                }
            }
            return bytes;
        } catch (IOException e) {
            throw failure("cat-file", String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() {
        if (objects != null) {
            objects.destroy();
        }
    }

    private Process start(ProcessBuilder.Redirect errors, String... arguments) {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments));
        try {
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(errors)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot start Git, which reads the old golden files. Put git on the PATH, or compare two folders.",
                    e);
        }
    }

    private static UncheckedIOException failure(String command, String cause) {
        return new UncheckedIOException("git " + command + " failed: " + cause, new IOException(cause));
    }
}
