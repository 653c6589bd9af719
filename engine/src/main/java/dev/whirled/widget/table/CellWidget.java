package dev.whirled.widget.table;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.widget.internal.FittingCopies;
import dev.whirled.widget.internal.Values;
import java.util.regex.Pattern;

/** A widget in a cell. It asks for the width that it has in the usual room, and is laid out again in another. */
final class CellWidget {
    private static final String STROKE = "[\u2500-\u259f\u2800-\u28ff]";
    /** A line that starts or ends as those of borders and graphs do. Amid words, such a glyph is only text. */
    private static final Pattern DRAWN_LINE =
            Pattern.compile("(?m)^ *+(?:" + STROKE + "|\\+-)|(?:" + STROKE + "|-\\+) *+$");

    final StyledText usual;

    private final Printable widget;
    /** What it drew when it was added, which tells whether a part that could not be copied has changed. */
    private final StyledText first;

    private final boolean drawing;

    @SuppressWarnings("ReferenceEquality") // What cannot be copied comes back itself.
    CellWidget(Printable given) {
        usual = Values.text(given);
        widget = FittingCopies.of(given);
        first = widget == given || widget instanceof Table ? usual : Values.text(widget);
        drawing = widget instanceof Table
                || (widget instanceof Element element && ElementAccess.get().hasTitleFont(element))
                || (usual.toString().contains("\n")
                        && DRAWN_LINE.matcher(usual.toString()).find());
    }

    /** Returns what the widget draws in some room. What cannot adapt to it is wider. */
    StyledText at(int room) {
        if ((room >= usual.width() && room <= Values.USUAL_WIDTH) || hasChanged()) {
            return usual;
        }
        int width = Math.max(1, room);
        StyledText drawn = widget.toText(width);
        if (drawn.width() <= width || widget instanceof Table || !isDrawing()) {
            return drawn;
        } else if (widget instanceof Component component) {
            return ElementAccess.textAt(component.compose(width), width);
        }
        return widget instanceof Element element ? ElementAccess.textAt(element, width) : drawn;
    }

    /** Returns the least width at which a drawing loses nothing, or 0 for what can be wrapped as text. */
    int least() {
        return !isDrawing() ? 0 : (hasChanged() ? usual : widget.toText(1)).width();
    }

    /** Tells whether wrapping would shred it. */
    boolean isDrawing() {
        return drawing;
    }

    /** A cell shows a widget as it was when it was added, so one may be changed and added again. */
    private boolean hasChanged() {
        return !(widget instanceof Table) && !Values.text(widget).equals(first);
    }
}
