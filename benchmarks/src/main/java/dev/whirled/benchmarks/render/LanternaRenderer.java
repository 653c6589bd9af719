package dev.whirled.benchmarks.render;

import static dev.whirled.benchmarks.render.Scene.COLUMNS;
import static dev.whirled.benchmarks.render.Scene.GRID_WIDTH;
import static dev.whirled.benchmarks.render.Scene.HEIGHT;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Lanterna: strings put on a screen at known places, with no layout. */
final class LanternaRenderer implements Renderer {
    private final List<TextColor.Indexed> palette =
            IntStream.range(0, 256).mapToObj(TextColor.Indexed::new).toList();
    private final String rule = "─".repeat(GRID_WIDTH);
    private final TerminalScreen screen;
    private final TextGraphics graphics;

    LanternaRenderer(OutputStream out) throws IOException {
        screen = new TerminalScreen(new ANSITerminal(InputStream.nullInputStream(), out, StandardCharsets.UTF_8) {
            @Override
            protected TerminalSize findTerminalSize() {
                return new TerminalSize(Scene.WIDTH, HEIGHT);
            }
        });
        screen.startScreen();
        screen.setCursorPosition(null);
        graphics = screen.newTextGraphics();
    }

    @Override
    public void grid(int frame) throws IOException {
        for (int row = 0; row < COLUMNS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                highlight(Scene.isHighlighted(frame, row, column));
                graphics.putString(1 + 5 * column, 1 + row, Scene.number(row, column));
            }
            highlight(false);
            graphics.setCharacter(0, 1 + row, '│').setCharacter(GRID_WIDTH + 1, 1 + row, '│');
        }
        graphics.putString(0, 0, "┌" + rule + "┐").putString(0, COLUMNS + 1, "└" + rule + "┘");
        screen.refresh(RefreshType.DELTA);
    }

    @Override
    public void churn(int frame) throws IOException {
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                graphics.setForegroundColor(palette.get(Scene.color(frame, row, column)));
                graphics.putString(10 * column, row, Scene.run(frame, row, column));
            }
        }
        screen.refresh(RefreshType.AUTOMATIC);
    }

    private void highlight(boolean on) {
        graphics.setForegroundColor(on ? TextColor.ANSI.BLACK : TextColor.ANSI.DEFAULT);
        graphics.setBackgroundColor(on ? TextColor.ANSI.YELLOW : TextColor.ANSI.DEFAULT);
    }
}
