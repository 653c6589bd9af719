package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.capture.StandardStreams;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What follows from a program's having the JVM in common with the tests: its pools, streams and exit. */
class SharedJvmTest {
    private static final String OTHER_JDK = "whirled.otherJdk";

    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(30, 3);

    @Test
    void theCommonPoolsOutputAndExceptionsAreTheProgramsEachTime() {
        for (int i = 0; i < 2; i++) {
            checkHelper(ForkJoinPool.commonPool());
        }
    }

    @Test
    @EnabledIfSystemProperty(named = OTHER_JDK, matches = ".+")
    void soAreThoseOfVirtualThreadsOnANewerJdk() throws Exception {
        assertEquals(
                "0 all well",
                runJava(System.getProperty(OTHER_JDK), OnNewerJdk.class).strip());
    }

    @Test
    void aStreamThatWasKeptFromBeforeTheCaptureWorks() {
        StandardStreams.hold();
        try {
            PrintStream kept = System.out;
            assertEquals(
                    "kept",
                    Terminals.capture(9).run(() -> kept.print("kept")).screen().toString());
            assertScreen(terminal.run(() -> kept.printf("%d", 42))).hasRow(0, "42");
            terminals.close();
        } finally {
            StandardStreams.release();
        }
    }

    @Test
    void namesAScannerThatAnEarlierTestHasUsedUp() {
        List<Scanner> kept = new ArrayList<>();
        Executable program = () -> {
            kept.add(new Scanner(System.in, UTF_8));
            while (kept.get(0).hasNextLine()) {
                System.out.println(kept.get(0).nextLine());
            }
        };
        terminal.run(program).type("a\n");
        terminals.close();
        assertFails(
                AssertionError.class, () -> terminals.open(9, 2).run(program).type("a\n"), "static field", "launch");
    }

