package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;

import dev.tamboui.layout.Constraint;
import dev.tamboui.layout.Layout;
import dev.tamboui.layout.Rect;
import dev.tamboui.style.Color;
import dev.tamboui.style.Overflow;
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
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** TamboUI: tables and paragraphs. All that never changes, styles, borders and layouts included, is made once. */
final class TamboRenderer extends LayoutRenderer {
    private final Terminal<TamboBackend> terminal;
    private final Style highlight = Style.EMPTY.fg(Color.BLACK).bg(Color.YELLOW);
    private final List<Style> palette = IntStream.range(0, 256)
            .mapToObj(index -> Style.EMPTY.fg(Color.indexed(index)))
            .toList();
    private final List<Constraint> widths = Collections.nCopies(COLUMNS, Constraint.length(4));
    private final Block border = Block.builder().borders(Borders.ALL).build();
    private final Style green = Style.EMPTY.fg(Color.GREEN);
    private final Style bold = Style.EMPTY.bold();
    private final List<Constraint> wideColumns =
            Collections.nCopies(Texts.TABLE_COLUMNS, Constraint.length(Texts.COLUMN_WIDTH));
    private final List<Constraint> paneColumns = wideColumns.subList(0, Scene.PANE_COLUMNS);
    private final Block services =
            Block.builder().borders(Borders.ALL).title("Services").build();
    private final Block load =
            Block.builder().borders(Borders.ALL).title("Load").build();
    private final Block log = Block.builder().borders(Borders.ALL).title("Log").build();
    private final Paragraph help = Paragraph.from(Texts.HELP);
    private final Layout bands =
            Layout.vertical().constraints(Constraint.length(1), Constraint.fill(), Constraint.length(1));
    private final Layout sides = Layout.horizontal().constraints(Constraint.percentage(30), Constraint.fill());
    private final Layout halves = Layout.vertical().constraints(Constraint.fill(), Constraint.fill());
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

    @Override
    void log(IntFunction<String> lines) {
        terminal.draw(screen -> screen.renderWidget(logPane(Texts.ROWS, lines, border), screen.area()));
    }

    @Override
    void wrap(int frame) {
        List<Line> lines = new ArrayList<>(Texts.PARAGRAPHS);
        for (int i = 0; i < Texts.PARAGRAPHS; i++) {
            lines.add(Line.from(Texts.paragraph(frame, i)));
        }
        Paragraph wrapped = Paragraph.builder()
                .text(Text.from(lines))
                .overflow(Overflow.WRAP_WORD)
                .build();
        terminal.draw(screen -> screen.renderWidget(wrapped, screen.area()));
    }

    @Override
    void table(int frame) {
        terminal.draw(screen ->
                screen.renderStatefulWidget(table(frame, Texts.ROWS, wideColumns, border), screen.area(), state));
    }

    @Override
    void dashboard(int frame) {
        List<Line> items = new ArrayList<>(Texts.ROWS - 2);
        for (int row = 0; row < Texts.ROWS - 2; row++) {
            items.add(Line.styled(Texts.item(row), row == frame % (Texts.ROWS - 2) ? highlight : Style.EMPTY));
        }
        terminal.draw(screen -> {
            List<Rect> down = bands.split(screen.area());
            List<Rect> across = sides.split(down.get(1));
            List<Rect> main = halves.split(across.get(1));
            screen.renderWidget(Paragraph.from(Line.styled(Texts.logLine(frame / 10, 0), bold)), down.get(0));
            screen.renderWidget(
                    Paragraph.builder().text(Text.from(items)).block(services).build(), across.get(0));
            screen.renderStatefulWidget(table(frame, Scene.PANE_ROWS, paneColumns, load), main.get(0), state);
            screen.renderWidget(logPane(Scene.PANE_ROWS, row -> Texts.logLine(frame, row), log), main.get(1));
            screen.renderWidget(help, down.get(2));
        });
    }

    private Paragraph logPane(int rows, IntFunction<String> texts, Block block) {
        List<Line> lines = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            lines.add(Line.from(Span.styled(Texts.TAG, green), Span.raw(" "), Span.raw(texts.apply(row))));
        }
        return Paragraph.builder().text(Text.from(lines)).block(block).build();
    }

    private static Table table(int frame, int count, List<Constraint> columns, Block block) {
        List<Row> rows = new ArrayList<>(count);
        for (int row = 0; row < count; row++) {
            List<Cell> cells = new ArrayList<>(columns.size());
            for (int column = 0; column < columns.size(); column++) {
                cells.add(Cell.from(Span.raw(Texts.cell(frame, row, column))));
            }
            rows.add(Row.from(cells));
        }
        return Table.builder()
                .rows(rows)
                .widths(columns)
                .columnSpacing(1)
                .block(block)
                .build();
    }
}
