package dev.whirled.template;

import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;

/**
 * A reusable part of a screen, made of elements. It can be a child of any container, or be printed alone.
 *
 * <pre>{@code
 * record Badge(String label) implements Component {
 *     public Element compose(int availableWidth) {
 *         return box(label).border(BorderStyle.SOFT);
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Component extends Printable {
    /** Returns the elements to draw, given the columns that the parent has free. It is called each time the
     * component is laid out, and again with fewer columns if it left its siblings no room. */
    Element compose(int availableWidth);

    @Override
    default StyledText toText(int availableWidth) {
        return compose(availableWidth).toText(availableWidth);
    }
}
