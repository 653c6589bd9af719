package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.ScreenAssert.assertScreen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.whirled.screen.Screen;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jline.terminal.TerminalBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/** Programs in the test's JVM, beside other tests and their threads, under a real JUnit run. */
class TakingTurnsTest {
    private static final String NESTED = "turns.nested";
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final ExecutorService POOL = Executors.newFixedThreadPool(2);

    private Workbench bench;

    abstract static class Nested {
        static boolean isNested(ExtensionContext context) {
            return context.getConfigurationParameter(NESTED).isPresent();
        }
    }

    @EnabledIf("isNested")
    static class InParallel extends Nested {
        @BeforeAll
        static void startPool() throws InterruptedException {
            POOL.invokeAll(List.of(() -> 1, () -> 2));
        }

        @WithScreen(width = 12, height = 1)
        @RepeatedTest(12)
        void seesAllItsOwnAndNothingElse(Snapshot snapshot) {
            String own = "pod " + COUNT.incrementAndGet();
            Executable prints = () -> POOL.submit(() -> System.out.print(own)).get();
            assertEquals(own, snapshot.capture().run(prints).screen().toString());
            VirtualTerminal terminal = snapshot.terminal().run(() -> {
                prints.execute();
                TerminalBuilder.terminal().writer().append('!').flush();
            });
            terminal.awaitExit();
            assertEquals(own + "!", terminal.screen().toString());
        }

        @RepeatedTest(12)
        @ResourceLock(value = Resources.SYSTEM_OUT, mode = ResourceAccessMode.READ)
        void printsBesideThem() throws InterruptedException {
            Thread helper = new Thread(() -> System.out.print(" "));
            helper.start();
            helper.join();
            System.out.print(" ");
        }

        @RepeatedTest(12)
        @ResourceLock(Resources.SYSTEM_OUT)
        void replacesTheStream() throws InterruptedException {
            PrintStream before = System.out;
            ByteArrayOutputStream own = new ByteArrayOutputStream();
            System.setOut(new PrintStream(own, true, UTF_8));
            Thread.sleep(2);
            System.out.print("own");
            System.setOut(before);
            assertEquals("own", own.toString(UTF_8));
        }
    }

    @EnabledIf("isNested")
    static class OnAnotherThread extends Nested {
        @ScreenTest
        @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void expectsAFailure(Snapshot snapshot) {
            assertThrows(AssertionError.class, () -> snapshot.verifyOutput(() -> fail("expected")));
            assertThrows(
                    AssertionError.class,
                    () -> assertScreen(Screen.of(1, 1, "")).contains("peas"));
            COUNT.incrementAndGet();
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
        bench.parameters.put(NESTED, "true");
        COUNT.set(0);
    }

    @AfterAll
    static void shutDown() {
        POOL.shutdown();
    }

    @Test
    void parallelTestsKeepTheirOutputApart() throws Exception {
        bench.parameters.put("junit.jupiter.execution.parallel.enabled", "true");
        bench.parameters.put("junit.jupiter.execution.parallel.mode.default", "concurrent");
        bench.parameters.put("junit.jupiter.execution.parallel.config.strategy", "fixed");
        bench.parameters.put("junit.jupiter.execution.parallel.config.fixed.parallelism", "4");
        assertEquals(List.of(), bench.run(false, InParallel.class));
        assertEquals(12, COUNT.get());
    }

    @Test
    void aProgramThatOutlivesItsTestGetsNeitherTheTurnNorTheKeysOfTheNext() {
        Semaphore nextHasStarted = new Semaphore(0);
        CompletableFuture<Throwable> fate = new CompletableFuture<>();
        bench.run(false, snapshot -> {
            Semaphore started = new Semaphore(0);
            new Thread(() -> fate.complete(assertThrows(
                            Error.class,
                            () -> snapshot.capture().run(() -> {
                                started.release();
                                nextHasStarted.acquireUninterruptibly();
                                System.out.print("stolen " + System.in.read());
                            }))))
                    .start();
            started.acquireUninterruptibly();
        });
        bench.assertPasses(snapshot -> {
            VirtualTerminal terminal = snapshot.terminal().rawMode().run(() -> System.out.print(System.in.read()));
            nextHasStarted.release();
            assertContains(fate.join().getMessage(), "has stopped this program");
            assertScreen(terminal.type("a")).hasRow(0, "97");
        });
    }

    @Test
    void anAssertionThatFailsOnAPoolsThreadFailsTheTestUnlessARetryPasses() {
        Throwable ofTerminal = bench.failure(snapshot -> {
            VirtualTerminal terminal = snapshot.terminal().run(() -> System.out.print("peas"));
            onPool(() -> assertScreen(terminal).contains("beans"));
        });
        assertContains(ofTerminal.getMessage(), "to contain \"beans\"");
        Consumer<Snapshot> fails =
                snapshot -> onPool(() -> assertScreen(Screen.of(5, 1, "peas")).contains("beans"));
        assertContains(bench.failure(fails).getMessage(), "to contain \"beans\"");
        bench.assertPasses(
                fails.andThen(snapshot -> assertScreen(Screen.of(5, 1, "beans")).contains("beans")));
    }

    @Test
    void theThreadOfATimeOutIsTheTestsOwn() {
        assertEquals(List.of(), bench.run(false, OnAnotherThread.class));
        assertEquals(1, COUNT.get());
    }

    private static void onPool(Runnable check) {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        CompletableFuture.runAsync(check, pool).exceptionally(lost -> null).join();
        pool.shutdown();
    }
}
