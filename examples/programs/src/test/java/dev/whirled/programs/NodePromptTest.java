package dev.whirled.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.time.Duration;

class NodePromptTest {
    @ScreenTest(width = 30, height = 3)
    void submitsUnderASpinner(Snapshot snapshot) {
        VirtualTerminal terminal =
                snapshot.terminal().timeout(Duration.ofMinutes(1)).cleanEnvironment();
        terminal.launch("node", "target/node/prompt.js").await("Seed?").type("Al\nsnow peas\nka");
        snapshot.mask("[◐◓◑◒]").verify(terminal);
        assertEquals(0, terminal.press(Key.BACKSPACE, Key.BACKSPACE, Key.ENTER).awaitExit());
    }
}
