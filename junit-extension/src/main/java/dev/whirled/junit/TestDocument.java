package dev.whirled.junit;

import dev.whirled.junit.internal.document.DocumentRunner;
import dev.whirled.snapshot.internal.document.MarkdownFile;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;

/**
 * A Markdown file whose {@code console} blocks a test runs. Get one from {@link Snapshot#document}.
 *
 * <pre>{@code
 * snapshot.verify(snapshot.document(Path.of("README.md")).program("wc", Wc.class).programs("cat"));
 * }</pre>
 *
 * <p>In a block, a line that starts with {@code $ } is a command, and the lines below it are what it prints. All the
 * commands run in one {@code sh}, in the surroundings of a {@link TestCommand}. Only the programs named here are on its
 * path, and a block that uses none of them is not run.
 *
 * @since 0.3.0
 */
public final class TestDocument {
    final DocumentRunner runner;

    TestDocument(Path file) {
        runner = new DocumentRunner(file);
    }

    /** Has a name run a main class in a child JVM, on the test's class path. */
    public TestDocument program(String name, Class<?> mainClass) {
        Objects.requireNonNull(mainClass, "mainClass");
        runner.programs.add(name, folders -> runner.settings.launch(mainClass, List.of(), folders));
        return this;
    }

    /** Has a name run a program or an executable jar. */
    public TestDocument program(String name, Path program) {
        String path = program.toAbsolutePath().toString();
        runner.programs.add(name, folders -> runner.settings.launch(path, List.of(), folders));
        return this;
    }

    /** Lets the commands use programs of the system, such as {@code cat}, or has blocks run that use only a built-in such as {@code cd}. */
    public TestDocument programs(String... names) {
        List.of(names).forEach(name -> runner.programs.add(name, null));
        return this;
    }

    /** Sets a variable of the shell's environment. */
    public TestDocument environment(String name, String value) {
        runner.settings.set(name, value);
        return this;
    }

    /** Adds options for each JVM that the commands start. */
    public TestDocument javaOptions(String... options) {
        runner.settings.addJavaOptions(List.of(options));
        return this;
    }

    /** Sets how long each command may run before the test fails. The default is a minute. */
    public TestDocument timeout(Duration timeout) {
        runner.settings.timeout(timeout);
        return this;
    }

    /** Returns the Markdown files in and below a folder. */
    static List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> MarkdownFile.isMarkdown(file) && Files.isRegularFile(file))
                    .sorted(Comparator.comparing(Folders::slashed))
                    .toList();
            if (files.isEmpty()) {
                throw new AssertionFailedError(
                        "There is no .md file in " + folder.toAbsolutePath() + ", so nothing would be checked.");
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot list the documents in " + folder.toAbsolutePath()
                            + ". A relative path starts at the folder that the tests run in.",
                    e);
        }
    }
}
