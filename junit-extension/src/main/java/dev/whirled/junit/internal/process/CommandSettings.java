package dev.whirled.junit.internal.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a test has said about a command's surroundings, and the launches that this gives. */
public final class CommandSettings {
    /** The most that is kept of a stream that no golden file has to hold. */
    public static final int MOST_BYTES = 64 << 20;

    /** What programs need in order to start at all. No other variable is passed on. */
    private static final List<String> INHERITED = Launch.WINDOWS
            ? List.of("PATH", "PATHEXT", "SystemRoot", "SystemDrive", "windir", "ComSpec", "TEMP", "TMP")
            : List.of("PATH", "TMPDIR");

    private static final String LOCALE =
            System.getProperty("os.name", "").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";

    private final Map<String, String> variables = newVariables();
    private final List<String> javaOptions = new ArrayList<>();

    /** The methods that were called, and that only a child can heed. */
    private final Set<String> forChildOnly = new LinkedHashSet<>();

    private Path directory = Path.of("");
    private Duration timeout = Duration.ofMinutes(1);

    public void set(String name, String value) {
        if (name.isEmpty() || name.contains("=") || (name + value).contains("\0")) {
            throw new IllegalArgumentException("Cannot set the variable \"" + name
                    + "\": a name is not empty and has no =, and neither it nor its value has a NUL");
        }
        variables.put(name, Objects.requireNonNull(value, "value"));
        forChildOnly.add("environment");
    }

    public void directory(Path directory) {
        this.directory = Objects.requireNonNull(directory, "directory");
        forChildOnly.add("directory");
    }

    public void addJavaOptions(List<String> options) {
        javaOptions.addAll(options);
        forChildOnly.add("javaOptions");
    }

    public void timeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("A time-out must be longer than nothing, not " + timeout);
        }
        this.timeout = timeout;
        forChildOnly.add("timeout");
    }

    public Duration timeout() {
        return timeout;
    }

    /** Refuses settings that code in this JVM would silently go without. */
    void checkFitForThisJvm() {
        if (!forChildOnly.isEmpty()) {
            throw new IllegalStateException("This command runs in the test's own JVM, where "
                    + String.join("(), ", forChildOnly) + "() can have no effect. Use snapshot.command(Main.class)");
        }
    }

    public Path directoryIn(TestFolders folders) {
        Path folder = folders.workspace().resolve(directory);
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "The working directory " + folder + " does not exist. A relative path starts at the workspace.");
        }
        return folder;
    }

    public Launch launch(Class<?> mainClass, List<String> arguments, TestFolders folders) {
        Path scratch = folders.newScratch();
        List<String> words = java(JvmOptions.JAVA, List.of(), folders);
        words.add(1, JvmOptions.classPath(mainClass, scratch));
        words.add(mainClass.getName());
        return launch(words, arguments, true, environment(scratch, folders), scratch, folders);
    }

    /** Takes a jar, a program's path, or a name on the path. */
    public Launch launch(String program, List<String> arguments, TestFolders folders) {
        Path scratch = folders.newScratch();
        Map<String, String> environment = environment(scratch, folders);
        List<String> words;
        boolean isJava = true;
        if (program.endsWith(".jar")) {
            words = java(JvmOptions.JAVA, List.of(), folders);
            words.addAll(List.of("-jar", file(program, folders)));
        } else if (program.equals("java")) {
            words = java(JvmOptions.JAVA, arguments, folders);
        } else if (new File(program).getName().matches("java(\\.exe)?")) {
            words = java(locate(program, environment, folders), arguments, folders);
        } else {
            words = new ArrayList<>(List.of(locate(program, environment, folders)));
            isJava = false;
        }
        return launch(words, arguments, isJava, environment, scratch, folders);
    }

    private Launch launch(
            List<String> words,
            List<String> arguments,
            boolean isJava,
            Map<String, String> environment,
            Path scratch,
            TestFolders folders) {
        words.addAll(arguments);
        if (words.stream().anyMatch(word -> word.contains("\0"))) {
            throw new IllegalArgumentException("An argument cannot hold a NUL. Pass such data with input(...).");
        }
        return new Launch(words, directoryIn(folders), environment, scratch, isJava);
    }

    /** The path starts with a java that has our options, so that a start script's JVM has them too. */
    private Map<String, String> environment(Path scratch, TestFolders folders) {
        Map<String, String> environment = newVariables();
        for (String name : INHERITED) {
            String value = System.getenv(name);
            if (value != null) {
                environment.put(name, value);
            }
        }
        String first = scratch + File.pathSeparator;
        if (Launch.WINDOWS) {
            first += new File(JvmOptions.JAVA).getParent() + File.pathSeparator;
            environment.put("USERPROFILE", folders.home().toString());
        } else {
            List<String> java = java(JvmOptions.JAVA, List.of(), folders);
            // A script may choose a collector of its own.
            java.remove("-XX:+UseSerialGC");
            Launch.writeScript(scratch.resolve("java"), "", java);
        }
        environment.put("PATH", first + environment.getOrDefault("PATH", "/usr/bin:/bin"));
        environment.putAll(Map.of("HOME", folders.home().toString(), "TZ", "UTC", "LANG", LOCALE));
        environment.putAll(variables);
        return environment;
    }

    /** A JVM asks the system, and not always the environment, for its home, its time zone and its language. */
    private List<String> java(String launcher, List<String> arguments, TestFolders folders) {
        List<String> words = new ArrayList<>(List.of(launcher));
        if (isOwnJava(launcher)) {
            words.addAll(JvmOptions.quickStart(
                    Stream.concat(javaOptions.stream(), arguments.stream()).toList()));
            words.addAll(JvmOptions.inherited());
        }
        words.add("-Duser.home=" + variables.getOrDefault("HOME", folders.home().toString()));
        words.add("-Duser.timezone=" + variables.getOrDefault("TZ", "UTC"));
        if (variables.keySet().stream().noneMatch(name -> name.equals("LANG") || name.startsWith("LC_"))) {
            words.addAll(List.of("-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"));
            words.addAll(List.of("-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-Dstdin.encoding=UTF-8"));
        }
        words.addAll(javaOptions);
        return words;
    }

    /** Another JDK may not know the options of this one. */
    private static boolean isOwnJava(String launcher) {
        return launcher.equals(JvmOptions.JAVA) || launcher.equals(JvmOptions.JAVA + ".exe");
    }

    private String locate(String program, Map<String, String> environment, TestFolders folders) {
        if (program.contains("/") || program.contains(File.separator)) {
            return file(program, folders);
        }
        File found = Launch.find(program, environment.get("PATH"));
        if (found == null) {
            throw new IllegalArgumentException("There is no program \"" + program
                    + "\" on the PATH. Install it or give its path, and pass each argument as a string of its own.");
        }
        return Launch.WINDOWS ? found.getPath() : program;
    }

    private String file(String path, TestFolders folders) {
        File given = new File(path);
        List<File> places = given.isAbsolute()
                ? List.of(given)
                : List.of(new File(directoryIn(folders).toFile(), path), given.getAbsoluteFile());
        return places.stream()
                .filter(file -> file.isFile() || (Launch.WINDOWS && new File(file + ".exe").isFile()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no program at "
                        + places.stream().map(File::getPath).collect(Collectors.joining(" or "))
                        + ". If the build makes it, run this test after packaging, as Failsafe does."))
                .getPath();
    }

    private static Map<String, String> newVariables() {
        return Launch.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new TreeMap<>();
    }
}
