package dev.whirled.maven.internal;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A JVM for Whirled's command line.
 *
 * @param java the program, or null for Maven's own
 * @param classPath what a visualization sees
 * @param ownJars what the command line sees: see {@link IsolatedMain}
 */
record CommandLineJvm(@Nullable String java, Properties properties, List<String> classPath, List<String> ownJars) {
    private static final int GRACE_SECONDS = 5;

    /** Runs on Maven's own terminal, and returns the exit code. */
    int run(List<String> arguments, ColorChoice colors) throws IOException {
        // A command line is short, and on Windows it loses quotes and has its stars expanded.
        Path file = Files.createTempFile("whirled", ".args");
        file.toFile().deleteOnExit();
        try {
            Files.write(
                    file,
                    argumentFile(arguments).getBytes(Charset.forName(System.getProperty("native.encoding", "UTF-8"))));
            String program = java != null
                    ? java
                    : Path.of(System.getProperty("java.home"), "bin", "java").toString();
            ProcessBuilder builder = new ProcessBuilder(program, "@" + file).inheritIO();
            if (colors != ColorChoice.AUTO) {
                builder.environment().compute("FORCE_COLOR", (name, level) -> forceColor(colors, level));
            }
            System.out.flush();
            return await(builder.start());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static String forceColor(ColorChoice colors, @Nullable String level) {
        return colors == ColorChoice.NEVER ? "0" : level != null && level.matches("[23]") ? level : "1";
    }

    private String argumentFile(List<String> arguments) {
        List<String> words = new ArrayList<>();
        // JLine reaches a Windows console through JNI, of which newer JDKs warn.
        words.add("--enable-native-access=ALL-UNNAMED");
        properties.forEach((key, value) -> words.add("-D" + key + "=" + value));
        words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), IsolatedMain.class.getName()));
        words.add(encoded(String.join(File.pathSeparator, ownJars)));
        arguments.forEach(argument -> words.add(encoded(argument)));
        return words.stream().map(CommandLineJvm::quoted).collect(Collectors.joining("\n", "", "\n"));
    }

    /** The launcher reads the file in the locale's charset, which may lack a character. An empty word would vanish. */
    private static String encoded(String argument) {
        return "=" + URLEncoder.encode(argument, StandardCharsets.UTF_8).replace("*", "%2A");
    }

    private static String quoted(String word) {
        return '"'
                + word.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private static int await(Process process) throws InterruptedIOException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            stop(process);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for Whirled's command line");
        }
    }

    /** Gives the JVM time to put the terminal back before Maven's shell gets it. */
    private static void stop(Process process) {
        // Windows can only kill, but tells every process on the console of Ctrl-C.
        if (process.supportsNormalTermination()) {
            process.toHandle().destroy();
        }
        try {
            if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
