package dev.whirled.maven.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A JVM to start. Its arguments go as a list, never through a shell. */
final class Fork {
    private static final int GRACE_SECONDS = 5;

    final ProcessBuilder builder = new ProcessBuilder();

    private final String java;
    private final List<String> options;
    private final List<String> classpath;

    Fork(@Nullable String java, List<String> options, List<String> classpath) {
        this.java = java != null
                ? java
                : Path.of(System.getProperty("java.home"), "bin", "java").toString();
        this.options = options;
        this.classpath = classpath;
    }

    /** Runs on Maven's own terminal, and returns the exit code. */
    int runOnTerminal(String mainClass, List<String> arguments) throws IOException {
        builder.inheritIO();
        return run(mainClass, arguments);
    }

    /** Runs with no terminal, as Surefire's tests do, and returns the exit code. What it prints is passed on. */
    int runPiped(String mainClass, List<String> arguments) throws IOException {
        builder.redirectErrorStream(true);
        return run(mainClass, arguments);
    }

    private int run(String mainClass, List<String> arguments) throws IOException {
        // A classpath can be longer than a command line may be.
        Path argumentFile = Files.createTempFile("whirled", ".args");
        argumentFile.toFile().deleteOnExit();
        String quoted =
                String.join(File.pathSeparator, classpath).replace("\\", "\\\\").replace("\"", "\\\"");
        Files.write(
                argumentFile,
                ("-cp \"" + quoted + "\"").getBytes(Charset.forName(System.getProperty("native.encoding", "UTF-8"))));
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(options);
        command.addAll(List.of("@" + argumentFile, mainClass));
        command.addAll(arguments);

        System.out.flush();
        Process process = builder.command(command).start();
        Thread hook = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            process.getOutputStream().close();
            Thread pump = new Thread(() -> passOn(process.getInputStream()));
            pump.setDaemon(true);
            pump.start();
            int exitCode = process.waitFor();
            // A process that a test left behind may hold the pipe open for ever.
            pump.join(TimeUnit.SECONDS.toMillis(GRACE_SECONDS));
            return exitCode;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for " + mainClass);
        } finally {
            stop(process);
            Files.deleteIfExists(argumentFile);
        }
    }

    private static void passOn(InputStream output) {
        try (output) {
            output.transferTo(System.out);
        } catch (IOException closed) {
            // The process is gone, and its exit code tells the rest.
        }
        System.out.flush();
    }

    /** Gives the JVM time to put the terminal back before Maven's shell gets it. */
    private static void stop(Process process) {
        process.toHandle().destroy();
        try {
            if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
