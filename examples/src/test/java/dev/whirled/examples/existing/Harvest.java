package dev.whirled.examples.existing;

import dev.tamboui.layout.Rect;
import dev.tamboui.terminal.Frame;
import dev.tamboui.tui.TuiConfig;
import dev.tamboui.tui.TuiRunner;
import dev.tamboui.tui.event.Event;
import dev.tamboui.tui.event.KeyEvent;
import dev.tamboui.tui.event.MouseEvent;
import dev.tamboui.widgets.block.Block;
import dev.tamboui.widgets.block.Borders;
import dev.tamboui.widgets.paragraph.Paragraph;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A TamboUI list, in which Down or a click picks a crop. */
final class Harvest {
    private static final List<String> CROPS = List.of("peas", "beans", "kale");

    private int picked;

    public static void main(String[] arguments) throws Exception {
        Harvest harvest = new Harvest();
        try (TuiRunner runner =
                TuiRunner.create(TuiConfig.builder().noTick().mouseCapture(true).build())) {
            runner.run(harvest::handle, harvest::draw);
        }
    }

    private boolean handle(Event event, TuiRunner runner) {
        if (event instanceof KeyEvent key && key.isChar('q')) {
            runner.quit();
        } else if (event instanceof KeyEvent key && key.isDown()) {
            picked = (picked + 1) % CROPS.size();
        } else if (event instanceof MouseEvent mouse && mouse.isPress()) {
            picked = mouse.y() - 1;
        }
        return true;
    }

    private void draw(Frame frame) {
        Rect area = frame.area();
        String list = IntStream.range(0, CROPS.size())
                .mapToObj(row -> (row == picked ? "> " : "  ") + CROPS.get(row))
                .collect(Collectors.joining("\n"));
        Block block = Block.builder().borders(Borders.ALL).title("Harvest").build();
        frame.renderWidget(Paragraph.builder().text(list).block(block).build(), area);
    }
}
