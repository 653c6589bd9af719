package dev.whirled.cli.internal.watch.debugger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What to run, and what to read of it.
 *
 * @param compiled the class files, by class name, that exist only in memory. They go before the class path
 * @param sources where the program's own code is: a class counts as that if its source is found
 * @param input its standard input
 * @param start the first place to show, if not the first line that runs
 * @param variables the names of the variables to read; empty for all
 */
public record Launch(
        String mainClass,
        Map<String, byte[]> compiled,
        List<Path> classPath,
        SourcePath sources,
        List<String> arguments,
        Input input,
        Optional<StartPlace> start,
        Set<String> variables) {

    /** A program's standard input. */
    @FunctionalInterface
    public interface Input {
        /** Returns where it comes from, given a folder that lasts as long as the program. */
        ProcessBuilder.Redirect open(Path folder) throws IOException;

        static Input of(String text) {
            return folder -> ProcessBuilder.Redirect.from(
                    Files.writeString(folder.resolve("input"), text).toFile());
        }
    }
}
