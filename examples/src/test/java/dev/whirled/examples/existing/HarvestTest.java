package dev.whirled.examples.existing;

import static dev.whirled.junit.ScreenAssert.assertScreen;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.nio.file.Path;

class HarvestTest {
    // doc:existing-mouse
    @ScreenTest(width = 16, height = 5)
    void picksByMouse(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(() -> Harvest.main(new String[0]));
        terminal.click("kale");
        snapshot.verify(terminal);
    }
    // doc:end

    // doc:existing-assert
    @ScreenTest(width = 16, height = 5)
    void quitsCleanly(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().record(Path.of("target/harvest.svg"));
        terminal.run(() -> Harvest.main(new String[0])).press(Key.DOWN);
        assertScreen(terminal).contains("> beans").hasHiddenCursor();
        assertScreen(terminal.type("q")).hasNoModesLeftOn();
    }
    // doc:end

    @ScreenTest(width = 16, height = 5)
    void followsAResize(Snapshot snapshot) {
        VirtualTerminal terminal =
                snapshot.terminal().run(() -> Harvest.main(new String[0])).await("peas");
        assertScreen(terminal.resize(12, 6).screen()).hasRow(5, "└──────────┘");
    }
}
