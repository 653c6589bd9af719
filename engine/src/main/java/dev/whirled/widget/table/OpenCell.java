package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import java.util.List;

/** A cell that is being drawn. It hands out its lines one by one, padding included, and blank ones after the last. */
final class OpenCell {
    private static final StyledText BLANK = StyledText.of();

    final Placed placed;

    private final List<StyledText> lines;
    private final int room;
    private final Insets padding;
    private final Align align;
    private final Style style;
    private int next;

    OpenCell(Placed placed, int room, Format format) {
        this.placed = placed;
        this.room = room;
        lines = format.lines(placed, room);
        padding = format.look().padding;
        align = format.align(placed);
        style = format.style(placed);
        next = -padding.top();
    }

    boolean hasMore() {
        return next < lines.size() + padding.bottom();
    }

    StyledText nextLine() {
        StyledText text = next >= 0 && next < lines.size() ? lines.get(next) : BLANK;
        next++;
        int free = Math.max(0, room - text.width());
        String before = " ".repeat(padding.left() + Aligning.offset(align, free));
        String after = " ".repeat(free - Aligning.offset(align, free) + padding.right());
        if (style.equals(Style.NONE)) {
            return StyledText.of(before, text, after);
        }
        // The background fills the cell, but an underline stays with the text.
        return Style.NONE.background(style.background()).apply(before, style.apply(text), after);
    }
}
