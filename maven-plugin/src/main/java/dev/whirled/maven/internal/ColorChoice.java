package dev.whirled.maven.internal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;

/** What Maven was told about colour. */
enum ColorChoice {
    AUTO,
    ALWAYS,
    NEVER;

    private static final Pattern OPTION = Pattern.compile("(?:^|\\s)--?color[= ]+(\\w+)");

    /** Maven 3 keeps {@code --color} to itself, but for the command line and the mode that it gives Jansi. */
    static ColorChoice of(MavenSession session) {
        String wanted = OPTION.matcher(System.getProperty("sun.java.command", ""))
                .results()
                .map(option -> option.group(1))
                .reduce((earlier, later) -> later)
                .or(() -> Optional.ofNullable(session.getUserProperties().getProperty("style.color")))
                .or(() -> Optional.ofNullable(System.getProperty("style.color")))
                .orElse(session.getRequest().isInteractiveMode() ? System.getProperty("jansi.mode", "") : "");
        return switch (wanted) {
            case "always", "yes", "force" -> ALWAYS;
            case "never", "no", "none", "strip" -> NEVER;
            default -> AUTO;
        };
    }
}
