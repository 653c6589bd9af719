package dev.whirled.cli.internal.watch.view;

import static dev.whirled.diagram.Diagrams.listing;

import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.SourceFile;
import dev.whirled.diagram.SourceListing;
import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import java.util.List;

/** The listing of one file. Where its longest line does not fit, all are indented half as far. */
final class SourcePanel {
    private final List<String> narrowLines;
    private final SourceListing asWritten;
    private final SourceListing narrow;
    private final int longest;
    private final int margin;

    SourcePanel(SourceFile file) {
        List<String> lines = file.lines().stream()
                .map(line -> line.substring(0, indent(line)).replace("\t", "    ") + line.strip())
                .toList();
        narrowLines =
                lines.stream().map(line -> line.substring(indent(line) / 2)).toList();
        asWritten = listing(lines).java();
        narrow = listing(narrowLines).java();
        longest = lines.stream()
                .mapToInt(line -> StyledText.of(line).width())
                .max()
                .orElse(0);
        margin = String.valueOf(lines.size()).length() + 3;
    }

    List<StyledText> draw(int line, Event event, int width, int height) {
        SourceListing listing = (margin + longest <= width ? asWritten : narrow).copy();
        if (!(event instanceof Event.Exit)) {
            listing.current(line);
        }
        if (!(event instanceof Event.Line)) {
            listing.mark(line, event instanceof Event.Throw ? Color.RED : Color.GREEN);
        }
        return Looks.rows(listing, width, height);
    }

    /** Returns a line's text if it does not fit, and else nothing. */
    String lineIfCut(int line, int width) {
        String text = line >= 1 && line <= narrowLines.size() ? narrowLines.get(line - 1) : "";
        return margin + StyledText.of(text).width() > width ? text.strip() : "";
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
