package dev.whirled.widget;

import static dev.whirled.template.Elements.text;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Length;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.text.Align;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.text.Wrapping;
import dev.whirled.widget.internal.FittingCopies;

/**
 * What a panel shows, with the settings that shape it.
 *
 * @param shown a text or a widget
 * @param wrapping where a text's lines are broken
 * @param align where they stand
 * @param around the columns of the border and padding
 */
record PanelContent(Printable shown, Wrapping wrapping, Align align, int around) {
    /** Returns the child for a panel whose width, at least {@code least}, is fixed if that is positive, or else claimed. */
    Object child(int fixed, SizeRequest claim, int least, int availableWidth) {
        if (shown instanceof StyledText text) {
            return wrapped(text, fixed, claim, least, availableWidth);
        } else if (shown instanceof Component component) {
            return FittingCopies.ofComponent(component);
        }
        return shown instanceof Element && !(shown instanceof Template)
                ? shown
                : (Component) room -> text(shown.toText(room));
    }

    private Element wrapped(StyledText text, int fixed, SizeRequest claim, int least, int availableWidth) {
        // A text drops one final line break, and a panel does not.
        StyledText lines = text.toString().endsWith("\n") ? StyledText.of(text, "\n") : text;
        Text wrapped = text(lines).wrap(wrapping).align(align);
        if (claim.isFlexible()) {
            return wrapped.width(Length.grow());
        }
        int natural = text.width();
        // Two columns hold any character, so a narrow terminal loses none.
        int wanted = fixed > 0 ? fixed : around + Math.min(natural, Math.max(2, availableWidth - around));
        int room = claim.limit(Math.max(wanted, least)) - around;
        if (room < Math.min(1, natural)) {
            throw new IllegalArgumentException("A panel " + (fixed > 0 ? fixed : room + around)
                    + " wide has no room for text inside its border and padding: make it at least "
                    + (around + Math.min(1, natural)) + " wide");
        }
        wrapped.width(room);
        return fixed > 0 ? wrapped : Adapting.of(wrapped, Math.min(room, 2), room < natural);
    }
}
