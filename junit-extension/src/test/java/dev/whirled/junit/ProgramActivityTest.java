package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static dev.whirled.junit.Terminals.checked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.junit.internal.terminal.program.ProcFs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is found out about real programs. The rules that follow from it are in WaitsTest. A still time of a minute shows
 * that a check did not need it.
 */
class ProgramActivityTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(30, 4).stillTime(Duration.ofMinutes(1));

    @Test
    void aSleepingWorkerMayStillAnswer() {
        terminal.rawMode().run(() -> {
            System.out.print("old");
            System.in.read();
            new Thread(() -> {
                        LockSupport.parkNanos(50_000_000);
                        System.out.print("\rnew");
                    })
                    .start();
            System.in.read();
        });
        assertEquals("new", checked(terminal.await("old").type("x"), "old|new"));
    }

    @Test
    void soMayAThreadOfTheTestsOwn() {
        terminal.rawMode();
        new Thread(new FutureTask<>(() -> {
                    int key = terminal.input().read();
                    Thread.sleep(50);
                    terminal.output().write(key);
                    return key;
                }))
                .start();
        assertEquals("x", checked(terminal.type("x"), "x?"));
    }

    @Test
    void aThreadThatComputesHasNotFinishedItsAnswer() {
        terminal.rawMode().run(() -> {
            System.in.read();
            System.out.print("done");
            for (long end = System.nanoTime() + 30_000_000; System.nanoTime() < end; ) {
                Thread.onSpinWait();
            }
            System.out.print(", badly");
        });
        assertEquals("done, badly", checked(terminal.type("x"), "done"));
    }

    @Test
    void aKeyThatChangesNothingPassesOnceTheProgramWaitsForTheNext() {
        terminal.rawMode().run(() -> {
            System.out.print("same");
            System.in.readAllBytes();
        });
        assertScreen(terminal.type("x")).contains("same").doesNotContain("x").hasCursor(4, 0);
    }

    @Test
    void theScreenHasWhatAPoolPrintsForAKey() {
        terminal.rawMode().run(() -> {
            ExecutorService pool = Executors.newSingleThreadExecutor();
            try {
                for (int count = 1; System.in.read() >= 0; count++) {
                    String answer = "\r" + count;
                    pool.execute(() -> System.out.print(answer));
                }
            } finally {
                pool.shutdown();
            }
        });
        for (int count = 1; count <= 10; count++) {
            assertScreen(terminal.type("x").screen()).hasRow(0, String.valueOf(count));
        }
    }

    @Test
    void seesTheFramesOfAProgramThatIsAlwaysDrawingTheNext() {
        terminal.run(() -> {
            for (int frame = 0; ; frame++) {
                System.out.print("\rframe " + Math.min(frame, 3) + "\033[?2026l\033[?2026h\rhalf   ");
                Thread.sleep(5);
            }
        });
        assertScreen(terminal.await("frame 3")).hasRow(0, "frame 3");
    }

    @Test
    void waitsForAResizeThatATimerActsOn() {
        Semaphore resized = new Semaphore(0);
        terminal.run(() -> {
            terminal.jline().handle(Terminal.Signal.WINCH, signal -> resized.release());
            resized.acquire();
            Thread.sleep(150);
            System.out.print(terminal.jline().getWidth());
        });
        assertEquals("9", terminal.resize(9, 1).screen().toString());
    }

    @Test
    void aLineWaitsUntilAProgramInTheJvmReads() {
        terminal.run(() -> {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            Thread.sleep(200);
            System.out.print("Password: ");
            terminal.rawMode();
            System.in.readAllBytes();
        });
        assertScreen(terminal.type("ann\n").type("secret\n")).hasRow(1, "Password:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh", "bash"})
    void aLineWaitsUntilAChildReads(String shell) {
        assumeProc();
        terminal.launch(shell, "-c", "read a; sleep 0.2; stty -echo; printf Password:; read b; echo ${#b}");
        terminal.type("ann\nsecret\n").awaitExit();
        assertEquals("ann\nPassword:6", terminal.screen().toString().strip());
    }

    @Test
    void aShellAndAJvmAreKnownToBeOnlyWaitingForInput() {
        assumeProc();
        VirtualTerminal shell = terminals.open(30, 4).cleanEnvironment().launch("bash", "--norc");
        terminal.launch(Repeats.class);
        for (VirtualTerminal child : List.of(shell, terminal)) {
            child.stillTime(Duration.ofDays(1)).type("echo peas\n");
            assertTimeoutPreemptively(
                    Duration.ofMinutes(1), () -> assertScreen(child).doesNotContain("beans"));
        }
        shell.stillTime(Duration.ofMillis(300)).type("sleep 0.05; echo ERR''OR\n");
        assertFails(AssertionError.class, () -> assertScreen(shell).doesNotContain("ERROR"), "not to contain");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChildThatCrashesFailsTheTestWhateverItLeavesOnTheScreen() {
        terminal.launch("sh", "-c", "echo fine; read x; kill -SEGV $$").await("fine");
        assertScreen(terminal.type("\n")).contains("fine");
        assertFails(AssertionError.class, terminals::close, "exit code 139 (SIGSEGV)", "awaitExit");
    }

    private static void assumeProc() {
        assumeTrue(ProcFs.isUsable());
    }

    static final class Repeats {
        private Repeats() {}

        public static void main(String[] arguments) throws IOException {
            System.in.transferTo(System.out);
        }
    }
}
