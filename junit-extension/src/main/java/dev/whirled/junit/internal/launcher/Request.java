package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Mode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * What a goal asks of the launcher. It travels in a file, so that no shell, locale or length limit can touch it.
 *
 * @param roots the folders and jars that hold tests
 * @param test the {@code -Dtest=} patterns, or empty
 * @param includes Surefire's inclusions, as patterns of the same form, or empty for its defaults
 * @param excludes Surefire's exclusions
 * @param groups the tag expression to include, or empty
 * @param excludedGroups the tag expression to exclude, or empty
 * @param systemProperties the system properties that Surefire would set
 * @param parameters the JUnit configuration parameters that Surefire would pass
 */
public record Request(
        Mode mode,
        List<Path> roots,
        String test,
        String includes,
        String excludes,
        String groups,
        String excludedGroups,
        Map<String, String> systemProperties,
        Map<String, String> parameters) {
    private static final String SYSTEM = "system.";
    private static final String JUNIT = "junit.";

    public void write(Path file) throws IOException {
        Properties all = new Properties();
        all.setProperty("mode", mode.name());
        all.setProperty(
                "roots",
                String.join(
                        File.pathSeparator, roots.stream().map(Path::toString).toList()));
        all.setProperty("includes", includes);
        all.setProperty("test", test);
        all.setProperty("excludes", excludes);
        all.setProperty("groups", groups);
        all.setProperty("excludedGroups", excludedGroups);
        systemProperties.forEach((key, value) -> all.setProperty(SYSTEM + key, value));
        parameters.forEach((key, value) -> all.setProperty(JUNIT + key, value));
        try (OutputStream out = Files.newOutputStream(file)) {
            all.store(out, null);
        }
    }

    static Request read(Path file) throws IOException {
        Properties all = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            all.load(in);
        }
        return new Request(
                Mode.valueOf(all.getProperty("mode")),
                Stream.of(all.getProperty("roots", "").split(File.pathSeparator, -1))
                        .map(Path::of)
                        .toList(),
                all.getProperty("test", ""),
                all.getProperty("includes", ""),
                all.getProperty("excludes", ""),
                all.getProperty("groups", ""),
                all.getProperty("excludedGroups", ""),
                section(all, SYSTEM),
                section(all, JUNIT));
    }

    private static Map<String, String> section(Properties all, String prefix) {
        Map<String, String> section = new HashMap<>();
        for (String key : all.stringPropertyNames()) {
            if (key.startsWith(prefix)) {
                section.put(key.substring(prefix.length()), all.getProperty(key, ""));
            }
        }
        return section;
    }
}
