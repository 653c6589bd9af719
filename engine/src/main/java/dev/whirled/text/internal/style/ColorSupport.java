package dev.whirled.text.internal.style;

import dev.whirled.text.ColorDepth;
import java.util.Locale;
import java.util.Map;

/** Reads from the environment what a terminal can show and what its user wants shown. */
public final class ColorSupport {
    private ColorSupport() {}

    /** Returns the colours to use wherever escapes are written. FORCE_COLOR outranks NO_COLOR and TERM=dumb. */
    public static ColorDepth depth(Map<String, String> env) {
        return switch (value(env, "FORCE_COLOR")) {
            case "" -> value(env, "NO_COLOR").isEmpty() && !isDumb(env) ? advertised(env) : ColorDepth.NONE;
            case "0", "false" -> ColorDepth.NONE;
            case "2" -> ColorDepth.ANSI_256;
            case "3" -> ColorDepth.TRUE_COLOR;
            default -> advertised(env);
        };
    }

    /** Tells whether styles are written at all, to a terminal or to something else. */
    public static boolean writesStyles(Map<String, String> env, boolean terminal) {
        boolean forced = !value(env, "FORCE_COLOR").isEmpty() && depth(env) != ColorDepth.NONE;
        return forced || (terminal && !isDumb(env));
    }

    /** Tells whether the terminal says that it understands no escapes. */
    public static boolean isDumb(Map<String, String> env) {
        return value(env, "TERM").equals("dumb");
    }

    private static ColorDepth advertised(Map<String, String> env) {
        String term = value(env, "TERM");
        String colorTerm = value(env, "COLORTERM");
        boolean windowsTerminal = term.isEmpty() && env.containsKey("WT_SESSION");
        if (colorTerm.equals("truecolor") || colorTerm.equals("24bit") || term.endsWith("-direct") || windowsTerminal) {
            return ColorDepth.TRUE_COLOR;
        }
        return term.contains("256") ? ColorDepth.ANSI_256 : ColorDepth.ANSI_16;
    }

    private static String value(Map<String, String> env, String name) {
        return env.getOrDefault(name, "").toLowerCase(Locale.ROOT);
    }
}
