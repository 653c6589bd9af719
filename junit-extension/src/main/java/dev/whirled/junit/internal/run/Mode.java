package dev.whirled.junit.internal.run;

import java.util.Locale;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What a run does with snapshots that do not pass. */
public enum Mode {
    /** Fails their tests. */
    VERIFY,
    /** Approves them. */
    UPDATE,
    /** Tells the launcher, which decides when the run is over. */
    COLLECT,
    /** As {@link #COLLECT}, and keeps the screens that pass too. */
    VIEW,
    /** As {@link #VIEW}, and keeps each template's tree. */
    DEBUG;

    /** How the launcher sets the mode. Not for users. */
    public static final String PARAMETER = "whirled.internal.mode";

    static Mode of(ExtensionContext context) {
        String launched = context.getConfigurationParameter(PARAMETER).orElse(null);
        if (launched != null) {
            return valueOf(launched);
        }
        String update = context.getConfigurationParameter("whirled.update").orElse("false");
        return switch (update.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> UPDATE;
            case "false" -> VERIFY;
            default ->
                throw new IllegalArgumentException("whirled.update must be true or false, was \"" + update + "\"");
        };
    }

    boolean isLaunched() {
        return this != VERIFY && this != UPDATE;
    }

    boolean keepsPassed() {
        return this == VIEW || this == DEBUG;
    }
}
