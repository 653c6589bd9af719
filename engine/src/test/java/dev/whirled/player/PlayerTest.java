package dev.whirled.player;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh and stty")
@Timeout(300)
class PlayerTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"));
    private static final String LEFT = "\u001b[D";
    private static final String RIGHT = "\u001b[C";
    private static final String AFTER_STEP_1 = "step 1 in 60\nsaid\ncomplained\n";

    @TempDir
    Path folder;

    private PseudoTerminal terminal;

    @AfterEach
    void stop() {
        terminal.close();
    }

    @Test
    void atTheEndTheLastScreenStaysAndThenWhatWasPrinted() throws Exception {
        Screen playing = start("end").await("step 1 in 60");
        assertEquals("step 1 in 60", playing.toString().strip());
        assertFalse(playing.cursor().orElseThrow().visible());
        assertFalse(terminal.output().contains("said"));
        go();
        assertEquals("step 2 in 60\nsaid\ncomplained\n", terminal.awaitRestored(0));
    }

    @Test
    void keysPauseStepChangeSpeedAndQuit() throws Exception {
        start("slow").await("step 1");
        terminal.type(" ");
        terminal.await("paused · frame 1 of 3 · count");
        terminal.type(RIGHT + "\u001bOC");
        assertTrue(terminal.await("frame 3").toString().startsWith("step 3"));
        terminal.type(LEFT + LEFT + LEFT);
        assertEquals(
                Color.indexed(208), terminal.await("step 1").cell(0, 0).style().color());
        terminal.type("++");
        terminal.await("count · 4x");
        terminal.type(" ---");
        assertFalse(terminal.await("0.5x").toString().contains("paused"));
        terminal.type("?");
        terminal.await("faster or slower");
        terminal.type("\u001b");
        terminal.await(screen ->
                !screen.toString().contains("faster") && !screen.toString().contains("paused"));
        terminal.type("q");
        assertEquals("step 1 in 60\n", terminal.awaitRestored(0));
    }

    @Test
    void theHintGoesByItselfAndAHeldEndCanBeRewound() throws Exception {
        start("hold").await(screen -> terminal.output().contains("? keys"));
        terminal.await(screen -> screen.toString().strip().equals("step 1 in 60"));
        go();
        assertTrue(terminal.await("the end").toString().startsWith("step 2"));
        terminal.type(LEFT);
        assertFalse(terminal.await("frame 1").toString().contains("the end"));
        terminal.type(" ");
        terminal.await("the end");
        terminal.type("q");
        assertEquals("step 2 in 60\nsaid\ncomplained\n", terminal.awaitRestored(0));
    }

    @Test
    void aResizeLaysTheFrameOutAgain() throws Exception {
        start("slow").await("step 1 in 60");
        terminal.resize(33, 5);
        terminal.await("step 1 in 33");
        terminal.type("q");
        assertEquals("step 1 in 33\n", terminal.awaitRestored(0));
    }

    @Test
    void onlyChangedCellsAreWritten() throws Exception {
        start("slow").await("step 1");
        terminal.type(RIGHT);
        terminal.await("frame 2 of 3 · count");
        terminal.type(RIGHT);
        terminal.await("frame 3");
        assertEquals(1, terminal.output().split("in 60", -1).length - 1);
        assertEquals(1, terminal.output().split("paused", -1).length - 1);
    }

    @Test
    void ctrlCRestores() throws Exception {
        start("end").await("step 1");
        terminal.type("\u0003");
        assertEquals(AFTER_STEP_1, terminal.awaitRestored(130));
    }

    @Test
    void ctrlCWorksWhileDrawingIsStuck() throws Exception {
        start("stuck").await("step 1");
        go();
        terminal.await(screen -> Files.exists(folder.resolve("stuck")));
        terminal.type("\u0003");
        assertEquals(AFTER_STEP_1, terminal.awaitRestored(130));
    }

    @Test
    void sigtermRestores() throws Exception {
        start("end").await("step 1");
        terminal.terminateJava();
        assertEquals(AFTER_STEP_1, terminal.awaitRestored(143));
    }

    @Test
    void systemExitRestores() throws Exception {
        start("exit").await("step 1");
        go();
        assertEquals(AFTER_STEP_1, terminal.awaitRestored(7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            driver    | The driver failed after frame 1, "count": java.lang.IllegalStateException: no peas
            factory   | The template factory failed on frame 2, "factory": java.lang.IllegalStateException: no pod
            component | Drawing failed on frame 2, "component": java.lang.ArithmeticException
            """)
    void anExceptionRestoresAndNamesTheFrame(String scenario, String message) throws Exception {
        start(scenario).await("step 1");
        go();
        String left = terminal.awaitRestored(1);
        assertTrue(left.startsWith(AFTER_STEP_1) && left.contains(message), left);
    }

    @Test
    void theLoadingScreenRefreshesUntilTheFirstFrame() throws Exception {
        start("loading").await("still loading");
        go();
        assertEquals("step 1 in 60\n", terminal.awaitRestored(0));
    }

    @ParameterizedTest
    @CsvSource({"COLORTERM=truecolor, #ff8700", "TERM=xterm, yellow", "NO_COLOR=1, default"})
    void colourIsReducedToWhatTheTerminalHas(String variable, String color) throws Exception {
        terminal = new PseudoTerminal(folder, variable + " \"$@\"", Scenario.command(JAVA, "slow"));
        assertEquals(
                Color.parse(color), terminal.await("step 1").cell(0, 0).style().color());
    }

    @Test
    void aDriverCanReadAPipeWhileKeysStillWork() throws Exception {
        terminal = new PseudoTerminal(folder, "echo 8 | \"$@\"", Scenario.command(JAVA, "piped"));
        terminal.await("step 8");
        terminal.type("q");
        assertEquals("step 8 in 60\n", terminal.awaitRestored(0));
    }

    @Test
    void withNoTerminalTenMillionFramesRunWithoutWaitingInASmallHeap() throws Exception {
        terminal = new PseudoTerminal(folder, "\"$@\" >out", Scenario.command(JAVA, "many"));
        assertEquals("There is no terminal to play on, so this is the last screen only.\n", terminal.awaitRestored(0));
        assertEquals("step 10000000 in 80\n", Files.readString(folder.resolve("out")));
    }

    @Test
    void framesThatWouldFillTheHeapFourTimesPlayInIt() throws Exception {
        assertEquals("step 500000 in 60\n", start("flood").awaitRestored(0));
    }

    @Test
    void keysWorkWhereTheLocaleHasADotlessI() throws Exception {
        List<String> command = new ArrayList<>(Scenario.command(JAVA, "slow"));
        command.add(1, "-Duser.language=tr");
        terminal = new PseudoTerminal(folder, "\"$@\"", command);
        terminal.await("step 1");
        terminal.type("q");
        assertEquals("step 1 in 60\n", terminal.awaitRestored(0));
    }

    @Test
    void aMissingJLineIsNamed() throws Exception {
        List<String> command = Scenario.command(JAVA, "end").stream()
                .map(word -> word.replace("jline-terminal", "absent"))
                .toList();
        terminal = new PseudoTerminal(folder, "\"$@\"", command);
        assertTrue(terminal.awaitRestored(1).contains("Whirled needs org.jline:jline-terminal 3.26 or later"));
    }

    @Test
    void theJdksBesideThisOneWarnOfNothing() throws Exception {
        go();
        start("end").awaitRestored(0);
        List<Path> others;
        try (Stream<Path> homes = Files.list(JAVA.getParent())) {
            others = homes.filter(home -> Files.isExecutable(home.resolve("bin/java"))
                            && !Files.isSymbolicLink(home)
                            && !home.equals(JAVA))
                    .filter(home -> home.getFileName().toString().matches(".*\\b(2[1-9]|[3-9][0-9])\\b.*"))
                    .toList();
        }
        assumeFalse(others.isEmpty(), "no JDK 21 or later is installed beside this one");
        for (Path home : others) {
            terminal.close();
            terminal = new PseudoTerminal(folder, "\"$@\"", Scenario.command(home, "end"));
            assertEquals("step 2 in 60\nsaid\ncomplained\n", terminal.awaitRestored(0));
        }
    }

    private PseudoTerminal start(String scenario) throws IOException {
        terminal = new PseudoTerminal(folder, "\"$@\"", Scenario.command(JAVA, scenario));
        return terminal;
    }

    private void go() throws IOException {
        Files.createFile(folder.resolve("go"));
    }
}
