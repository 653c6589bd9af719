package dev.whirled.screen;

import java.util.List;

/**
 * Recognises a test library that is wording a failure. Such libraries print a value by {@code toString()}, and JUnit
 * offers no other way in, while programs rely on a screen's {@code toString()} being its plain text. Only the caller
 * tells the two apart.
 */
final class FailureMessages {
    /** Classes that print values and never compare what they print, unlike AssertJ's {@code hasToString}. */
    private static final List<String> PRINTERS = List.of(
            "org.junit.jupiter.api.AssertionFailureBuilder",
            "org.junit.jupiter.api.AssertionUtils",
            "org.opentest4j.ValueWrapper",
            "org.assertj.core.presentation.",
            "org.junit.Assert",
            "org.testng.Assert",
            "org.hamcrest.BaseDescription",
            "io.kotest.assertions.print.");

    private static final List<String> GO_BETWEENS =
            List.of(FailureMessages.class.getName(), "java.", "org.junit.platform.commons.util.");

    private FailureMessages() {}

    /** Tells whether the running {@code toString()} was called for a failure's message, if only through other ones. */
    static boolean isBeingWritten() {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !isIn(PRINTERS, frame)
                                && (isIn(GO_BETWEENS, frame)
                                        || frame.getMethodName().equals("toString")))
                        .findFirst())
                .filter(frame -> isIn(PRINTERS, frame))
                .isPresent();
    }

    private static boolean isIn(List<String> prefixes, StackWalker.StackFrame frame) {
        return prefixes.stream().anyMatch(frame.getClassName()::startsWith);
    }
}
