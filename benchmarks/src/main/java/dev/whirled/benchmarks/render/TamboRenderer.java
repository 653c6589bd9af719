package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;

import dev.tamboui.layout.Constraint;
import dev.tamboui.layout.Rect;
import dev.tamboui.style.Color;
import dev.tamboui.style.Style;
import dev.tamboui.terminal.Terminal;
import dev.tamboui.text.Line;
import dev.tamboui.text.Span;
import dev.tamboui.text.Text;
import dev.tamboui.widgets.block.Block;
import dev.tamboui.widgets.block.Borders;
import dev.tamboui.widgets.paragraph.Paragraph;
import dev.tamboui.widgets.table.Cell;
import dev.tamboui.widgets.table.Row;
import dev.tamboui.widgets.table.Table;
import dev.tamboui.widgets.table.TableState;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** TamboUI: a table and a paragraph. All that never changes, styles included, is made once. */
final class TamboRenderer implements Renderer {
    private final Terminal<TamboBackend> terminal;
    private final Style highlight = Style.EMPTY.fg(Color.BLACK).bg(Color.YELLOW);
    private final List<Style> palette = IntStream.range(0, 256)
            .mapToObj(index -> Style.EMPTY.fg(Color.indexed(index)))
            .toList();
    private final List<Constraint> widths = Collections.nCopies(COLUMNS, Constraint.length(4));
    private final Block border = Block.builder().borders(Borders.ALL).build();
    private final TableState state = new TableState();

    TamboRenderer(OutputStream out) {
        terminal = new Terminal<>(new TamboBackend(out));
    }

    @Override
    public void grid(int frame) {
        List<Row> rows = new ArrayList<>(COLUMNS);
        for (int row = 0; row < COLUMNS; row++) {
            List<Cell> cells = new ArrayList<>(COLUMNS);
            for (int column = 0; column < COLUMNS; column++) {
                cells.add(Cell.from(Span.styled(
                        Scene.number(row, column), Scene.isHighlighted(frame, row, column) ? highlight : Style.EMPTY)));
            }
            rows.add(Row.from(cells));
        }
        Table table = Table.builder()
                .rows(rows)
                .widths(widths)
                .columnSpacing(1)
                .block(border)
                .build();
        terminal.draw(
                screen -> screen.renderStatefulWidget(table, new Rect(0, 0, Scene.GRID_WIDTH + 2, COLUMNS + 2), state));
    }

    @Override
    public void churn(int frame) {
        List<Line> lines = new ArrayList<>(HEIGHT);
        for (int row = 0; row < HEIGHT; row++) {
            List<Span> runs = new ArrayList<>(COLUMNS);
            for (int column = 0; column < COLUMNS; column++) {
                runs.add(Span.styled(Scene.run(frame, row, column), palette.get(Scene.color(frame, row, column))));
            }
            lines.add(Line.from(runs));
        }
        terminal.draw(screen -> screen.renderWidget(Paragraph.from(Text.from(lines)), screen.area()));
    }
}
