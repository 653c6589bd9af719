package dev.whirled.snapshot.internal.diff;

import java.util.function.Consumer;

/** Recognises a difference that comes from masking text whose length varies. It only improves a message. */
final class MaskLengths {
    private static final char COVER = '▒';

    private MaskLengths() {}

    static void advise(String expected, String actual, Consumer<String> lines) {
        if (covered(expected) != covered(actual) && outline(expected).equals(outline(actual))) {
            lines.accept("Only the length of a mask differs. For text whose length varies, such as a path,"
                    + " call snapshot.replace(regex, \"<name>\") in place of mask.");
        }
    }

    private static long covered(String text) {
        return text.chars().filter(c -> c == COVER).count();
    }

    /** Blanks and line ends are left out, since a longer mask moves and wraps what follows it. */
    private static String outline(String text) {
        return text.replaceAll("\\s+", "").replaceAll(COVER + "+", String.valueOf(COVER));
    }
}
