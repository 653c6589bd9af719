package dev.whirled.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.ajalt.mordant.input.InteractiveSelectListKt;
import com.github.ajalt.mordant.rendering.Theme;
import com.github.ajalt.mordant.terminal.Terminal;
import com.github.ajalt.mordant.terminal.terminalinterface.jna.TerminalInterfaceProviderJna;
import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.time.Duration;
import java.util.List;

/** Mordant asks the system about the terminal, so it needs a real one. */
class MordantTest {
    @ScreenTest(width = 48, height = 6)
    void picksFromAList(Snapshot snapshot) {
        VirtualTerminal terminal =
                snapshot.terminal().timeout(Duration.ofMinutes(1)).launch(Picker.class);
        terminal.await("beans").press(Key.DOWN);
        snapshot.verify(terminal);
        terminal.press(Key.ENTER).await("Picked beans");
        assertEquals(0, terminal.awaitExit());
    }

    static final class Picker {
        private Picker() {}

        public static void main(String[] arguments) {
            // Kotlin's default arguments, spelt out.
            Terminal terminal = new Terminal(
                    null,
                    Theme.Companion.getDefault(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    8,
                    null,
                    new TerminalInterfaceProviderJna().load());
            String seed = InteractiveSelectListKt.interactiveSelectListString(
                    terminal, List.of("peas", "beans", "kale"), "Seeds");
            System.out.println("Picked " + seed);
        }
    }
}
