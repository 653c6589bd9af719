package dev.whirled.junit.internal.terminal;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How to start a child process, so that it draws the same on every machine.
 *
 * @param words the program and its arguments
 * @param directory its working directory
 * @param environment all its variables
 */
public record Command(List<String> words, Path directory, Map<String, String> environment) {
    static final String TERM = "xterm-256color";

    /** What the build's own terminal, locale or CI service would pass on, and what makes a JVM announce options. */
    private static final Pattern NOT_INHERITED =
            Pattern.compile("LC_.*|LANGUAGE|COLUMNS|LINES|TERM_.*|TERMCAP|TMUX.*|STY"
                    + "|NO_COLOR|FORCE_COLOR|CLICOLOR.*|COLORFGBG|CI|_JAVA_OPTIONS|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS");

    public static Command of(String program, List<String> arguments, Path directory, Map<String, String> variables) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(arguments);
        if (program.isEmpty() || words.stream().anyMatch(word -> word.contains("\0"))) {
            throw new IllegalArgumentException("A program needs a name, and neither it nor an argument may hold a NUL");
        } else if (!Files.isDirectory(directory)) {
            throw new IllegalArgumentException(
                    "The working directory " + directory.toAbsolutePath() + " does not exist");
        }
        // pty4j would look for a relative path from the JVM's directory, or along the PATH.
        if (program.contains("/")) {
            words.set(0, directory.toAbsolutePath().resolve(program).toString());
        }
        String locale = System.getProperty("os.name", "").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.keySet().removeIf(NOT_INHERITED.asMatchPredicate());
        environment.putAll(Map.of("TERM", TERM, "COLORTERM", "truecolor", "LANG", locale, "LC_ALL", locale));
        environment.putAll(variables);
        return new Command(words, directory.toAbsolutePath(), environment);
    }

    public static Command ofJava(
            Class<?> mainClass, List<String> arguments, Path directory, Map<String, String> variables) {
        List<String> words = new ArrayList<>(List.of("-cp", classpathOf(mainClass), mainClass.getName()));
        words.addAll(arguments);
        return of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), words, directory, variables);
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
