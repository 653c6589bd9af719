package dev.whirled.widget.table;

import dev.whirled.text.Attribute;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import dev.whirled.text.internal.TextAccess;
import dev.whirled.text.internal.TextBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell that is being drawn. It draws its lines one by one, padding included, and blank ones after the last. */
final class OpenCell {
    final Placed placed;

    private final StyledText text;
    /** Null if the text is the only line. */
    private final @Nullable List<StyledText> lines;

    private final Style style;
    private final Style fill;
    private int next;
    private final int end;

    OpenCell(Placed placed, int room, Format format, Style rowStyle) {
        this.placed = placed;
        text = format.fitted(placed, room);
        lines = TextAccess.isOneLine(text) ? null : text.lines();
        Style own = rowStyle.layer(placed.cell.style);
        style = format.style(placed).layer(own);
        fill = fillOf(style, own);
        next = -format.look.padding.top();
        end = (lines == null ? 1 : lines.size()) + format.look.padding.bottom();
    }

    /**
     * Returns the style of the room around a text. A background fills it, as does the inverse video of a row or cell,
     * but an underline or a link stays with the text.
     */
    static Style fillOf(Style style, Style ofRowOrCell) {
        if (style.equals(Style.NONE)) {
            return style;
        }
        Style fill = Style.NONE.background(style.background());
        return ofRowOrCell.has(Attribute.INVERSE) ? fill.color(style.color()).with(Attribute.INVERSE) : fill;
    }

    boolean hasMore() {
        return next < end;
    }

    void drawLine(TextBlock block, int room, Format format) {
        Insets padding = format.look.padding;
        StyledText line = next < 0 || next >= end - padding.bottom()
                ? TableCell.EMPTY.text
                : lines == null ? text : lines.get(next);
        next++;
        int free = Math.max(0, room - line.width());
        int before = Aligning.offset(format.align(placed), free);
        block.addSpaces(padding.left() + before, fill);
        block.add(line, style);
        block.addSpaces(free - before + padding.right(), fill);
    }
}
