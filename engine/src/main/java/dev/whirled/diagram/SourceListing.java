package dev.whirled.diagram;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.source.ListingModel;
import dev.whirled.text.Color;
import dev.whirled.text.internal.Checks;

/**
 * Numbered lines of source code, with a current line that stays in view.
 *
 * <pre>{@code
 * listing(Files.readString(path)).java().current(12).note(12, "i = 3")
 * }</pre>
 *
 * @since 0.3.0
 */
public final class SourceListing extends Diagram {
    private final ListingModel model;

    SourceListing(ListingModel model) {
        this.model = model;
    }

    /** Highlights a line and keeps it in view. A number that the listing lacks highlights nothing. */
    public SourceListing current(int line) {
        model.current = line;
        return this;
    }

    /** Highlights a line in a colour. Marks are kept in view where there is no current line. */
    public SourceListing mark(int line, Color color) {
        model.marks.mark(line, color);
        return this;
    }

    /** Writes a note after a line. */
    public SourceListing note(int line, CharSequence note) {
        model.notes.put(line, Labels.line(note));
        return this;
    }

    /** Sets the number of the first line; by default 1. */
    public SourceListing firstLine(int number) {
        model.firstLine = Checks.requireSize(0, number, "The number of the first line");
        return this;
    }

    /** Colours the keywords, literals and comments of Java, in place of any styles that the text has. */
    public SourceListing java() {
        model.colorAsJava();
        return this;
    }

    @Override
    public SourceListing copy() {
        return new SourceListing(model.copy());
    }

    @Override
    Picture draw(Room room) {
        return model.draw(room);
    }
}
