package dev.whirled.junit.internal.capture;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * System properties that tell picocli to use colour on a terminal and none in a capture. Left alone, it would go by the
 * build's own console and environment. The answer depends on the thread that asks, so that it holds for tests that run
 * in parallel, and a {@code picocli.ansi} that is really set comes first.
 */
final class PicocliColour extends Properties {
    private static final long serialVersionUID = 1;
    private static final String KEY = "picocli.ansi";
    private static final boolean PRESENT =
            PicocliColour.class.getClassLoader().getResource("picocli/CommandLine.class") != null;

    private PicocliColour() {}

    /** Returns what puts the earlier properties back, with the changes made meanwhile. */
    static Runnable install() {
        if (!PRESENT) {
            return () -> {};
        }
        Properties original = System.getProperties();
        PicocliColour installed = new PicocliColour();
        installed.defaults = new Properties();
        original.stringPropertyNames().stream()
                .filter(name -> !original.containsKey(name))
                .forEach(name -> installed.defaults.setProperty(name, original.getProperty(name)));
        Map<Object, Object> before = new HashMap<>(original);
        installed.putAll(before);
        System.setProperties(installed);
        return () -> {
            if (System.getProperties() instanceof PicocliColour) {
                before.keySet().stream()
                        .filter(key -> !installed.containsKey(key))
                        .forEach(original::remove);
                installed.forEach((key, value) -> {
                    if (!value.equals(before.get(key))) {
                        original.put(key, value);
                    }
                });
                System.setProperties(original);
            }
        };
    }

    @Override
    public @Nullable String getProperty(String key) {
        String value = super.getProperty(key);
        Redirect program = value == null && key.equals(KEY) ? StreamOwners.current() : null;
        return program == null ? value : Boolean.toString(program.isTerminal());
    }
}
