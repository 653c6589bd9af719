package dev.whirled.junit.internal.terminal.screen;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.diff.Repertoire;
import org.opentest4j.AssertionFailedError;

/** Builds failures that show a screen, with its rows numbered as the API counts them: from 0, and in brackets like an
 * index, so that nobody takes them for the line numbers of a diff. */
public final class ScreenFailure {
    private ScreenFailure() {}

    public static AssertionFailedError of(String message, Screen screen) {
        return new AssertionFailedError(show(message, screen));
    }

    public static AssertionFailedError of(String message, Screen screen, String expected, String actual) {
        return new AssertionFailedError(show(message, screen), expected, actual);
    }

    public static AssertionFailedError causedBy(String message, Screen screen, Throwable cause) {
        return new AssertionFailedError(show(message, screen), cause);
    }

    public static String describe(Cursor cursor) {
        return cursor.visible() ? "at column " + cursor.column() + ", row " + cursor.row() : "hidden";
    }

    private static String show(String message, Screen screen) {
        StringBuilder text =
                new StringBuilder(message).append("\n\n  Rows and columns count from [0], as in the test's code:\n");
        Repertoire console = Repertoire.ofConsole();
        int digits = Integer.toString(screen.height() - 1).length();
        int last = screen.height() - 1;
        while (last > 0
                && screen.row(last).toString().isBlank()
                && screen.row(last - 1).toString().isBlank()) {
            last--;
        }
        for (int row = 0; row <= last; row++) {
            String number = Integer.toString(row);
            text.append(" ".repeat(2 + digits - number.length())).append('[').append(number);
            text.append("] |").append(console.fit(screen.row(row).toString())).append("|\n");
        }
        if (last < screen.height() - 1) {
            text.append("  The rows below, to row [")
                    .append(screen.height() - 1)
                    .append("], are blank too.\n");
        }
        screen.cursor().ifPresent(cursor -> text.append("  The cursor is " + describe(cursor) + ".\n"));
        return text.toString();
    }
}
