package dev.whirled.snapshot.internal.console;

import dev.whirled.text.StyledText;
import java.util.List;

/** Ends a goal or a command in failure. The message says why, and what to do next. */
public final class ToolException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message may quote results from elsewhere, so it loses its control characters. */
    public ToolException(String message) {
        super(StyledText.of(message).toString());
    }

    public static void throwIfAny(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new ToolException(String.join("\n", problems));
        }
    }
}
