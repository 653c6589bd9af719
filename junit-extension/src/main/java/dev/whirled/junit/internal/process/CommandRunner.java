package dev.whirled.junit.internal.process;

import dev.whirled.junit.internal.capture.Pipes;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.run.Failures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.Callable;

/** Runs one command, in a child or in the test's JVM. */
public final class CommandRunner {
    public final CommandSettings settings = new CommandSettings();
    private PipedProcess.Input input = InputStream::nullInputStream;

    public void input(byte[] bytes) {
        input = () -> new ByteArrayInputStream(bytes);
    }

    public void input(Path file) {
        Path absolute = file.toAbsolutePath();
        input = () -> Files.newInputStream(absolute);
    }

    public Streams inChild(String name, Launch launch, int mostBytes) {
        checkInput();
        Streams result = new PipedProcess(launch, mostBytes).run(name, input, settings.timeout());
        if (launch.isJava()) {
            JvmStart.checkAfter(result.exitCode(), launch);
        }
        return result;
    }

    /** Whatever the code throws passes through. */
    public Streams inThisJvm(Callable<Integer> code, RunningTest test, TestFolders folders, int mostBytes) {
        settings.checkFitForThisJvm();
        checkInput();
        BoundedBytes out = new BoundedBytes(mostBytes);
        BoundedBytes err = new BoundedBytes(mostBytes);
        int[] exitCode = new int[1];
        try (InputStream in = input.open()) {
            Pipes.run(test, in, out, err, () -> exitCode[0] = withFixedDefaults(code, folders.home()));
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
        out.checkWhole();
        err.checkWhole();
        // Unix keeps the low eight bits of what a process passes to exit.
        return new Streams(Launch.WINDOWS ? exitCode[0] : exitCode[0] & 0xff, out.toByteArray(), err.toByteArray());
    }

    /** Finds a missing file before the command has done anything. */
    private void checkInput() {
        try {
            input.open().close();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot open the command's input " + e.getMessage()
                            + ". A relative path starts at the folder that the tests run in.",
                    e);
        }
    }

    private static int withFixedDefaults(Callable<Integer> code, Path home) throws Exception {
        Locale locale = Locale.getDefault();
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        TimeZone zone = TimeZone.getDefault();
        String ownHome = System.setProperty("user.home", home.toString());
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        try {
            return Objects.requireNonNull(code.call(), "The command returned null in place of an exit code");
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
            Locale.setDefault(Locale.Category.DISPLAY, display);
            Locale.setDefault(Locale.Category.FORMAT, format);
            System.setProperty("user.home", ownHome);
        }
    }
}
