package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A throw-away project with the README's lines in its pom, and real Maven to run on it. */
final class Project {
    static final String VERSION = System.getProperty("it.version");

    /** One for each fork, since Maven 3.8 does not lock a local repository. Tests that start no Maven need none. */
    private static final class Repository {
        static final Path FOLDER =
                copyOfBuild(Path.of(System.getProperty("it.repository") + "-" + System.getProperty("it.fork")));
    }

    /** A sample's JVMs end before the optimising compiler could pay its way. */
    static final String QUICK_JVM =
            "-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=4 -XX:+UseSerialGC -Xmn96m -XX:-UsePerfData";

    private static final String IMPORTS = """
            package app;
            import static dev.whirled.template.Elements.*;
            import static dev.whirled.text.Color.*;
            import dev.whirled.animation.*;
            import dev.whirled.template.*;
            """;

    final Path root;
    final Map<String, String> environment = new HashMap<>(
            Map.of("MAVEN_OPTS", QUICK_JVM, "JAVA_HOME", System.getProperty("java.home"), "LC_ALL", "C.UTF-8"));
    String maven = System.getProperty("it.maven");
    /** A command that Maven's own is given to. */
    List<String> wrapper = List.of();

    /** What a build printed. */
    record Log(String text) {
        Log has(String... parts) {
            for (String part : parts) {
                assertTrue(text.contains(part), () -> "No \"" + part + "\" in:\n" + text);
            }
            return this;
        }

        Log lacks(String... parts) {
            for (String part : parts) {
                assertFalse(text.contains(part), () -> "Unexpected \"" + part + "\" in:\n" + text);
            }
            return this;
        }
    }

    Project(Path folder) throws IOException {
        root = folder.resolve("my project");
        String readme = Files.readString(Path.of("../README.md"));
        String lines = readme.substring(readme.indexOf("```xml\n") + 7).split("```", 2)[0];
        lines = lines.replace("</properties>", "<argLine>" + QUICK_JVM + "</argLine></properties>");
        // The user's own repository saves downloads.
        String cache = "<id>cache</id><url>"
                + Path.of(System.getProperty("it.cache", "")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>sample</groupId><artifactId>sample</artifactId><version>1</version>
                  <repositories><repository>%s</repository></repositories>
                  <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
                  %s
                </project>
                """.formatted(cache, cache, lines));
    }

    Project write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    String read(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    Project edit(String path, String from, String to) throws IOException {
        new Log(read(path)).has(from);
        return write(path, read(path).replace(from, to));
    }

    Project surefire(String configuration) throws IOException {
        String name = "<artifactId>maven-surefire-plugin</artifactId>";
        return edit("pom.xml", name, name + "<configuration>" + configuration + "</configuration>");
    }

    Project dependency(String group, String artifact, String version) throws IOException {
        return write(
                "pom.xml",
                read("pom.xml")
                        .replaceFirst(
                                "<dependencies>",
                                "<dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency>"
                                        .formatted(group, artifact, version)));
    }

    Project test(String name, String body) throws IOException {
        return test("", name, body);
    }

    Project test(String module, String name, String body) throws IOException {
        return write(
                module + "src/test/java/app/" + name + ".java",
                IMPORTS + "import dev.whirled.junit.*;\nimport org.junit.jupiter.api.*;\nclass " + name + " {\n" + body
                        + "\n}\n");
    }

    /** Adds a class to the main sources, and the engine that they need. */
    Project main(String name, String source) throws IOException {
        if (!read("pom.xml").contains("whirled-engine")) {
            edit(
                    "pom.xml",
                    "<dependencies>",
                    "<dependencies><dependency><groupId>dev.whirled</groupId>"
                            + "<artifactId>whirled-engine</artifactId><version>" + VERSION + "</version></dependency>");
        }
        return write("src/main/java/app/" + name + ".java", IMPORTS + source);
    }

    /** Returns the files in the screens folder, from the package's folder. */
    List<String> screens() throws IOException {
        Path folder = root.resolve("src/test/screens/app");
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(maven + "/bin/mvn", "-Dmaven.repo.local=" + Repository.FOLDER));
        command.addAll(0, wrapper);
        command.addAll(List.of(arguments));
        return command;
    }

    Log passes(String... arguments) throws IOException, InterruptedException {
        int exitCode = finish(start(arguments));
        assertEquals(0, exitCode, log().text());
        return log();
    }

    Log fails(String... arguments) throws IOException, InterruptedException {
        int exitCode = finish(start(arguments));
        assertNotEquals(0, exitCode, log().text());
        return log();
    }

    Process start(String... arguments) throws IOException {
        List<String> command = command(arguments);
        command.add("-B");
        return start(command);
    }

    /** Runs any command in the project, which must end with this exit code. */
    Log run(List<String> command, int exitCode) throws IOException, InterruptedException {
        int ended = finish(start(command));
        assertEquals(exitCode, ended, log().text());
        return log();
    }

    Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(root.resolveSibling("log").toFile());
        builder.environment().keySet().removeAll(List.of("FORCE_COLOR", "NO_COLOR", "MAVEN_PROJECTBASEDIR"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Path copyOfBuild(Path target) {
        Path build = Path.of(System.getProperty("it.repository"));
        try (Stream<Path> files = Files.walk(build)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(build.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
            return target;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int finish(Process process) throws InterruptedException {
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "Maven did not end");
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private Log log() throws IOException {
        return new Log(new String(Files.readAllBytes(root.resolveSibling("log")), UTF_8));
    }
}
