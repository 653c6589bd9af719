package dev.whirled.junit.internal.terminal.child;

import static dev.whirled.junit.internal.process.Launch.WINDOWS;

import dev.whirled.junit.internal.process.JvmOptions;
import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.process.TestFolders;
import dev.whirled.junit.internal.terminal.program.Program;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A terminal's settings for child processes, and the commands that they give, which draw the same on every machine. */
public final class ChildSettings {
    private static final String SYSTEM = System.getProperty("os.name", "");

    /** What the build's own terminal, locale or CI service would pass on, and what makes a JVM announce options. */
    private static final Pattern NOT_INHERITED =
            Pattern.compile("LC_.*|LANGUAGE|COLUMNS|LINES|TERM_.*|TERMCAP|TMUX.*|STY"
                    + "|NO_COLOR|FORCE_COLOR|CLICOLOR.*|COLORFGBG|CI|_JAVA_OPTIONS|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS");
    /** What programs need in order to start at all. */
    private static final Pattern ESSENTIAL = Pattern.compile(
            WINDOWS ? "(?i)PATH|PATHEXT|SystemRoot|SystemDrive|windir|ComSpec|TEMP|TMP" : "PATH|TMPDIR");

    /** Linux refuses a longer argument, of which pty4j tells only by exit code 127. */
    private static final int MAX_ARGUMENT_BYTES = (1 << 17) - 1;

    private final Map<String, String> variables = new HashMap<>();
    private final List<String> javaOptions = new ArrayList<>();
    /** The methods that were called since the last launch. */
    private final Set<String> unused = new LinkedHashSet<>();

    private final TestFolders folders;
    private final TestFolders foldersOfCaller;
    private @Nullable Path ownHome;
    private Path directory = Path.of("");
    private boolean clean;

    /** The two differ for a dynamic test, whose terminal lasts until its factory ends. */
    public ChildSettings(TestFolders folders, TestFolders foldersOfCaller) {
        this.folders = folders;
        this.foldersOfCaller = foldersOfCaller;
    }

    public void set(String name, String value) {
        if (name.isEmpty() || name.contains("=") || (name + value).contains("\0")) {
            throw new IllegalArgumentException("Cannot set the variable \"" + name
                    + "\": a name is not empty and has no =, and neither it nor its value has a NUL");
        }
        variables.put(name, value);
        unused.add("environment");
    }

    public void directory(Path directory) {
        this.directory = directory;
        unused.add("directory");
    }

    public void cleanEnvironment() {
        clean = true;
        unused.add("cleanEnvironment");
    }

    public void addJavaOptions(List<String> options) {
        javaOptions.addAll(options);
        unused.add("javaOptions");
    }

    /** Refuses settings that a program in this JVM would silently go without. */
    public void checkNoneUnused() {
        if (!unused.isEmpty()) {
            throw new IllegalStateException("run starts the program in the test's own JVM, where "
                    + String.join("(), ", unused) + "() can have no effect. Start it with launch(Main.class)");
        }
    }

    public Launch command(String program, List<String> arguments) {
        check(program, arguments);
        Map<String, String> environment = environment();
        List<String> words = new ArrayList<>(List.of(locate(program)));
        boolean isJava = new File(program).getName().matches("java(\\.exe)?");
        if (isJava) {
            words.addAll(isOwnJava(words.get(0), environment) ? JvmOptions.inherited() : List.of());
            words.addAll(homeOption(environment));
        }
        words.addAll(arguments);
        unused.clear();
        return new Launch(words, directory.toAbsolutePath(), environment, folders.newScratch(), isJava);
    }

    public Launch javaCommand(Class<?> mainClass, List<String> arguments) {
        check(JvmOptions.JAVA, javaOptions);
        List<String> words = new ArrayList<>(List.of(JvmOptions.classPath(mainClass, folders.newScratch())));
        words.addAll(javaOptions);
        words.add(mainClass.getName());
        words.addAll(arguments);
        return command(JvmOptions.JAVA, words);
    }

    /** A JVM asks the system for the user's home, and not the environment. */
    private List<String> homeOption(Map<String, String> environment) {
        return clean ? List.of("-Duser.home=" + environment.get("HOME")) : List.of();
    }

    /** Another JDK may not know the options of this one. */
    private static boolean isOwnJava(String program, Map<String, String> environment) {
        File file = new File(program).isAbsolute() ? new File(program) : Launch.find(program, environment.get("PATH"));
        try {
            return file != null
                    && Files.isSameFile(
                            file.getCanonicalFile().toPath().resolveSibling(""),
                            Path.of(JvmOptions.JAVA).resolveSibling(""));
        } catch (IOException missing) {
            return false;
        }
    }

    /** A terminal that works in the workspace shares the commands' home. */
    private Path home() {
        Path workspace = foldersOfCaller.workspaceIfMade();
        if (workspace != null && directory.toAbsolutePath().normalize().startsWith(workspace)) {
            return foldersOfCaller.home();
        }
        ownHome = ownHome == null ? folders.newHome() : ownHome;
        return ownHome;
    }

    private Map<String, String> environment() {
        Map<String, String> environment = WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        environment.putAll(System.getenv());
        environment.keySet().removeIf(clean ? ESSENTIAL.asMatchPredicate().negate() : NOT_INHERITED.asMatchPredicate());
        if (clean) {
            String home = home().toString();
            environment.putAll(WINDOWS ? Map.of("HOME", home, "USERPROFILE", home) : Map.of("HOME", home));
        }
        String locale = SYSTEM.startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";
        environment.putAll(Map.of("TERM", Program.TERM, "COLORTERM", "truecolor", "LANG", locale, "LC_ALL", locale));
        environment.putAll(variables);
        return environment;
    }

    /** pty4j would look for a relative path from the JVM's directory, or along the PATH. */
    private String locate(String program) {
        if (!program.contains("/") && !program.contains(File.separator)) {
            return program;
        }
        Path path = directory.toAbsolutePath().resolve(program);
        return (WINDOWS ? path.normalize() : path).toString();
    }

    private void check(String program, List<String> arguments) {
        if (program.isEmpty() || program.contains("\0") || arguments.stream().anyMatch(word -> word.contains("\0"))) {
            throw new IllegalArgumentException("A program needs a name, and neither it nor an argument may hold a NUL");
        } else if (!Files.isDirectory(directory)) {
            throw new IllegalArgumentException(
                    "The working directory " + directory.toAbsolutePath() + " does not exist");
        } else if (SYSTEM.equals("Linux")
                && arguments.stream()
                        .anyMatch(word -> word.getBytes(StandardCharsets.UTF_8).length > MAX_ARGUMENT_BYTES)) {
            throw new IllegalArgumentException("An argument is longer than the " + MAX_ARGUMENT_BYTES
                    + " bytes that Linux takes: pass it in a file");
        }
    }
}
