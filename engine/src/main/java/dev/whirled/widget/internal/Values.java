package dev.whirled.widget.internal;

import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Turns whatever a user puts in a cell into text. */
public final class Values {
    /** The room that a widget is given where none is known, as in a cell whose column has no width yet. */
    public static final int USUAL_WIDTH = 80;

    private Values() {}

    /** Null is empty, a widget is what it draws, and anything else is its string. */
    public static StyledText text(@Nullable Object value) {
        if (value instanceof String string) {
            return StyledText.of(string); // Asked first, since asking a string for an interface that it lacks is slow.
        } else if (value instanceof Printable printable) {
            return printable.toText(USUAL_WIDTH);
        }
        return StyledText.of(value == null ? "" : value.toString());
    }
}
