package dev.whirled.widget.table;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.widget.internal.Values;
import java.util.regex.Pattern;

/** A widget in a cell. It asks for the width that it has in the usual room, and is laid out again in another. */
final class CellWidget {
    /** Borders, bars and graphs, which wrapping would shred. */
    private static final Pattern DRAWING = Pattern.compile("[\u2500-\u259f\u2800-\u28ff]|\\+-|-\\+");

    final StyledText usual;

    private final Printable widget;

    CellWidget(Printable widget) {
        usual = Values.text(widget);
        this.widget = widget instanceof Table table ? table.copy().shrinkToFit() : widget;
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

    boolean isDrawing() {
        return widget instanceof Table || DRAWING.matcher(usual.toString()).find();
    }

    /** A cell shows a widget as it was when it was added, so one may be changed and added again. */
    private boolean hasChanged() {
        return !(widget instanceof Table) && !Values.text(widget).equals(usual);
    }
}
