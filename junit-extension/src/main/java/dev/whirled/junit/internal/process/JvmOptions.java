package dev.whirled.junit.internal.process;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options of a child JVM. */
public final class JvmOptions {
    /** The java of the test's own JVM. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Pattern ACCESS = Pattern.compile("(--add-(?:opens|exports)=([^/]+)/[^=]+)=.*");
    private static final Pattern AGENT = Pattern.compile("-javaagent:([^=]+)(?:=(.*))?");
    private static final Pattern DESTINATION = Pattern.compile("(?:^|,)destfile=(.*?)(?=,\\w+=|$)");
    private static final Pattern NOT_TO_A_FILE = Pattern.compile("(?:^|,)output=(?!file)");

    private static @Nullable List<String> inherited;

    private JvmOptions() {}

    /** Returns what a child needs of the test JVM's options, in order to start and to have its coverage counted. */
    public static synchronized List<String> inherited() {
        if (inherited == null) {
            List<String> options = new ArrayList<>(
                    inheritedFrom(ManagementFactory.getRuntimeMXBean().getInputArguments()));
            // Newer JVMs print warnings when a library such as JLine calls native code or Unsafe.
            if (Runtime.version().feature() >= 22) {
                options.add("--enable-native-access=ALL-UNNAMED");
            }
            if (Runtime.version().feature() >= 24) {
                options.add("--sun-misc-unsafe-memory-access=allow");
            }
            inherited = List.copyOf(options);
        }
        return inherited;
    }

    static List<String> inheritedFrom(List<String> own) {
        Set<String> options = new LinkedHashSet<>();
        for (String option : own) {
            Matcher access = ACCESS.matcher(option);
            Matcher agent = AGENT.matcher(option);
            if (option.equals("--enable-preview")) {
                options.add(option);
            } else if (access.matches()
                    && ModuleFinder.ofSystem().find(access.group(2)).isPresent()) {
                // The child has all on its class path, and would warn of any other module's name.
                options.add(access.group(1) + "=ALL-UNNAMED");
            } else if (agent.matches() && isJacoco(agent.group(1))) {
                addJacoco(agent.group(1), Objects.requireNonNullElse(agent.group(2), ""), options);
            }
        }
        return List.copyOf(options);
    }

    /** Returns the options that start a short program sooner. A JVM refuses to start with two collectors. */
    static List<String> quickStart(List<String> others) {
        boolean mayChooseCollector = others.stream().anyMatch(word -> word.matches("-XX:\\+Use\\w+GC|@.*"));
        return mayChooseCollector
                ? List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData")
                : List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:+UseSerialGC");
    }

    /** Returns the option that gives a child a class's class path. It is in a file, as it can outgrow a command line. */
    public static String classPath(Class<?> mainClass, Path scratch) {
        Path file = scratch.resolve("classpath");
        String quoted = classPathOf(mainClass)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n");
        try {
            Charset names = Charset.forName(Launch.WINDOWS ? System.getProperty("sun.jnu.encoding") : "UTF-8");
            Files.write(file, ("-cp \"" + quoted + "\"\n").getBytes(names));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the child's class path to " + file, e);
        }
        return "@" + file;
    }

    private static boolean isJacoco(String jar) {
        try (JarFile file = new JarFile(jar)) {
            Manifest manifest = file.getManifest();
            return manifest != null
                    && String.valueOf(manifest.getMainAttributes().getValue("Premain-Class"))
                            .startsWith("org.jacoco.");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The child runs in another folder, and adds to the test JVM's file. A port cannot be shared. */
    private static void addJacoco(String jar, String settings, Set<String> options) {
        if (!NOT_TO_A_FILE.matcher(settings).find()) {
            Matcher destination = DESTINATION.matcher(settings);
            File file = new File(destination.find() ? destination.group(1) : "jacoco.exec");
            options.add(
                    "-javaagent:" + new File(jar).getAbsolutePath() + "=" + (settings.isEmpty() ? "" : settings + ",")
                            + "destfile=" + file.getAbsolutePath() + ",append=true");
        }
    }

    /** Launchers put the tests on the JVM's class path, on its module path or in a class loader of their own. */
    private static String classPathOf(Class<?> mainClass) {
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
