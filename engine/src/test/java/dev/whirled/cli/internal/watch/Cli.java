package dev.whirled.cli.internal.watch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.cli.internal.Json;
import dev.whirled.cli.internal.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the command line, in this JVM or in a new one. */
public final class Cli {
    static final String PROGRAMS = "src/test/resources/dev/whirled/cli/internal/watched/";

    private Cli() {}

    /** A line of the {@code frames} command. */
    record Listed(String name, Map<?, ?> facts) {
        Object get(String fact) {
            return facts.get(fact);
        }

        Map<?, ?> variables() {
            return (Map<?, ?>) facts.get("variables");
        }
    }

    /** The text has both streams. */
    public record Result(int status, String text) {
        Result has(int expectedStatus, String... parts) {
            assertEquals(expectedStatus, status, text);
            List.of(parts).forEach(part -> assertTrue(text.contains(part), () -> "No " + part + " in:\n" + text));
            return this;
        }

        List<Listed> frames() {
            return text.lines()
                    .map(line -> line.split("\t", -1))
                    .filter(fields -> fields.length == 4)
                    .map(fields -> new Listed(fields[1], (Map<?, ?>) Json.read(fields[3], Integer.MAX_VALUE)))
                    .toList();
        }
    }

    public static Result run(String... arguments) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            return new Result(Main.run(arguments), bytes.toString(StandardCharsets.UTF_8));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    static Process start(String javaHome, List<String> options, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(javaHome, "bin", "java").toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }

    static Result finish(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), text);
    }
}
