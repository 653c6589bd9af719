package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.process.JvmStart;
import dev.whirled.junit.internal.process.Launch;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to start a child process.
 *
 * @param words the program and its arguments
 * @param directory its working directory
 * @param environment all its variables
 * @param scratch a folder that is there only for this child, if it is a JVM
 */
public record ChildCommand(
        List<String> words,
        Path directory,
        Map<String, String> environment,
        @Nullable Path scratch) {

    /** Tells whether a Unix shell would find the program. */
    boolean isExecutable() {
        String program = words.get(0);
        Stream<File> places = program.contains("/")
                ? Stream.of(new File(program))
                : Arrays.stream(environment.getOrDefault("PATH", "").split(":", -1))
                        .map(folder ->
                                directory.resolve(folder).resolve(program).toFile());
        return places.anyMatch(file -> file.isFile() && file.canExecute());
    }

    public boolean isJava() {
        return scratch != null;
    }

    /** Fails the test if this is a JVM that has ended because it could not start. */
    public void checkHasStarted(int exitCode) {
        if (scratch != null) {
            JvmStart.checkAfter(exitCode, new Launch(words, directory, environment, scratch, true));
        }
    }
}
