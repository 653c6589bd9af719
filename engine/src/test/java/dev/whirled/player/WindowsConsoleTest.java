package dev.whirled.player;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The player, a question and Output in the console of a Windows JVM, which Wine draws on a pseudo-terminal. */
@EnabledIfSystemProperty(named = "whirled.windowsJava", matches = ".+")
@Timeout(300)
class WindowsConsoleTest {
    @TempDir
    Path folder;

    private PseudoTerminal terminal;

    @AfterEach
    void stop() {
        terminal.close();
    }

    @Test
    void outputHasTheSizeColoursAndEveryCharacter() throws Exception {
        start("print");
        Screen screen = awaitRestored(0);
        assertShows(screen, "╭" + "─".repeat(57) + "╮\n╰ 60x12\nled elsewhere: ╳\n");
        int top = screen.toString()
                .lines()
                .takeWhile(row -> !row.startsWith("╭"))
                .toList()
                .size();
        assertEquals(Color.RED, screen.cell(0, top).style().color());
    }

    @Test
    void keysPauseStepAndQuit() throws Exception {
        start("slow").await("step 1 in 60");
        terminal.type(" ");
        terminal.await("paused · frame 1");
        terminal.type("\u001b[C\u001b[C");
        terminal.await("step 3");
        terminal.type("\u001b[D");
        terminal.await("step 2");
        terminal.type("?");
        terminal.await("╭─");
        terminal.type(" q");
        Screen left = awaitRestored(0);
        assertShows(left, "step 2 in 60\nexit");
        assertFalse(left.toString().contains("paused"), left::toString);
    }

    @Test
    void aQuestionDropsTypeAheadFillsTheLastCellAndHoldsOutputBack() throws Exception {
        start("ask").await("ready");
        terminal.type("A");
        // Wine shows no sign that the key has arrived.
        Thread.sleep(1000);
        go();
        assertTrue(terminal.await("#".repeat(60)).toString().startsWith("top"));
        terminal.type("s");
        assertShows(awaitRestored(0), "╭ answer s\n╰ held\n");
    }

    @Test
    void rowsScrollBothWaysAndNewerStylesLeaveNoText() throws Exception {
        start("scroll");
        for (int first : WindowsShell.FIRST_LINES) {
            terminal.await(screen ->
                    screen.toString().equals(WindowsShell.linesFrom(first).toString()));
            terminal.type(" ");
        }
        awaitRestored(0);
    }

    @ParameterizedTest
    @CsvSource({"end, 0, step 2", "exit, 7, step 1", "driver, 1, no peas"})
    void everyEndRestores(String scenario, int status, String text) throws Exception {
        start(scenario).await("step 1");
        go();
        awaitRestored(status);
        assertTrue(terminal.output().contains("complained"), terminal.output());
        assertFalse(terminal.output().contains("temporary file"), terminal.output());
        String all = Emulator.transcript(60, 12, terminal.output()).toString();
        assertTrue(all.replace("\n", "").contains(text), all);
    }

    @Test
    void ctrlCRestores() throws Exception {
        start("end").await("step 1");
        terminal.type("\u0003");
        assertShows(awaitRestored(130), "step 1 in 60\nsaid\ncomplained\n");
    }

    @Test
    void aPipeIsLeftToTheDriver() throws Exception {
        start("piped").await("step 7 in 60");
        terminal.type("\u0003");
        assertShows(awaitRestored(130), "step 7 in 60\n");
    }

    private PseudoTerminal start(String program) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(classes|/jline-[^/]*|/java-diff[^/]*)"))
                .collect(Collectors.joining(";"));
        terminal = new PseudoTerminal(
                folder,
                "trap : INT; \"$@\"",
                List.of(
                        "env",
                        "HOME=" + System.getenv("HOME"),
                        "XDG_CACHE_HOME=" + System.getenv().getOrDefault("XDG_CACHE_HOME", ""),
                        System.getProperty("whirled.windowsJava"),
                        "-cp",
                        classPath,
                        WindowsShell.class.getName(),
                        program));
        return terminal;
    }

    private void go() throws IOException {
        Files.createFile(folder.resolve("go"));
    }

    private Screen awaitRestored(int status) throws InterruptedException {
        Screen screen = terminal.await(shown -> shown.toString().matches("(?s).*exit -?\\d+, \\w+\\..*"));
        assertShows(screen, "exit " + status + ", restored.");
        return screen;
    }

    private static void assertShows(Screen screen, String text) {
        assertTrue(screen.toString().replaceAll(" +\n", "\n").contains(text), screen::toString);
    }
}
