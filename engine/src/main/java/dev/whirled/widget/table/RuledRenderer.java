package dev.whirled.widget.table;

import dev.whirled.template.Side;
import dev.whirled.text.Style;
import dev.whirled.text.internal.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws rows between rules, keeping only the last row. A rule waits for the row below it, which decides its junctions. */
final class RuledRenderer implements TableRenderer {
    private static final OpenCell[] NO_ROW = {};

    private final Format format;
    private final ColumnWidths widths;
    private final LinePainter painter;
    private final List<Separator> waiting = new ArrayList<>();
    private OpenCell[] above = NO_ROW;
    /** The row above that one, whose objects are used again. */
    private OpenCell[] spare = NO_ROW;

    private Style aboveFill = Style.NONE;
    private boolean started;

    RuledRenderer(Format format, ColumnWidths widths, TextBlock block) {
        this.format = format;
        this.widths = widths;
        painter = new LinePainter(format, widths, block);
    }

    @Override
    public void add(Entry entry) {
        if (entry instanceof Entry.Rule rule) {
            waiting.add(rule.separator());
            return;
        }
        boolean title = entry instanceof Entry.Title;
        Separator automatic = title ? Separator.LIGHT : format.look.betweenRows;
        if (waiting.isEmpty() && above.length > 0 && automatic != null) {
            waiting.add(automatic);
        }
        PlacedCell[] row = entry.cells(widths.count());
        Style style = format.rowStyle(entry, row[0]);
        OpenCell[] cells = open(row, style);
        drawRules(cells);
        spare = above;
        above = cells;
        aboveFill = OpenCell.fillOf(style, style);
        painter.row(cells, aboveFill);
        for (OpenCell cell : cells) {
            while (cell.hasMore() && cell.placed.lastRow <= entry.index()) {
                painter.row(cells, aboveFill);
            }
        }
        if (row[0].role != PlacedCell.Role.BODY) {
            waiting.add(title ? Separator.LIGHT : format.look.afterHeadings);
        }
    }

    @Override
    public void finish() {
        boolean closed = format.look.has(Side.BOTTOM);
        if (closed && waiting.size() == 1 && above.length > 0 && above[0].placed.role != PlacedCell.Role.BODY) {
            waiting.clear(); // Nothing came after a heading or title, so the bottom rule is the one under it.
        }
        boolean afterRow = waiting.isEmpty();
        drawRules(NO_ROW);
        if (closed) {
            drawRule(null, verticals(afterRow ? above : NO_ROW), column -> false, column -> false);
        }
    }

    private OpenCell[] open(PlacedCell[] row, Style style) {
        OpenCell[] cells = spare.length > 0 ? spare : new OpenCell[row.length];
        for (int column = 0; column < row.length; column++) {
            PlacedCell placed = row[column];
            if (column > placed.column) {
                cells[column] = cells[column - 1];
            } else if (above.length > 0 && above[column].placed == placed) {
                cells[column] = above[column];
            } else if (cells[column] != null && cells[column].placed.columns == 1 && cells[column] != above[column]) {
                cells[column].reopen(placed, widths.room(placed), format, style);
            } else {
                cells[column] = new OpenCell(placed, widths.room(placed), format, style);
            }
        }
        return cells;
    }

    /** Draws all that lies between the last row and the next one, which is empty at the end of the table. */
    private void drawRules(OpenCell[] below) {
        for (int column = 0; column < above.length; column++) {
            while (above[column].hasMore() && !goesOn(column, below)) {
                painter.row(above, aboveFill); // A row span that ends early still shows its text.
            }
        }
        if (!started && format.look.has(Side.TOP)) {
            drawRule(null, column -> false, verticals(waiting.isEmpty() ? below : NO_ROW), column -> false);
        }
        started = true;
        for (int i = 0; i < waiting.size(); i++) {
            drawRule(
                    waiting.get(i),
                    verticals(i == 0 ? above : NO_ROW),
                    verticals(i == waiting.size() - 1 ? below : NO_ROW),
                    column -> goesOn(column, below));
        }
        waiting.clear();
    }

    private boolean goesOn(int column, OpenCell[] below) {
        return above.length > 0 && below.length > 0 && above[column] == below[column];
    }

    private void drawRule(@Nullable Separator separator, IntPredicate up, IntPredicate down, IntPredicate through) {
        painter.rule(new LinePainter.Rule(separator, up, down), above, through);
    }

    /** Tells where a row has verticals. With no row there are only the edges. */
    private IntPredicate verticals(OpenCell[] row) {
        return column -> column == 0 || column == widths.count() || (row.length > 0 && row[column - 1] != row[column]);
    }
}
