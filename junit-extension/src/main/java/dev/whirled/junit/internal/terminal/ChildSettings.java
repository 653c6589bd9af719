package dev.whirled.junit.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A terminal's settings for child processes, and the commands that they give, which draw the same on every machine. */
public final class ChildSettings {
    private static final String SYSTEM = System.getProperty("os.name", "");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");

    /** What the build's own terminal, locale or CI service would pass on, and what makes a JVM announce options. */
    private static final Pattern NOT_INHERITED =
            Pattern.compile("LC_.*|LANGUAGE|COLUMNS|LINES|TERM_.*|TERMCAP|TMUX.*|STY"
                    + "|NO_COLOR|FORCE_COLOR|CLICOLOR.*|COLORFGBG|CI|_JAVA_OPTIONS|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS");
    /** What programs need in order to start at all. */
    private static final Pattern ESSENTIAL = Pattern.compile(
            WINDOWS ? "(?i)PATH|PATHEXT|SystemRoot|SystemDrive|windir|ComSpec|TEMP|TMP" : "PATH|TMPDIR");

    /** Linux refuses a longer argument, of which pty4j tells only by exit code 127. */
    private static final int MAX_ARGUMENT_BYTES = (1 << 17) - 1;

    /** The home folder of a clean environment, in the child's scratch folder. */
    private static final String HOME = "home";

    private final Map<String, String> variables = new HashMap<>();
    private final List<String> javaOptions = new ArrayList<>();
    /** The methods that were called since the last launch. */
    private final Set<String> unused = new LinkedHashSet<>();

    private Path directory = Path.of("");
    private boolean clean;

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

    public ChildCommand command(String program, List<String> arguments) {
        check(program, arguments);
        return command(program, arguments, clean ? newScratch() : null);
    }

    /** The class path goes in a file, since it can be longer than a command line may be. */
    public ChildCommand javaCommand(Class<?> mainClass, List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>();
        // Newer JVMs print warnings on the screen when a library such as JLine calls native code or Unsafe.
        if (Runtime.version().feature() >= 22) {
            words.add("--enable-native-access=ALL-UNNAMED");
        }
        if (Runtime.version().feature() >= 24) {
            words.add("--sun-misc-unsafe-memory-access=allow");
        }
        check(java, arguments);
        check(java, javaOptions);
        Path scratch = newScratch();
        Path file = scratch.resolve("classpath");
        String quoted = classpathOf(mainClass)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n");
        try {
            Charset names = Charset.forName(WINDOWS ? System.getProperty("sun.jnu.encoding") : "UTF-8");
            Files.write(file, ("-cp \"" + quoted + "\"\n").getBytes(names));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the child's class path to " + file, e);
        }
        words.add("@" + file);
        if (clean) {
            // A JVM asks the system for the user's home, and not the environment.
            words.add("-Duser.home="
                    + variables.getOrDefault("HOME", scratch.resolve(HOME).toString()));
        }
        words.addAll(javaOptions);
        words.add(mainClass.getName());
        words.addAll(arguments);
        return command(java, words, scratch);
    }

    private ChildCommand command(String program, List<String> arguments, @Nullable Path scratch) {
        unused.clear();
        List<String> words = new ArrayList<>(List.of(locate(program)));
        words.addAll(arguments);
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.keySet().removeIf(clean ? ESSENTIAL.asMatchPredicate().negate() : NOT_INHERITED.asMatchPredicate());
        if (clean && scratch != null) {
            File home = scratch.resolve(HOME).toFile();
            if (!home.mkdir()) {
                throw new UncheckedIOException(new IOException("Cannot make the child's home folder " + home));
            }
            environment.putAll(
                    WINDOWS
                            ? Map.of("HOME", home.getPath(), "USERPROFILE", home.getPath())
                            : Map.of("HOME", home.getPath()));
        }
        String locale = SYSTEM.startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";
        environment.putAll(
                Map.of("TERM", ChildCommand.TERM, "COLORTERM", "truecolor", "LANG", locale, "LC_ALL", locale));
        environment.putAll(variables);
        return new ChildCommand(words, directory.toAbsolutePath(), environment, scratch);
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

    private static Path newScratch() {
        try {
            return Files.createTempDirectory("whirled-child-");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a temporary folder for the child", e);
        }
    }

    /** Launchers put the tests on the JVM's class path, on its module path or in a class loader of their own. */
    private static String classpathOf(Class<?> mainClass) {
        List<String> entries = new ArrayList<>();
        for (ClassLoader loader = mainClass.getClassLoader(); loader != null; loader = loader.getParent()) {
            for (URL url : loader instanceof URLClassLoader urls ? urls.getURLs() : new URL[0]) {
                entries.add(fileOf(url));
            }
        }
        for (String property : List.of("java.class.path", "jdk.module.path")) {
            Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getProperty(property, ""))
                    .filter(entry -> !entry.isEmpty())
                    .forEach(entry -> entries.add(new File(entry).getAbsolutePath()));
        }
        return String.join(File.pathSeparator, entries);
    }

    private static String fileOf(URL url) {
        try {
            return new File(url.toURI()).getPath();
        } catch (URISyntaxException | IllegalArgumentException notEncoded) {
            return url.getPath();
        }
    }
}
