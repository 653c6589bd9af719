package dev.whirled.widget.table;

import dev.whirled.template.Corner;
import dev.whirled.template.Junction;
import dev.whirled.template.Side;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link TableStyle}, which never change once a style holds them. */
final class TableSettings {
    static final Insets USUAL_PADDING = Insets.of(0, 1);

    final Glyphs glyphs;
    /** The glyphs that were replaced, by {@link Corner}, {@link Junction}, {@link Separator} or {@link LineJunction}. */
    final Map<Object, StyledText> replaced = new HashMap<>();

    List<Side> sides = List.of(Side.values());
    Insets padding = USUAL_PADDING;
    StyledText margin = StyledText.of();
    Align align = Align.LEFT;
    Style headingStyle = Style.NONE;
    Style lineStyle = Style.NONE;
    Separator afterHeadings = Separator.DOUBLE;

    @Nullable
    Markdown markdown;

    @Nullable
    Align headingAlign;

    @Nullable
    Separator betweenRows;

    /** The columns that have a divider after them, if not all do. */
    @Nullable
    BitSet dividers;

    /** A junction on one kind of line. */
    record LineJunction(Junction junction, Separator separator) {}

    TableSettings(Glyphs glyphs) {
        this.glyphs = glyphs;
    }

    boolean has(Side side) {
        return sides.contains(side) && !(markdown != null && (side == Side.TOP || side == Side.BOTTOM));
    }

    boolean hasDividerBefore(int column) {
        return dividers == null || markdown != null || dividers.get(column - 1);
    }

    /** Returns the columns between the text of a column and that of the one before. */
    int gapBefore(int column) {
        return padding.right() + (hasDividerBefore(column) ? verticalWidth() : 0) + padding.left();
    }

    /** Returns the columns before the first cell's text and after the last one's. */
    int frame() {
        int edges = (has(Side.LEFT) ? 1 : 0) + (has(Side.RIGHT) ? 1 : 0);
        return padding.left() + padding.right() + edges * verticalWidth();
    }

    CharSequence horizontal(@Nullable Separator separator) {
        StyledText own = separator == null ? null : replaced.get(separator);
        return own != null ? own : glyphs.horizontal(separator);
    }

    CharSequence junction(@Nullable Separator separator, boolean edge, Glyphs.Arms arms) {
        StyledText own = replaced.isEmpty() ? null : replacement(separator, arms);
        return own == null ? glyphs.junction(separator, edge, arms) : own.isEmpty() ? horizontal(separator) : own;
    }

    TableSettings copy() {
        TableSettings copy = new TableSettings(glyphs);
        copy.replaced.putAll(replaced);
        copy.markdown = markdown;
        copy.sides = sides;
        copy.padding = padding;
        copy.margin = margin;
        copy.align = align;
        copy.headingStyle = headingStyle;
        copy.lineStyle = lineStyle;
        copy.afterHeadings = afterHeadings;
        copy.headingAlign = headingAlign;
        copy.betweenRows = betweenRows;
        copy.dividers = dividers;
        return copy;
    }

    private int verticalWidth() {
        return glyphs.vertical(false).isEmpty() ? 0 : 1;
    }

    private @Nullable StyledText replacement(@Nullable Separator separator, Glyphs.Arms arms) {
        boolean through = arms.left() && arms.right();
        if (!through && arms.up() != arms.down()) {
            return replaced.get(
                    arms.down()
                            ? (arms.right() ? Corner.TOP_LEFT : Corner.TOP_RIGHT)
                            : (arms.right() ? Corner.BOTTOM_LEFT : Corner.BOTTOM_RIGHT));
        }
        Junction junction = !through
                ? (arms.right() ? Junction.LEFT : Junction.RIGHT)
                : !arms.up() ? Junction.TOP : arms.down() ? Junction.CROSS : Junction.BOTTOM;
        StyledText onThisLine = separator == null ? null : replaced.get(new LineJunction(junction, separator));
        return onThisLine != null ? onThisLine : replaced.get(junction);
    }
}
