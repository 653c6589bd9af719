package dev.whirled.programs;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class VimTest {
    @ScreenTest(width = 40, height = 6)
    void editsAndSavesAFile(Snapshot snapshot, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("seeds"), "peas\nbeans\n");
        VirtualTerminal terminal = snapshot.terminal().cleanEnvironment().directory(folder);
        terminal.launch("vim", "-u", "NONE", "-N", "seeds").await("beans");
        terminal.type("jokale").press(Key.ESCAPE).type(":set number\n");
        snapshot.verify(terminal);
        assertEquals(0, terminal.type(":wq\n").awaitExit());
        assertScreen(terminal).hasNoModesLeftOn();
        assertEquals("peas\nbeans\nkale\n", Files.readString(folder.resolve("seeds")));
    }
}
