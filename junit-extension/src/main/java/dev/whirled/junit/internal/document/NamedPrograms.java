package dev.whirled.junit.internal.document;

import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.process.TestFolders;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The programs that a document's commands may use. */
public final class NamedPrograms {
    private static final Pattern NAME = Pattern.compile("[\\w.+@][\\w.+@-]*");
    private static final String WORD = "(?:[^\\s'\"]|'[^']*+'|\"[^\"]*+\")*+";

    /** What comes before a word that the shell runs, with any variables and redirections in between. */
    private static final String COMMAND_START =
            "(?m)(?:^|[|;&()`{!]|\\b(?:if|then|elif|else|while|until|do|time|exec|command|eval)\\s)\\s*+"
                    + "(?:(?:\\w++=|\\d?[<>]++\\s*+)" + WORD + "\\s++)*+['\"\\\\]?";

    /** Null stands for a program of the system, or a command that the shell has built in. */
    private final Map<String, @Nullable Function<TestFolders, Launch>> programs = new LinkedHashMap<>();

    public void add(String name, @Nullable Function<TestFolders, Launch> program) {
        if (!NAME.matcher(name).matches() || name.matches("\\.+")) {
            throw new IllegalArgumentException("A document cannot call a program \"" + name
                    + "\". Give the one word that starts its commands, of letters, digits and . _ + @ -");
        }
        programs.put(name, program);
    }

    List<String> names() {
        return List.copyOf(programs.keySet());
    }

    /** Tells whether the test has said what a name runs. */
    boolean isOwn(String name) {
        return programs.get(name) != null;
    }

    /**
     * Returns a test of whether a command uses one of the programs. Only running it could tell for certain, and a block
     * that installs something must not be run. So this looks for a name where a command can start, even within quotes.
     */
    Predicate<String> usedBy() {
        String names = programs.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return programs.isEmpty()
                ? command -> false
                : Pattern.compile(COMMAND_START + "(?:" + names + ")(?![^\\s|;&()<>`'\"])")
                        .asPredicate();
    }

    /** Makes a file for each program in a folder, and returns those that are JVMs. */
    List<Launch> install(Path folder, Launch shell, TestFolders folders) {
        List<Launch> jvms = new ArrayList<>();
        String path = shell.environment().get("PATH");
        programs.forEach((name, program) -> {
            File found = program == null ? Launch.find(name, path) : null;
            if (program != null) {
                Launch launch = program.apply(folders);
                List<String> words = launch.words();
                wrap(folder.resolve(name), words);
                // Without more words, the java launcher has nothing to start.
                if (launch.isJava() && !words.get(words.size() - 1).startsWith("-")) {
                    jvms.add(launch);
                }
            } else if (found != null) {
                linkOrWrap(folder.resolve(name), found);
            }
        });
        return jvms;
    }

    /** Through a link, a program keeps the bare name that it prints in its errors. A script needs its own tools. */
    private static void linkOrWrap(Path file, File program) {
        try (InputStream in = new FileInputStream(program)) {
            if (Launch.WINDOWS || (in.read() == '#' && in.read() == '!')) {
                wrap(file, List.of(program.getPath()));
            } else {
                Files.createSymbolicLink(file, program.toPath());
            }
        } catch (IOException unreadable) {
            wrap(file, List.of(program.getPath()));
        }
    }

    /** The program itself gets the whole path back. */
    private static void wrap(Path file, List<String> words) {
        Launch.writeScript(file, "PATH=$" + Shell.WHOLE_PATH + ":$PATH\n", words);
    }
}
