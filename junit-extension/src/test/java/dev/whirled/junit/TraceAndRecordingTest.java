package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Cursor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TraceAndRecordingTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(8, 2);

    @TempDir
    Path folder;

    @Test
    void theTraceHasEachActionWithTheScreenAfterItAndNotWhatStoppingDraws() {
        terminal.run(TraceAndRecordingTest::prompt)
                .type("ab")
                .press(Key.ctrl('u'))
                .resize(4, 1);
        terminals.close();
        assertEquals(
                List.of("1. run: >\n", "2. type \"ab\": >ab\n", "3. press Ctrl+u: >\n", "4. resize to 4x1: >"),
                steps());
    }

    @Test
    void theTraceKeepsTheLastActions() {
        for (int i = 0; i < 150; i++) {
            terminal.press(Key.BACKSPACE);
        }
        terminals.close();
        assertEquals(100, terminal.trace().size());
        assertEquals("51. press Backspace", terminal.trace().get(0).name());
    }

    @Test
    void aCastReplaysEachKeyWithTheCursor() throws IOException {
        Path file = folder.resolve("demo.cast");
        terminal.record(file)
                .run(TraceAndRecordingTest::prompt)
                .type("hi")
                .resize(9, 3)
                .awaitIdle();
        terminals.close();
        terminal.saveRecording();

        List<String> lines = Files.readAllLines(file);
        assertContains(lines.get(0), "\"width\": 9, \"height\": 3");
        Emulator player = new Emulator(9, 3);
        List<String> shown = new ArrayList<>();
        for (String event : lines.subList(1, lines.size() - 1)) {
            player.write(event.replaceAll("^.*?\"o\",\"|\"]$", "")
                    .replace("\\u001B", "\033")
                    .replace("\\r", "\r")
                    .replace("\\n", "\n"));
            Cursor cursor = player.screen().cursor().orElseThrow();
            shown.add(player.screen().toString().strip() + (cursor.visible() ? "@" + cursor.column() : ""));
        }
        assertEquals(List.of(">@1", ">h@2", ">hi@3"), shown.stream().distinct().toList());
    }

    @Test
    void refusesARecordingThatWouldBeOfNoKindOrOfAPart() {
        assertFails(IllegalArgumentException.class, () -> terminal.record(folder.resolve("demo.gif")), ".cast or .svg");
        terminal.run(() -> {});
        assertFails(IllegalStateException.class, () -> terminal.record(folder.resolve("demo.svg")), "before");
    }

    private List<String> steps() {
        return terminal.trace().stream()
                .map(step -> step.name() + ": " + step.screen())
                .toList();
    }

    private static void prompt() throws IOException {
        System.out.print(">");
        try {
            System.in.read();
        } finally {
            System.out.print("bye");
        }
    }
}
