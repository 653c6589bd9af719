package dev.whirled.programs;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import dev.whirled.programs.shell.Greenhouse;
import java.time.Duration;

class SpringShellTest {
    @ScreenTest(width = 40, height = 4)
    void completesAndRunsACommand(Snapshot snapshot) {
        VirtualTerminal terminal =
                snapshot.terminal().timeout(Duration.ofMinutes(1)).run(Greenhouse::main);
        terminal.await("shell:>").type("wat").press(Key.TAB).type("--bed peas\n");
        snapshot.verify(terminal);
    }
}
