package dev.whirled.examples.existing;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;

class GardenShellTest {
    // doc:existing-jline
    @ScreenTest(width = 32, height = 3)
    void completionMenu(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> GardenShell.main(new String[0]));
        terminal.type("p").press(Key.TAB, Key.TAB, Key.TAB);
        snapshot.verify(terminal);
    }
    // doc:end

    @ScreenTest(width = 32, height = 3)
    void editing(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> GardenShell.main(new String[0]));
        terminal.type("ater peaz")
                .press(Key.BACKSPACE)
                .type("s")
                .press(Key.ctrl('a'))
                .type("w");
        terminal.press(Key.END, Key.alt('b')).type("snow ");
        snapshot.verify(terminal);
    }

    @ScreenTest(width = 32, height = 6)
    void history(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> GardenShell.main(new String[0]));
        terminal.type("plant peas\nwater peas\n").press(Key.UP, Key.UP);
        snapshot.verify(terminal);
    }

    @ScreenTest(width = 32, height = 4)
    void cancelsAndQuits(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> GardenShell.main(new String[0]));
        terminal.type("prune").press(Key.ctrl('c'));
        assertScreen(terminal).hasRow(1, "Cancelled").hasCursor(8, 2);
        assertEquals(0, terminal.press(Key.ctrl('d')).awaitExit());
    }

    @ScreenTest(width = 32, height = 4)
    void wrapsAtTheNewWidth(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> GardenShell.main(new String[0]));
        terminal.resize(12, 4).type("water peas");
        assertScreen(terminal).hasRow(1, "r peas").hasCursor(6, 1);
    }
}
