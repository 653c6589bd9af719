package dev.whirled.snapshot.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a terminal's program stood when its screen was taken.
 *
 * @param exitCode null while it runs
 */
public record ProgramState(@Nullable Integer exitCode) {
    public static final ProgramState RUNNING = new ProgramState(null);

    private static final Pattern EXIT = Pattern.compile("exit (-?\\d{1,10})");

    public static ProgramState exited(int exitCode) {
        return new ProgramState(exitCode);
    }

    /** Reads what {@link #toString()} wrote, and returns null for any other line. */
    static @Nullable ProgramState parse(String line) {
        Matcher exit = EXIT.matcher(line);
        return exit.matches() ? exited(Integer.parseInt(exit.group(1))) : line.equals("running") ? RUNNING : null;
    }

    public boolean hasEnded() {
        return exitCode != null;
    }

    /** Returns its line in a file. */
    @Override
    public String toString() {
        return exitCode == null ? "running" : "exit " + exitCode;
    }
}
