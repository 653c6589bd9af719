package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The checks that wait. A still time of a minute shows that a check did not need it. */
class PatienceTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration BRIEF = Duration.ofMillis(100);

    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(20, 4).stillTime(MINUTE);
    private volatile boolean ending;

    @AfterEach
    void stopComputing() {
        ending = true;
    }

    @Test
    void savesAMaskedSpinnerOnceItIsStillAndThenPassesAtOnce(@TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder);
        bench.approve(spinner(BRIEF));
        assertContains(Files.readString(bench.golden("test.frame")), "|▒ peas ");
        bench.assertPasses(spinner(MINUTE));
    }

    @Test
    void savesNoScreenThatKeepsChanging(@TempDir Path folder) {
        Workbench bench = new Workbench(folder);
        List<Throwable> failures = bench.run(true, snapshot -> {
            AtomicInteger count = new AtomicInteger();
            // Each look draws, so that the screen moves however busy the machine is.
            VirtualTerminal moving = snapshot.terminal().timeout(BRIEF).run(() -> System.in.read());
            moving.screenToCheck(
                    screen -> {
                        moving.jline()
                                .writer()
                                .append("\r" + count.incrementAndGet())
                                .flush();
                        return screen;
                    },
                    screen -> false);
        });
        assertContains(failures.get(0).getMessage(), "row 0 kept changing", "snapshot.mask");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aScreenThatTheProgramHasYetToReactToDoesNotPass() {
        terminal.rawMode().run(() -> {
            System.out.print("old");
            System.in.read();
            Thread.sleep(300);
            System.out.print("\rnew");
        });
        assertEquals("new", checked(terminal.await("old").type("x"), "old"));
    }

    @Test
    void norDoesOneThatAWorkerHasYetToReactTo() {
        terminal.rawMode().run(() -> {
            Thread main = Thread.currentThread();
            System.out.print("old");
            System.in.read();
            new Thread(() -> {
                        pause(300);
                        System.out.print("\rnew");
                        main.interrupt();
                    })
                    .start();
            assertFails(IOException.class, () -> System.in.read());
        });
        assertEquals("new", checked(terminal.await("old").type("x"), "old"));
    }

    @Test
    void norOneThatAThreadOfTheTestsOwnHasYetToReactTo() {
        terminal.rawMode();
        new Thread(new FutureTask<>(() -> {
                    int key = terminal.input().read();
                    Thread.sleep(300);
                    terminal.output().write(key);
                    return key;
                }))
                .start();
        assertEquals("x", checked(terminal.type("x"), "x?"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norDoesTheEchoAlone() {
        terminal.launch("sh", "-c", "echo go; read x; sleep 0.3; echo wrong").await("go");
        assertEquals("go\nrm\nwrong", checked(terminal.type("rm\n"), "go\nrm"));
    }

    @Test
    void norDoesTheStartOfAnAnswer() {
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
    void anAssertionWaitsForItsTextAndFailsOnAStillScreen() {
        terminal.run(() -> {
            Thread.sleep(200);
            System.out.print("late");
            System.in.read();
        });
        assertScreen(terminal).hasRow(0, "late");
        assertFails(
                AssertionError.class,
                () -> assertScreen(terminal.stillTime(BRIEF)).contains("never"),
                "to contain \"never\"",
                "|late");
    }

    @Test
    void theTimeOutDoesNotCutShortAStillTimeThatTheTestStates() {
        terminal.timeout(BRIEF).run(() -> {
            System.out.print("loading");
            Thread.sleep(500);
            System.out.print(", done");
        });
        assertEquals("loading, done", checked(terminal, "another screen"));
    }

    @Test
    void aProgramThatHangsOverAKeyPassesNoCheck() {
        Semaphore hangs = new Semaphore(0);
        terminal.rawMode().run(() -> {
            System.out.print("old");
            System.in.read();
            hangs.release();
            computeUntilTheEnd();
        });
        terminal.await("old").type("x").timeout(BRIEF).stillTime(BRIEF);
        hangs.acquireUninterruptibly();
        assertFails(AssertionError.class, () -> assertScreen(terminal).doesNotContain("error"), "finish computing");
        assertFails(AssertionError.class, () -> checked(terminal, "old"), "finish computing", "|old");
        assertFails(AssertionError.class, () -> checked(terminal, "another screen"), "finish computing");
    }

    @Test
    void theScreenOfAProgramThatIsStillAtWorkIsNotTaken() {
        terminal.run(() -> {
            System.out.print("working");
            computeUntilTheEnd();
        });
        terminal.await("working").timeout(BRIEF).stillTime(BRIEF);
        assertFails(AssertionError.class, () -> checked(terminal, "another screen"), "finish computing", "|working");
    }

    @Test
    void aProgramThatPollsInALoopCostsOneTimeOutAndNotOneForEachKey() {
        terminal.rawMode().timeout(BRIEF).run(() -> {
            while (!Thread.interrupted()) {
                if (System.in.available() > 0) {
                    System.out.write(System.in.read());
                }
            }
        });
        terminal.type("a").timeout(Duration.ofDays(1));
        assertTimeoutPreemptively(MINUTE, () -> terminal.type("b").type("c").await("abc"));
        assertEquals("abc", checked(terminal.timeout(BRIEF).stillTime(BRIEF), "another screen"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChildThatCrashesFailsTheTestWhateverItLeavesOnTheScreen() {
        terminal.launch("sh", "-c", "echo fine; read x; kill -SEGV $$").await("fine");
        assertScreen(terminal.type("\n")).contains("fine");
        assertFails(AssertionError.class, terminals::close, "exit code 139 (SIGSEGV)", "awaitExit");
    }

    @Test
    void showsNoHalfOfAFrame() {
        Semaphore halfDrawn = new Semaphore(0);
        terminal.run(() -> {
            System.out.print("\033[?2026hhalf");
            halfDrawn.release();
            Thread.sleep(300);
            System.out.print(" and half\033[?2026l");
            System.in.read();
            System.out.print("\033[?2026h\033[2Jstuck");
            System.in.read();
        });
        halfDrawn.acquireUninterruptibly();
        assertEquals("half and half", terminal.screen().toString().strip());

        terminal.type("\n")
                .awaitQuiet(BRIEF)
                .press(Key.ctrl('u'))
                .timeout(BRIEF)
                .stillTime(BRIEF);
        assertFails(AssertionError.class, terminal::screen, "end its frame", "|half and half");
        assertFails(AssertionError.class, () -> checked(terminal, "half and half"), "end its frame");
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
        for (int count = 1; count <= 20; count++) {
            assertScreen(terminal.type("x").screen()).hasRow(0, String.valueOf(count));
        }
    }

    @Test
    void aPictureThatIsRedrawnStandsStill() {
        terminal.run(() -> {
            while (true) {
                System.out.print("\rsame");
                Thread.sleep(5);
            }
        });
        assertEquals(
                "same",
                terminal.await("same").awaitStill(BRIEF).screen().toString().strip());
    }

    @Test
    void aSpinnerDoesNotHoldBackKeys() {
        AtomicInteger turns = new AtomicInteger();
        terminal.rawMode().run(() -> {
            for (int keys = 0; keys < 4; Thread.sleep(80)) {
                keys += System.in.readNBytes(System.in.available()).length;
                System.out.print("\r" + turns.incrementAndGet());
            }
        });
        terminal.press(Key.TAB, Key.TAB, Key.TAB, Key.TAB).awaitExit();
        assertTrue(turns.get() < 60, "Waiting for it to end takes 20 turns a key, and there were " + turns);
    }

    @Test
    void waitsForAResizeThatATimerActsOn() {
        Semaphore resized = new Semaphore(0);
        terminal.run(() -> {
            terminal.jline().handle(Terminal.Signal.WINCH, signal -> resized.release());
            resized.acquire();
            Thread.sleep(250);
            System.out.print(terminal.jline().getWidth());
        });
        assertEquals("9", terminal.resize(9, 1).screen().toString());
    }

    /** Returns the screen that a snapshot would be given, if those that match a pattern passed. */
    private static String checked(VirtualTerminal terminal, String golden) {
        Screen screen = terminal.screenToCheck(
                UnaryOperator.identity(), now -> now.toString().strip().matches(golden));
        return screen.toString().strip();
    }

    private static Consumer<Snapshot> spinner(Duration stillTime) {
        return snapshot -> snapshot.mask("[0-9]")
                .verify(snapshot.terminal()
                        .stillTime(stillTime)
                        .run(() -> {
                            for (int turn = 0; ; turn++) {
                                System.out.print("\r" + turn % 10 + " peas");
                                Thread.sleep(10);
                            }
                        })
                        .await("peas"));
    }

    private void computeUntilTheEnd() {
        while (!ending) {
            Thread.onSpinWait();
        }
    }

    private static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
