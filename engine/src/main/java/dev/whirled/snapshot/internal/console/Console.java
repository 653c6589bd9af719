package dev.whirled.snapshot.internal.console;

import dev.whirled.platform.internal.RawStdout;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.ColorSupport;
import java.nio.file.Path;

/**
 * Where the goals and commands speak to their user.
 *
 * @param interactive whether questions may be asked
 * @param base the folder from which files are named
 * @param tool whose commands are suggested
 */
public record Console(Output out, Repertoire repertoire, boolean interactive, Path base, Tool tool) {
    /** A terminal that can show no review has someone at it all the same, which is no leave to approve everything. */
    @SuppressWarnings("SystemConsoleNull") // Where it is never null, the worst is a refused review.
    public static boolean hasSomeoneToAsk() {
        return Output.stdout().isTerminal() || (ColorSupport.isDumb(System.getenv()) && System.console() != null);
    }

    /** Returns what standard output can show. A Windows console is written to directly, whatever its code page. */
    public static Repertoire repertoireOfStdout() {
        return RawStdout.isWindowsConsole() ? Repertoire.UNICODE : Repertoire.ofConsole();
    }

    /** Prints a message. Users' text in it loses its control characters. */
    public void say(String message) {
        out.println(repertoire.fit(StyledText.of(message).toString()));
    }

    public void say(Style style, String message) {
        out.println(style.apply(repertoire.fit(StyledText.of(message).toString())));
    }

    /** Prints a diff, with its removed and added rows in colour. */
    public void diff(String text) {
        for (String line : text.lines().toList()) {
            Color color = line.startsWith("- ") ? Color.RED : line.startsWith("+ ") ? Color.GREEN : Color.DEFAULT;
            say(Style.NONE.color(line.stripLeading().startsWith("^") ? Color.YELLOW : color), line);
        }
    }

    /** Names a snapshot's golden file, or its source and line. */
    public String name(ResolvedCheck check) {
        Literal literal = check.stored().literal();
        if (literal == null) {
            return name(check.golden());
        }
        String module = name(check.folders().module);
        return (literal.site() == null || module.isEmpty() ? "" : module + "/") + literal.name();
    }

    public String name(Path file) {
        return Folders.slashed(file.startsWith(base) ? base.relativize(file) : file);
    }

    public static Style styleOf(Status status) {
        return Style.NONE
                .bold()
                .color(
                        switch (status) {
                            case PASSED, OUTDATED, APPROVED -> Color.GREEN;
                            case NEW -> Color.CYAN;
                            case CHANGED -> Color.YELLOW;
                            case DAMAGED, TOO_NEW, UNCHECKED -> Color.RED;
                        });
    }
}
