package dev.whirled.junit.internal.review;

import dev.whirled.junit.internal.run.Status;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.nio.file.Path;

/**
 * Where the goals speak to their user.
 *
 * @param interactive whether questions may be asked
 * @param base the folder from which files are named
 */
public record Console(Output out, Repertoire repertoire, boolean interactive, Path base) {
    /** Prints a message. Users' text in it loses its control characters. */
    void say(String message) {
        out.println(repertoire.fit(StyledText.of(message).toString()));
    }

    void say(Style style, String message) {
        out.println(style.apply(repertoire.fit(StyledText.of(message).toString())));
    }

    /** Prints a diff, with its removed and added rows in colour. */
    void diff(String text) {
        for (String line : text.lines().toList()) {
            Color color = line.startsWith("- ") ? Color.RED : line.startsWith("+ ") ? Color.GREEN : Color.DEFAULT;
            say(Style.NONE.color(line.stripLeading().startsWith("^") ? Color.YELLOW : color), line);
        }
    }

    String name(Path file) {
        return (file.startsWith(base) ? base.relativize(file) : file).toString();
    }

    static Style styleOf(Status status) {
        return Style.NONE
                .bold()
                .color(
                        switch (status) {
                            case PASSED -> Color.GREEN;
                            case NEW -> Color.CYAN;
                            case CHANGED -> Color.YELLOW;
                            case DAMAGED, TOO_NEW -> Color.RED;
                        });
    }
}
