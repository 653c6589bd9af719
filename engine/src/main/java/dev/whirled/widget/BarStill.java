package dev.whirled.widget;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;

/** A progress bar at one moment, to be drawn in any width. */
record BarStill(BarFormat format, BarFormat.Parts parts) implements Component {
    @Override
    public Element compose(int availableWidth) {
        return Elements.text(toText(availableWidth));
    }

    @Override
    public StyledText toText(int availableWidth) {
        return format.line(parts, Math.max(0, Math.min(availableWidth, Checks.MAX_SIZE)));
    }
}