    @Test
    void aRepeatingTaskOnAnEarlierProgramsThreadIsSeenAndItsTestIsNamed() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        Terminals.capture(9).run(() -> timer.submit(() -> {}).get());
        RunningTest test = new RunningTest(() -> "BeanTest#climbs", null);
        CountDownLatch printed = new CountDownLatch(1);
        Runnable tick = () -> {
            System.out.print("tick");
            printed.countDown();
        };
        CapturedOutput next = new CapturedOutput(9, 1, test, (screen, output) -> {}).run(() -> {
            Future<?> ticking = timer.scheduleAtFixedRate(tick, 0, 1, TimeUnit.HOURS);
            printed.await();
            ticking.cancel(false);
        });
        timer.shutdownNow();
        assertEquals("tick", next.screen().toString());
        assertScreen(Terminals.capture(200).run(test::printHint).screen())
                .contains("PeaTest#grows left running")
                .contains("during BeanTest#climbs");
    }

    @Test
    void aTickerThatAProgramLeavesRunningEndsAtItsNextLine() {
        AtomicReference<ScheduledExecutorService> timer = new AtomicReference<>();
        AtomicReference<Future<?>> ticking = new AtomicReference<>();
        try {
            terminal.run(() -> {
                timer.set(Executors.newSingleThreadScheduledExecutor());
                ticking.set(
                        timer.get().scheduleAtFixedRate(() -> System.out.print("."), 0, 400, TimeUnit.MILLISECONDS));
            });
            terminal.await(".").awaitExit();
            terminals.close();
            assertThrows(ExecutionException.class, () -> ticking.get().get(5, TimeUnit.SECONDS));
        } finally {
            timer.get().shutdownNow();
        }
    }

    @Test
    void soDoesOneInTheCommonPoolWhoseThreadIsNeverInterrupted() throws Exception {
        CompletableFuture<Boolean> wasInterrupted = new CompletableFuture<>();
        terminal.run(() -> ForkJoinPool.commonPool().execute(() -> {
            try {
                for (int i = 0; i < 100; i++) {
                    System.out.print(".");
                    LockSupport.parkNanos(200_000_000);
                }
            } finally {
                wasInterrupted.complete(Thread.currentThread().isInterrupted());
            }
        }));
        terminal.await(".");
        terminals.close();
        assertEquals(false, wasInterrupted.get(5, TimeUnit.SECONDS));
    }

    @Test
    void aProgramMayLeadItsOutputToItsJLineTerminal() {
        terminal.run(() -> {
            System.setOut(new PrintStream(terminal.jline().output(), true, UTF_8));
            System.out.print("peas");
        });
        assertScreen(terminal).hasRow(0, "peas");
        terminals.close();
    }

    @Test
    void theTestsEndWaitsForTheCommonPoolToThrow() {
        terminal.run(() -> {
            ForkJoinPool.commonPool().execute(() -> {
                for (long end = System.nanoTime() + 50_000_000; System.nanoTime() < end; ) {
                    Thread.onSpinWait();
                }
                throw new IllegalStateException("no peas");
            });
            System.in.read();
        });
        assertFails(AssertionError.class, terminals::close, "no peas");
    }

    @Test
    void theHintAtAScannerIsNotAddedToOtherFailures() {
        terminal.run(() -> System.in.read()).awaitIdle();
        terminals.close();
        VirtualTerminal next = terminals.open(9, 1).run(() -> fail("no peas"));
        assertFalse(
                assertThrows(AssertionError.class, next::awaitExit).getMessage().contains("Scanner"));
    }

    @Test
    void afterAnUnhandledCtrlCNoFinallyBlockShows() {
        terminal.run(() -> {
            try {
                System.in.read();
            } finally {
                System.out.print("cleaning up");
            }
        });
        assertEquals(130, terminal.press(Key.ctrl('c')).awaitExit());
        assertScreen(terminal).hasRow(0, "^C");
    }

    @Test
    void aProgramThatReplacesItsOutputFailsEvenIfItPutsThatBackWhenStopped() {
        terminal.run(() -> {
            PrintStream before = System.out;
            System.setOut(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
            try {
                System.in.read();
            } finally {
                System.setOut(before);
            }
        });
        assertFails(AssertionError.class, terminals::close, "has replaced System.out", "launch", "command");
    }

    @Test
    void runRefusesSettingsThatItWouldIgnore() {
        terminal.environment("PEAS", "1").directory(Path.of(""));
        assertFails(
                IllegalStateException.class, () -> terminal.run(() -> {}), "environment(), directory() can", "launch");
    }

    @Test
    void leavesTheJvmAsItWasWithThePropertiesThatTheProgramSet() {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        terminal.run(() -> System.setProperty("peas.count", "3")).awaitExit();
        terminals.close();
        assertEquals(before, Thread.getDefaultUncaughtExceptionHandler());
        assertEquals("3", System.clearProperty("peas.count"));
        assertNull(System.getProperty("picocli.ansi"));
    }

    static Stream<String> jdks() {
        return Stream.concat(
                Stream.of(System.getProperty("java.home")), Stream.ofNullable(System.getProperty(OTHER_JDK)));
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void anExitNamesTheTestAndIsNoSuccess(String jdk) throws Exception {
        for (String way : List.of("capture", "terminal")) {
            assertContains(
                    runJava(jdk, Exits.class, way),
                    "1 The program under test called System.exit in PeaTest#grows",
                    "launch");
        }
    }

    /** Has a helper thread print late and then throw, while the main thread waits for a key. */
    private static void checkHelper(Executor helpers) {
        Terminals terminals = new Terminals();
        CountDownLatch seen = new CountDownLatch(1);
        VirtualTerminal terminal = terminals
                .open(30, 3)
                .run(() -> helpers.execute(() -> {
                    LockSupport.parkNanos(50_000_000);
                    System.out.print("from a helper");
                    call(() -> seen.await(1, TimeUnit.MINUTES));
                    throw new IllegalStateException("no peas");
                }));
        try {
            terminal.await("from a helper");
            seen.countDown();
            assertFails(AssertionError.class, () -> terminal.await("more"), "The program threw", "no peas");
        } finally {
            terminals.close();
        }
    }

    private static void call(Callable<?> code) {
        try {
            code.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the exit code and the output. */
    private static String runJava(String home, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(home, "bin", "java").toString(), "-cp", System.getProperty("java.class.path"), main.getName()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + output;
    }

    static final class Exits {
        private Exits() {}

        public static void main(String[] arguments) {
            if (arguments[0].equals("capture")) {
                Terminals.capture(9).run(() -> System.exit(0));
            } else {
                new Terminals().open(9, 1).run(() -> System.exit(0)).awaitExit();
            }
        }
    }

    static final class OnNewerJdk {
        private OnNewerJdk() {}

        public static void main(String[] arguments) {
            Executor virtual = task -> call(() ->
                    Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task));
            checkHelper(virtual);
            checkHelper(ForkJoinPool.commonPool());

            Terminals terminals = new Terminals();
            AtomicInteger answered = new AtomicInteger();
            VirtualTerminal terminal = terminals.open(30, 3).rawMode().run(() -> {
                while (System.in.read() >= 0) {
                    virtual.execute(() -> {
                        for (long end = System.nanoTime() + 300_000_000; System.nanoTime() < end; ) {
                            Thread.onSpinWait();
                        }
                        System.out.print(answered.incrementAndGet());
                    });
                }
            });
            assertScreen(terminal.type("x").screen()).hasRow(0, "1");
            terminals.close();
            System.out.println("all well");
        }
    }
}
