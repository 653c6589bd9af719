package dev.whirled.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;

class DialogTest {
    @ScreenTest(width = 36, height = 12)
    void ticksABoxByMouse(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().cleanEnvironment();
        terminal.launch(
                "dialog",
                "--no-shadow",
                "--checklist",
                "Sow",
                "10",
                "30",
                "2",
                "a",
                "Peas",
                "off",
                "b",
                "Beans",
                "off");
        terminal.click("Peas").click("Peas").click("Beans");
        snapshot.verify(terminal);
        assertEquals(1, terminal.click("Cancel").awaitExit());
    }
}
