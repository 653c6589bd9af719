package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.whirled.junit.internal.capture.StandardStreams;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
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
                    new CapturedOutput(9, 1, false, () -> "test")
                            .run(() -> kept.print("kept"))
                            .screen()
                            .toString());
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
    void aTickerThatAProgramLeftRunningStaysOffTheNextScreen() throws Exception {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        CyclicBarrier tick = new CyclicBarrier(2);
        Callable<Integer> printsOnTick = () -> {
            tick.await();
            System.out.print(" ");
            return tick.await();
        };
        new CapturedOutput(9, 1, false, () -> "test")
                .run(() -> timer.scheduleAtFixedRate(() -> call(printsOnTick), 0, 1, TimeUnit.HOURS));
        CapturedOutput next = new CapturedOutput(9, 1, false, () -> "test").run(() -> {
            tick.await();
            tick.await();
            System.out.print("mine");
        });
        timer.shutdownNow();
        assertEquals("mine", next.screen().toString());
    }

    @Test
    void inParallelASharedPoolPrintsForTheOneTestThatItCanBeWorkingFor() throws Exception {
        ExecutorService shared = Executors.newSingleThreadExecutor();
        shared.submit(() -> {}).get();
        CapturedOutput output = new CapturedOutput(9, 1, true, () -> "test")
                .run(() -> shared.submit(() -> System.out.print("mine")).get());
        shared.shutdown();
        assertEquals("mine", output.screen().toString());
    }

    @Test
    void inParallelTooTheTestsEndWaitsForTheCommonPoolToThrow() {
        VirtualTerminal parallel = new VirtualTerminal(9, 1, true, () -> "test").run(() -> {
            ForkJoinPool.commonPool().execute(() -> {
                for (long end = System.nanoTime() + 200_000_000; System.nanoTime() < end; ) {
                    Thread.onSpinWait();
                }
                throw new IllegalStateException("no peas");
            });
            System.in.read();
        });
        assertFails(AssertionError.class, () -> VirtualTerminal.closeAll(List.of(parallel)), "no peas");
    }

    @Test
    void theCommonPoolIsLeftAloneWhenItWorksForATestThatCapturesNothing() throws Exception {
        ExecutorService otherTest = Executors.newSingleThreadExecutor();
        CyclicBarrier step = new CyclicBarrier(2);
        Future<String> screen = otherTest.submit(() -> captureBetweenTwo(step));
        step.await();
        CountDownLatch printed = new CountDownLatch(1);
        ForkJoinPool.commonPool().execute(() -> {
            System.out.print(" ");
            printed.countDown();
        });
        printed.await();
        step.await();
        otherTest.shutdown();
        assertEquals("mine", screen.get());
    }

    @Test
    void aSharedPoolThatCouldBeWorkingForSeveralTestsFailsThemAll() throws Exception {
        ExecutorService shared = Executors.newSingleThreadExecutor();
        ExecutorService tests = Executors.newFixedThreadPool(2);
        CyclicBarrier together = new CyclicBarrier(2);
        Callable<CapturedOutput> test = () -> new CapturedOutput(9, 1, true, () -> "test").run(() -> {
            together.await();
            shared.submit(() -> System.out.print(" ")).get();
            together.await();
        });
        for (Future<CapturedOutput> result : tests.invokeAll(List.of(test, test))) {
            assertFails(ExecutionException.class, result::get, "could be any test's", "launch");
        }
        shared.shutdown();
        tests.shutdown();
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
                    "1 The program under test called System.exit in PeaTest#exits",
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
                    LockSupport.parkNanos(200_000_000);
                    System.out.print("from a helper");
                    call(() -> seen.await(1, TimeUnit.MINUTES));
                    throw new IllegalStateException("no peas");
                }));
        terminal.await("from a helper");
        seen.countDown();
        assertFails(AssertionError.class, () -> terminal.await("more"), "The program threw", "no peas");
        terminals.close();
    }

    private static String captureBetweenTwo(CyclicBarrier step) {
        return new CapturedOutput(9, 1, true, () -> "test")
                .run(() -> {
                    step.await();
                    step.await();
                    System.out.print("mine");
                })
                .screen()
                .toString();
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
                new CapturedOutput(9, 1, false, () -> "PeaTest#exits").run(() -> System.exit(0));
            } else {
                new VirtualTerminal(9, 1, false, () -> "PeaTest#exits")
                        .run(() -> System.exit(0))
                        .awaitExit();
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
