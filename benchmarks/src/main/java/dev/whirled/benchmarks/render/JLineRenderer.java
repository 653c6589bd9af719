package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.Display;

/** JLine's display, as a floor: it is given finished lines, and only compares and encodes them. */
final class JLineRenderer implements Renderer {
    /** The frames that are prepared, and then shown over and over. */
    private static final int PERIOD = 200;

    private final List<List<AttributedString>> frames = new ArrayList<>();
    private final Display display;

    JLineRenderer(OutputStream out) throws IOException {
        Terminal terminal = new DumbTerminal(
                "benchmark", "xterm-256color", InputStream.nullInputStream(), out, StandardCharsets.UTF_8);
        terminal.setSize(new Size(Scene.WIDTH, HEIGHT));
        display = new Display(terminal, true);
        display.resize(HEIGHT, Scene.WIDTH);
    }

    @Override
    public void grid(int frame) {
        while (frames.size() < PERIOD) {
            frames.add(gridLines(frames.size()));
        }
        display.update(new ArrayList<>(frames.get(frame % PERIOD)), -1);
    }

    @Override
    public void churn(int frame) {
        while (frames.size() < PERIOD) {
            frames.add(churnLines(frames.size()));
        }
        display.update(new ArrayList<>(frames.get(frame % PERIOD)), -1);
    }

    private static List<AttributedString> gridLines(int frame) {
        AttributedStyle highlight =
                AttributedStyle.DEFAULT.foreground(AttributedStyle.BLACK).background(AttributedStyle.YELLOW);
        String rule = "─".repeat(Scene.GRID_WIDTH);
        List<AttributedString> lines = new ArrayList<>(List.of(new AttributedString("┌" + rule + "┐\n")));
        for (int row = 0; row < COLUMNS; row++) {
            AttributedStringBuilder line = new AttributedStringBuilder().append("│");
            for (int column = 0; column < COLUMNS; column++) {
                line.append(
                                Scene.number(row, column),
                                Scene.isHighlighted(frame, row, column) ? highlight : AttributedStyle.DEFAULT)
                        .append(" ");
            }
            lines.add(line.append("│\n").toAttributedString());
        }
        lines.add(new AttributedString("└" + rule + "┘"));
        return lines;
    }

    private static List<AttributedString> churnLines(int frame) {
        List<AttributedString> lines = new ArrayList<>();
        for (int row = 0; row < HEIGHT; row++) {
            AttributedStringBuilder line = new AttributedStringBuilder();
            for (int column = 0; column < COLUMNS; column++) {
                line.append(
                        Scene.run(frame, row, column),
                        AttributedStyle.DEFAULT.foreground(Scene.color(frame, row, column)));
            }
            lines.add(line.toAttributedString());
        }
        return lines;
    }
}
