package dev.whirled.examples.existing;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A JLine prompt with history and completion. */
final class GardenShell {
    private GardenShell() {}

    public static void main(String[] arguments) throws IOException {
        try (Terminal terminal = TerminalBuilder.terminal()) {
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer(new StringsCompleter("pick", "plant", "prune", "water"))
                    .build();
            while (true) {
                try {
                    String command = reader.readLine("\033[32mgarden\033[0m> ");
                    System.out.println("Done: " + command);
                } catch (UserInterruptException e) {
                    System.out.println("Cancelled");
                } catch (EndOfFileException e) {
                    return;
                }
            }
        }
    }
}
