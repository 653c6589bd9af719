package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;
import static dev.whirled.template.Elements.text;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Display;
import dev.whirled.template.Elements;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Insets;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Whirled: a grid of texts, built anew for each frame. */
final class WhirledRenderer implements Renderer {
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
}
