package dev.whirled.programs;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

class LessTest {
    @ScreenTest(width = 30, height = 5)
    void searchesAndFollowsAResize(Snapshot snapshot, @TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("rows"),
                IntStream.rangeClosed(1, 99).mapToObj(row -> "row " + row).toList());
        VirtualTerminal terminal =
                snapshot.terminal().cleanEnvironment().directory(folder).launch("less", "rows");
        terminal.await("row 4").type("/row 42\n");
        snapshot.verify(terminal);
        assertScreen(terminal.resize(30, 8).screen()).hasRow(6, "row 48");
        assertEquals(0, terminal.type("q").awaitExit());
    }
}
