package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;
import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Display;
import dev.whirled.template.Elements;
import dev.whirled.template.Flow;
import dev.whirled.template.Length;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.widget.table.Column;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableStyle;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Whirled: elements and tables, built anew for each frame. Styles are made once. */
final class WhirledRenderer extends LayoutRenderer {
    private static final Style GREEN = Style.NONE.color(Color.GREEN);
    private static final Column COLUMN = Column.AUTO.width(Texts.COLUMN_WIDTH);
    private static final TableStyle UNRULED =
            TableStyle.LIGHT.borderSides().dividersAfter().padding(new Insets(0, 1, 0, 0));

    private final Display display;

    WhirledRenderer(OutputStream out) {
        display = new Display(out, Scene.WIDTH, HEIGHT, ColorDepth.TRUE_COLOR);
    }

    @Override
    public void grid(int frame) {
        List<Text> cells = new ArrayList<>(COLUMNS * COLUMNS);
        for (int row = 0; row < COLUMNS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                Text cell = text(Scene.number(row, column));
                cells.add(
                        Scene.isHighlighted(frame, row, column)
                                ? cell.color(Color.BLACK).background(Color.YELLOW)
                                : cell);
            }
        }
        display.draw(Template.of(Elements.grid(COLUMNS, cells)
                .padding(new Insets(0, 1, 0, 0))
                .border(Side.values())
                .borderStyle(BorderStyle.LIGHT)));
    }

    @Override
    public void churn(int frame) {
        List<Text> runs = new ArrayList<>(HEIGHT * COLUMNS);
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                runs.add(text(Scene.run(frame, row, column)).color(Color.indexed(Scene.color(frame, row, column))));
            }
        }
        display.draw(Template.of(Elements.grid(COLUMNS, runs)));
    }

    @Override
    void log(IntFunction<String> lines) {
        display.draw(Template.of(pane(logLines(Texts.ROWS, lines))));
    }

    @Override
    void wrap(int frame) {
        List<Text> paragraphs = new ArrayList<>(Texts.PARAGRAPHS);
        for (int i = 0; i < Texts.PARAGRAPHS; i++) {
            paragraphs.add(text(Texts.paragraph(frame, i)).wrap());
        }
        display.draw(Template.of(paragraphs).flow(Flow.T2B));
    }

    @Override
    void table(int frame) {
        display.draw(Template.of(pane(table(frame, Texts.ROWS, Texts.TABLE_COLUMNS))));
    }

    @Override
    void dashboard(int frame) {
        List<Text> items = new ArrayList<>(Texts.ROWS - 2);
        for (int row = 0; row < Texts.ROWS - 2; row++) {
            Text item = text(Texts.item(row));
            items.add(row == frame % (Texts.ROWS - 2) ? item.color(Color.BLACK).background(Color.YELLOW) : item);
        }
        Box sidebar = pane(items).title(TitleSlot.TOP_LEFT, "Services").width(Length.percent(30));
        Box load = pane(table(frame, Scene.PANE_ROWS, Scene.PANE_COLUMNS)).title(TitleSlot.TOP_LEFT, "Load");
        Box log = pane(logLines(Scene.PANE_ROWS, row -> Texts.logLine(frame, row)))
                .title(TitleSlot.TOP_LEFT, "Log");
        display.draw(Template.of(
                        text(Texts.logLine(frame / 10, 0)).bold(),
                        box(sidebar, box(load, log).flow(Flow.T2B).fill()).fill(),
                        Texts.HELP)
                .flow(Flow.T2B));
    }

    private static Box pane(Object content) {
        return box(content).flow(Flow.T2B).border(BorderStyle.LIGHT).fill();
    }

    private static List<StyledText> logLines(int rows, IntFunction<String> lines) {
        List<StyledText> texts = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            texts.add(StyledText.of(GREEN.apply(Texts.TAG), " ", lines.apply(row)));
        }
        return texts;
    }

    private static Table table(int frame, int rows, int columns) {
        Table table = Table.of().style(UNRULED);
        for (int column = 0; column < columns; column++) {
            table.column(column, COLUMN);
        }
        for (int row = 0; row < rows; row++) {
            List<String> cells = new ArrayList<>(columns);
            for (int column = 0; column < columns; column++) {
                cells.add(Texts.cell(frame, row, column));
            }
            table.row(cells);
        }
        return table;
    }
}
