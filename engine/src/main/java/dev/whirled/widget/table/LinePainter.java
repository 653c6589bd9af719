package dev.whirled.widget.table;

import dev.whirled.template.Side;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.TextBlock;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws the lines of a table, one at a time, into a block. */
final class LinePainter {
    private final Format format;
    private final TableSettings look;
    private final ColumnWidths widths;
    private final TextBlock block;
    private final StyledText edge;
    private final StyledText inner;
    private final boolean hasLeft;
    private final boolean hasRight;

    /**
     * A rule, of which a null separator is the top or the bottom one. {@code up} and {@code down} tell whether a
     * vertical meets it before a column, column 0 being the left edge and the one after the last the right edge.
     */
    record Rule(@Nullable Separator separator, IntPredicate up, IntPredicate down) {}

    LinePainter(Format format, ColumnWidths widths, TextBlock block) {
        this.format = format;
        this.widths = widths;
        this.block = block;
        look = format.look;
        edge = look.lineStyle.apply(look.glyphs.vertical(true));
        inner = look.lineStyle.apply(look.glyphs.vertical(false));
        hasLeft = look.has(Side.LEFT);
        hasRight = look.has(Side.RIGHT);
    }

    /** Draws the next line of each cell. The row's {@code fill} lies under the dividers between them. */
    void row(OpenCell[] cells, Style fill) {
        block.add(look.margin, Style.NONE);
        if (hasLeft) {
            block.add(edge, Style.NONE);
        }
        for (int column = 0; column < cells.length; column += cells[column].placed.columns) {
            if (column > 0 && look.hasDividerBefore(column)) {
                block.add(inner, fill);
            }
            cells[column].drawLine(block, widths.room(cells[column].placed), format);
        }
        if (hasRight) {
            block.add(edge, Style.NONE);
        }
        block.endTrimmedLine();
    }

    /** Draws a rule that stops at the cells that reach {@code through} it, and shows their next lines instead. */
    void rule(Rule rule, OpenCell[] cells, IntPredicate through) {
        StyledText horizontal = look.lineStyle.apply(look.horizontal(rule.separator));
        StyledText run = horizontal;
        block.add(look.margin, Style.NONE);
        int column = 0;
        while (column < widths.count()) {
            if (column == 0 ? hasLeft : look.hasDividerBefore(column)) {
                block.add(boundary(rule, column, through, horizontal), Style.NONE);
            }
            if (through.test(column)) {
                cells[column].drawLine(block, widths.room(cells[column].placed), format);
                column += cells[column].placed.columns;
            } else {
                int count = look.padding.left() + widths.of(column++) + look.padding.right();
                run = run.length() >= count * horizontal.length() ? run : horizontal.repeat(count);
                block.add(run, 0, count * horizontal.length(), count, Style.NONE);
            }
        }
        if (hasRight) {
            block.add(boundary(rule, column, through, horizontal), Style.NONE);
        }
        block.endTrimmedLine();
    }

    private StyledText boundary(Rule rule, int column, IntPredicate through, StyledText horizontal) {
        boolean isEdge = column == 0 || column == widths.count();
        boolean left = column > 0 && !through.test(column - 1);
        boolean right = column < widths.count() && !through.test(column);
        if (inner.isEmpty() || (!left && !right)) {
            return isEdge ? edge : inner;
        }
        boolean wall = !isEdge && left != right;
        Glyphs.Arms arms = new Glyphs.Arms(wall || rule.up.test(column), wall || rule.down.test(column), left, right);
        return arms.up() || arms.down()
                ? look.lineStyle.apply(look.junction(rule.separator, isEdge, arms))
                : horizontal;
    }
}
