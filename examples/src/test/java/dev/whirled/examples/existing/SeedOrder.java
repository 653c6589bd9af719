package dev.whirled.examples.existing;

import com.googlecode.lanterna.gui2.BasicWindow;
import com.googlecode.lanterna.gui2.Button;
import com.googlecode.lanterna.gui2.CheckBox;
import com.googlecode.lanterna.gui2.Label;
import com.googlecode.lanterna.gui2.MultiWindowTextGUI;
import com.googlecode.lanterna.gui2.Panel;
import com.googlecode.lanterna.gui2.TextBox;
import com.googlecode.lanterna.gui2.Window;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.DefaultTerminalFactory;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.util.List;

/** A Lanterna window with a small form. */
final class SeedOrder {
    private SeedOrder() {}

    public static void main(String... arguments) throws IOException {
        show(new DefaultTerminalFactory().createHeadlessTerminal());
    }

    static void show(Terminal terminal) throws IOException {
        BasicWindow window = new BasicWindow("Seeds");
        window.setHints(List.of(Window.Hint.CENTERED));
        window.setComponent(new Panel()
                .addComponent(new Label("Variety"))
                .addComponent(new TextBox())
                .addComponent(new CheckBox("Organic"))
                .addComponent(new Button("Order", window::close)));
        try (Screen screen = new TerminalScreen(terminal)) {
            screen.startScreen();
            new MultiWindowTextGUI(screen).addWindowAndWait(window);
        }
    }
}
