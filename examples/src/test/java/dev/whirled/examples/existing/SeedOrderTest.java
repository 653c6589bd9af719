package dev.whirled.examples.existing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SeedOrderTest {
    // doc:existing-lanterna
    @ScreenTest(width = 26, height = 9)
    void form(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().rawMode();
        terminal.run(() -> SeedOrder.show(new ANSITerminal(terminal.input(), terminal.output(), UTF_8) {}));
        terminal.await("Variety").type("Snap").press(Key.TAB, Key.SPACE);
        snapshot.verify(terminal);
    }
    // doc:end

    @ScreenTest(width = 26, height = 9)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Lanterna needs stty")
    void ordersThroughItsOwnMain(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().launch(SeedOrder.class).await("Variety");
        assertEquals(0, terminal.press(Key.TAB, Key.TAB, Key.ENTER).awaitExit());
    }
}
