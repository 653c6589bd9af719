package dev.whirled.junit.internal.process;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that starts one child.
 *
 * @param words the program and its arguments
 * @param directory its working directory
 * @param environment all its variables
 * @param scratch a folder that is there only for this child
 * @param isJava whether the program is the java launcher
 */
public record Launch(
        List<String> words, Path directory, Map<String, String> environment, Path scratch, boolean isJava) {
    public static final boolean WINDOWS = File.separatorChar == '\\';

    /** Under another locale, the JDK passes on a question mark for each character past ASCII. */
    private static final boolean PASSES_ANY_TEXT = WINDOWS
            || (Charset.defaultCharset().equals(StandardCharsets.UTF_8)
                    && "UTF-8".equals(System.getProperty("sun.jnu.encoding")));

    /** Returns words as a line of sh that takes each of them literally. */
    public static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Writes an executable script that runs a command with the script's arguments added. */
    public static void writeScript(Path file, String firstLines, List<String> words) {
        try {
            Files.writeString(file, "#!/bin/sh\n" + firstLines + "exec " + quoted(words) + " \"$@\"\n");
            file.toFile().setExecutable(true);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + AtomicFiles.cause(e), e);
        }
    }

    /** Returns the first program of a name in a list of folders, or null. */
    public static @Nullable File find(String name, @Nullable String folders) {
        List<String> endings = WINDOWS && !name.contains(".") ? List.of(".exe", ".com", ".bat", ".cmd") : List.of("");
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(folders == null ? "" : folders)
                .filter(folder -> new File(folder).isAbsolute())
                .flatMap(folder -> endings.stream().map(ending -> new File(folder, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElse(null);
    }

    /** Returns text that is in the environment of this child and of all that it starts, and of no other process. */
    String mark() {
        return scratch + File.pathSeparator;
    }

    /** Starts the child, with one pipe for both its outputs if asked. */
    public Process start(boolean joinOutputs) {
        ProcessBuilder builder = new ProcessBuilder(WINDOWS ? forWindows() : forUnix())
                .directory(directory.toFile())
                .redirectErrorStream(joinOutputs);
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    e.getMessage() + ". Check that it is executable, and that its interpreter is installed.", e);
        }
    }

    /** A bare name stays bare, as programs print it. The JDK looks for one on the test's own path, and env on ours. */
    private List<String> forUnix() {
        String program = words.get(0);
        List<String> variables = environment.entrySet().stream()
                .map(variable -> variable.getKey() + "=" + variable.getValue())
                .toList();
        boolean passes = PASSES_ANY_TEXT
                || Stream.concat(words.stream(), variables.stream())
                        .allMatch(word -> word.chars().allMatch(c -> c < 0x80));
        if (passes
                && (program.contains("/")
                        || Objects.equals(
                                find(program, environment.get("PATH")), find(program, System.getenv("PATH"))))) {
            return words;
        }
        Path script = scratch.resolve("start.sh");
        writeScript(
                script,
                "",
                Stream.of(List.of("/usr/bin/env", "-i"), variables, words)
                        .flatMap(List::stream)
                        .toList());
        return List.of("/bin/sh", script.toString());
    }

    /** The JDK passes quotes on as they are, and a program's start-up code would expand a wildcard. */
    private List<String> forWindows() {
        boolean batch = words.get(0).matches("(?i).*\\.(bat|cmd)");
        List<String> quoted = new ArrayList<>(words.subList(0, 1));
        for (String word : words.subList(1, words.size())) {
            if (batch && word.matches("(?s).*[\"%!^&|<>\\r\\n].*")) {
                throw new IllegalArgumentException("cmd.exe would take part of the argument " + word
                        + " for a command. Run the program that the batch file starts.");
            }
            quoted.add(
                    word.matches("(?s).*[\"*?].*")
                            ? "\"" + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)$", "$1$1") + "\""
                            : word);
        }
        return quoted;
    }
}
