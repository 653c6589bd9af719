package dev.whirled.widget.table;

import dev.whirled.template.Side;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns entries into lines as they come, keeping only the last row. A rule waits for the row below it, which decides
 * its junctions.
 */
final class Renderer {
    private final Format format;
    private final ColumnWidths widths;
    private final LinePainter painter;
    private final Consumer<StyledText> out;
    private final List<Separator> waiting = new ArrayList<>();
    private List<OpenCell> above = List.of();
    private boolean started;

    Renderer(Format format, ColumnWidths widths, Consumer<StyledText> out) {
        this.format = format;
        this.widths = widths;
        this.out = out;
        painter = new LinePainter(format.look(), widths);
    }

    void add(Entry entry) {
        if (entry instanceof Entry.Rule rule) {
            waiting.add(rule.separator());
            return;
        }
        boolean title = entry instanceof Entry.Title;
        Separator automatic = title ? Separator.LIGHT : format.look().betweenRows;
        if (waiting.isEmpty() && !above.isEmpty() && automatic != null) {
            waiting.add(automatic);
        }
        List<OpenCell> cells = open(entry.cells(widths.count()));
        drawRules(cells);
        long index = entry instanceof Entry.Row row ? row.index() : 0;
        out.accept(painter.row(cells));
        drain(cells, cell -> cell.placed.lastRow <= index);
        above = cells;
        if (cells.get(0).placed.role != Placed.Role.BODY) {
            waiting.add(title ? Separator.LIGHT : Separator.DOUBLE);
        }
    }

    void finish() {
        boolean afterRow = waiting.isEmpty();
        drawRules(List.of());
        if (format.look().has(Side.BOTTOM)) {
            drawRule(null, verticals(afterRow ? above : List.of()), column -> false, column -> false);
        }
    }

    private List<OpenCell> open(List<Placed> row) {
        List<OpenCell> cells = new ArrayList<>(row.size());
        for (int column = 0; column < row.size(); column++) {
            Placed placed = row.get(column);
            if (column > placed.column) {
                cells.add(cells.get(column - 1));
            } else if (!above.isEmpty() && above.get(column).placed == placed) {
                cells.add(above.get(column));
            } else {
                cells.add(new OpenCell(placed, widths.room(placed), format));
            }
        }
        return cells;
    }

    /** Draws all that lies between the last row and the next one, which is empty at the end of the table. */
    private void drawRules(List<OpenCell> below) {
        IntPredicate through = column -> !above.isEmpty() && !below.isEmpty() && above.get(column) == below.get(column);
        drain(above, cell -> !through.test(cell.placed.column)); // A row span that ends early still shows its text.
        if (!started && format.look().has(Side.TOP)) {
            drawRule(null, column -> false, verticals(waiting.isEmpty() ? below : List.of()), through);
        }
        started = true;
        for (int i = 0; i < waiting.size(); i++) {
            drawRule(
                    waiting.get(i),
                    verticals(i == 0 ? above : List.of()),
                    verticals(i == waiting.size() - 1 ? below : List.of()),
                    through);
        }
        waiting.clear();
    }

    private void drawRule(@Nullable Separator separator, IntPredicate up, IntPredicate down, IntPredicate through) {
        out.accept(painter.rule(new LinePainter.Rule(separator, up, down), above, through));
    }

    /** Tells where a row has verticals. With no row there are only the edges. */
    private IntPredicate verticals(List<OpenCell> row) {
        return column ->
                column == 0 || column == widths.count() || (!row.isEmpty() && row.get(column - 1) != row.get(column));
    }

    private void drain(List<OpenCell> cells, Predicate<OpenCell> ending) {
        while (cells.stream().anyMatch(cell -> cell.hasMore() && ending.test(cell))) {
            out.accept(painter.row(cells));
        }
    }
}
