package dev.whirled.junit;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on what users read. */
public final class Messages {
    private Messages() {}

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "No \"" + part + "\" in:\n" + text);
        }
    }
}
