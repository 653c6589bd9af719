package dev.whirled.widget.table;

import dev.whirled.template.Side;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Trimming;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws one line of a table. A line of a row is drawn as a rule that every cell reaches through. */
final class LinePainter {
    private final TableStyle.Look look;
    private final ColumnWidths widths;
    private final StyledText edge;
    private final StyledText inner;

    /**
     * A rule, of which a null separator is the top or the bottom one. {@code up} and {@code down} tell whether a
     * vertical meets it before a column, column 0 being the left edge and the one after the last the right edge.
     */
    record Rule(@Nullable Separator separator, IntPredicate up, IntPredicate down) {}

    LinePainter(TableStyle.Look look, ColumnWidths widths) {
        this.look = look;
        this.widths = widths;
        edge = look.lineStyle.apply(look.glyphs.vertical(true));
        inner = look.lineStyle.apply(look.glyphs.vertical(false));
    }

    StyledText row(List<OpenCell> cells) {
        return rule(new Rule(null, column -> true, column -> true), cells, column -> true);
    }

    /** Draws a rule that stops at the cells that reach {@code through} it, and shows their next lines instead. */
    StyledText rule(Rule rule, List<OpenCell> cells, IntPredicate through) {
        List<StyledText> parts = new ArrayList<>();
        parts.add(look.margin);
        int column = 0;
        while (column < widths.count()) {
            if (column > 0 || look.has(Side.LEFT)) {
                parts.add(boundary(rule, column, through));
            }
            if (through.test(column)) {
                parts.add(cells.get(column).nextLine());
                column += cells.get(column).placed.columns;
            } else {
                parts.add(horizontal(rule).repeat(look.padding.left() + widths.of(column) + look.padding.right()));
                column++;
            }
        }
        if (look.has(Side.RIGHT)) {
            parts.add(boundary(rule, column, through));
        }
        return Trimming.withoutPlainSpacesAtEnd(StyledText.join("", parts));
    }

    private StyledText boundary(Rule rule, int column, IntPredicate through) {
        boolean isEdge = column == 0 || column == widths.count();
        boolean left = column > 0 && !through.test(column - 1);
        boolean right = column < widths.count() && !through.test(column);
        if (inner.isEmpty() || (!left && !right)) {
            return isEdge ? edge : inner;
        }
        boolean wall = !isEdge && left != right;
        Glyphs.Arms arms = new Glyphs.Arms(wall || rule.up.test(column), wall || rule.down.test(column), left, right);
        return arms.up() || arms.down()
                ? look.lineStyle.apply(look.glyphs.junction(rule.separator, isEdge, arms))
                : horizontal(rule);
    }

    private StyledText horizontal(Rule rule) {
        return look.lineStyle.apply(look.glyphs.horizontal(rule.separator));
    }
}
