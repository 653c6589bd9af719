package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.whirled.junit.internal.process.JvmOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** How a program stands, and what it does after the screen that a test has checked. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The children are shell scripts")
class ProgramEndTest {
    private static final Duration BRIEF = Duration.ofMillis(150);
    private static final String SAVED = "|Saved|\n\ncursor 1:6\n";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void aGoldenFileHoldsTheExitAndItsCheckWaitsForThat() throws IOException {
        bench.approve(script("echo Saved"));
        assertContains(Files.readString(bench.golden("test.frame")), "whirled-frame 3", "\nexit 0\n");
        bench.assertPasses(script("echo Saved; sleep 0.1"));
        assertContains(
                bench.failure(script("echo Saved; sleep 0.1; echo ERROR")).getMessage(), "+ 2 |ERROR");
        assertContains(bench.failure(script("echo Saved; sleep 0.1; exit 1")).getMessage(), "exit code 0 became 1");
    }

    @Test
    void theLastLookOffersTheLaterScreenOfAProgramThatWasRunning() throws IOException {
        bench.approve(snapshot ->
                snapshot.verify(snapshot.terminal().stillTime(BRIEF).launch("sh", "-c", "echo Saved; read x")));
        assertContains(Files.readString(bench.golden("test.frame")), "\nrunning\n");
        bench.assertPasses(script("echo Saved; read x"));
        assertContains(bench.failure(script("echo Saved; sleep 0.1")).getMessage(), "running", "exit");
        assertContains(
                bench.failure(script("echo Saved; sleep 0.1; echo ERROR")).getMessage(), "+ 2 |ERROR");
        bench.accept();
        assertContains(Files.readString(bench.golden("test.frame")), "|ERROR", "\nexit 0\n");
    }

    @Test
    void aLiteralWithoutAStateIsComparedWithoutItButGetsTheLastLook() {
        bench.assertPasses(snapshot ->
                snapshot.inline(SAVED).verify(snapshot.terminal().launch("sh", "-c", "printf Saved; exit 1")));
        Throwable changed =
                bench.failure(snapshot -> snapshot.inline(SAVED).verify(saves(snapshot, () -> System.out.print("?"))));
        assertContains(changed.getMessage(), "|Saved?");
        Throwable threw =
                bench.failure(snapshot -> snapshot.inline(SAVED).verify(saves(snapshot, () -> fail("no peas"))));
        assertContains(threw.getMessage(), "The program threw", "no peas");
    }

    @Test
    void aTestThatGoesOnAfterACheckGetsNoLastLookForIt() {
        bench.assertPasses(snapshot -> {
            Semaphore checked = new Semaphore(0);
            VirtualTerminal terminal = snapshot.terminal().run(() -> {
                System.out.print("Saved");
                checked.acquire();
                System.out.print(" again");
            });
            snapshot.inline(SAVED).verify(terminal);
            checked.release();
            terminal.await("again");
        });
    }

    @Test
    void whatDoesNotShowMustNotOnTheChainsLaterScreensNorAtTheLastLook() {
        for (boolean goesOn : List.of(true, false)) {
            Throwable failure = bench.failure(snapshot -> {
                Semaphore checked = new Semaphore(0);
                VirtualTerminal terminal = snapshot.terminal().stillTime(BRIEF).run(() -> {
                    System.out.println("Building");
                    checked.acquire();
                    System.out.print("ERROR\nDone");
                });
                ScreenAssert checks = assertScreen(terminal).doesNotContain("ERROR");
                checked.release();
                terminal.stillTime(Duration.ofMinutes(1));
                if (goesOn) {
                    checks.contains("Done");
                }
            });
            assertContains(failure.getMessage(), "not to contain \"ERROR\"");
        }
    }

    @Test
    void aJvmThatThrowsFailsTheTestUnlessThatAsksForTheExitOrStoresIt() {
        Throwable failure =
                bench.failure(snapshot -> assertScreen(throwing(snapshot)).contains("Saved"));
        assertContains(failure.getMessage(), "The program threw", "IllegalStateException: no peas", "awaitExit");
        bench.assertPasses(snapshot -> assertEquals(1, throwing(snapshot).awaitExit()));
        bench.approve(snapshot -> snapshot.verify(throwing(snapshot)));
        bench.assertPasses(snapshot -> snapshot.verify(throwing(snapshot)));
    }

    @Test
    void aJvmThatCannotStartIsNeverOffered() {
        List<Throwable> failures = bench.run(
                true,
                snapshot -> snapshot.verify(
                        snapshot.terminal().javaOptions("-XX:+Peas").launch(Throws.class)));
        assertContains(failures.get(0).getMessage(), "cannot start", "Peas");
        failures = bench.run(
                true,
                snapshot -> snapshot.verify(
                        snapshot.terminal().launch(JvmOptions.JAVA, "no.Peas").transcript()));
        assertContains(failures.get(0).getMessage(), "cannot start", "no.Peas");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aTerminalSharesTheWorkspaceAndTheHomeWithCommandsAndHasTheirNames() throws IOException {
        bench.approve(snapshot -> {
            snapshot.command("sh", "-c", "echo 41 ms > ~/took").run();
            VirtualTerminal terminal = snapshot.terminal()
                    .cleanEnvironment()
                    .directory(snapshot.workspace())
                    .resize(60, 4);
            snapshot.replace("\\d+ ms", "N ms").verify(terminal.launch("sh", "-c", "pwd; echo ~; cat ~/took"));
        });
        assertContains(Files.readString(bench.golden("test.frame")), "|<workspace> ", "|<home> ", "|N ms ");
    }

    @Test
    void aJavaThatHasNoDryRunMayFailLikeAnyProgram(@TempDir Path folder) throws IOException {
        Path java = Files.writeString(folder.resolve("java"), "#!/bin/sh\necho Unrecognized option: $1; exit 1\n");
        assertTrue(java.toFile().setExecutable(true));
        bench.assertPasses(snapshot ->
                assertEquals(1, snapshot.terminal().launch(java.toString()).awaitExit()));
    }

    private static Consumer<Snapshot> script(String script) {
        return snapshot -> snapshot.verify(snapshot.terminal().launch("sh", "-c", script));
    }

    private static VirtualTerminal saves(Snapshot snapshot, Executable later) {
        return snapshot.terminal().run(() -> {
            System.out.print("Saved");
            Thread.sleep(100);
            later.execute();
        });
    }

    private static VirtualTerminal throwing(Snapshot snapshot) {
        return snapshot.terminal().timeout(Duration.ofMinutes(1)).resize(90, 6).launch(Throws.class);
    }

    static final class Throws {
        private Throws() {}

        public static void main(String[] arguments) {
            System.out.println("Saved");
            throw new IllegalStateException("no peas");
        }
    }
}
