package dev.whirled.widget.table;

import dev.whirled.text.Attribute;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import dev.whirled.text.internal.TextBlock;
import org.jspecify.annotations.Nullable;

/** A cell that is being drawn. It draws its lines one by one, padding included, and blank ones after the last. */
final class OpenCell {
    PlacedCell placed;

    private StyledText text = TableCell.EMPTY.text;
    /** Null if the text is the only line. */
    private @Nullable TextBlock lines;

    private Style style = Style.NONE;
    private Style fill = Style.NONE;
    private int next;
    private int end;

    OpenCell(PlacedCell placed, int room, Format format, Style rowStyle) {
        this.placed = placed;
        reopen(placed, room, format, rowStyle);
    }

    /** Starts on another cell. */
    void reopen(PlacedCell placed, int room, Format format, Style rowStyle) {
        this.placed = placed;
        text = format.fitted(placed, room);
        lines = format.lines(placed, text, room);
        Style own = rowStyle.layer(placed.cell.style);
        style = format.style(placed).layer(own);
        fill = fillOf(style, own);
        next = -format.look.padding.top();
        end = (lines == null ? 1 : lines.height()) + format.look.padding.bottom();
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
        int line = next++;
        boolean blank = line < 0 || line >= end - padding.bottom();
        int width = blank ? 0 : lines == null ? text.width() : lines.width(line);
        int free = Math.max(0, room - width);
        int before = Aligning.offset(format.align(placed), free);
        block.addSpaces(padding.left() + before, fill);
        if (!blank && lines == null) {
            block.add(text, style);
        } else if (!blank && lines != null && lines.firstPiece(line) < lines.firstPiece(line + 1)) {
            int piece = lines.firstPiece(line);
            block.add(lines.text(piece), lines.from(piece), lines.to(piece), width, style);
        }
        block.addSpaces(free - before + padding.right(), fill);
    }
}
