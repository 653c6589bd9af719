package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Mode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * What a goal asks of the launcher. It travels in a file, so that no shell, locale or length limit can touch it.
 *
 * @param test the {@code -Dtest=} patterns, or empty
 * @param excludes Surefire's exclusions, as patterns of the same form
 * @param groups the tag expression to include, or empty
 * @param excludedGroups the tag expression to exclude, or empty
 * @param systemProperties the system properties that Surefire would set
 * @param parameters the JUnit configuration parameters that Surefire would pass
 */
public record Request(
        Mode mode,
        Path testClasses,
        String test,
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
        all.setProperty("testClasses", testClasses.toString());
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
                Path.of(all.getProperty("testClasses", "")),
                all.getProperty("test", ""),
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
