package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.TerminalBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program in the JVM is judged the same whether or not another has come before it. */
class EarlierProgramsTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private ExecutorService pool = Executors.newSingleThreadExecutor();

    @AfterEach
    void shutDown() {
        pool.shutdownNow();
    }

    @Test
    void anExceptionInAPoolThatAnEarlierProgramStartedFailsTheTest() {
        startPoolInAnEarlierProgram();
        VirtualTerminal terminal = terminals.open(9, 1).run(() -> {
            pool.execute(() -> {
                throw new IllegalStateException("no peas");
            });
            System.in.read();
        });
        assertFails(AssertionError.class, () -> terminal.await("more"), "The program threw", "no peas");
    }

    @Test
    void aScreenThatSuchAPoolHasYetToChangeDoesNotPass() {
        startPoolInAnEarlierProgram();
        checkLateAnswer(task -> pool.execute(afterAPause(task)));
    }

    @Test
    void norDoesOneThatTheJvmsTimerHasYetToChange() {
        for (int i = 0; i < 2; i++) {
            checkLateAnswer(CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        }
    }

    @Test
    void aProgramHasNotEndedWhileSuchAPoolWorksForIt() {
        startPoolInAnEarlierProgram();
        VirtualTerminal terminal =
                terminals.open(9, 1).run(() -> pool.execute(afterAPause(() -> System.out.print("late"))));
        assertScreen(terminal).hasRow(0, "late");
        assertFails(AssertionError.class, () -> terminal.await("more"), "ended with exit code 0");
    }

    @Test
    void eachOfTwoProgramsBuildsItsOwnJLineTerminal() {
        VirtualTerminal first = terminals.open(9, 1).run(() -> {
            for (long end = System.nanoTime() + 50_000_000; System.nanoTime() < end; ) {
                Thread.onSpinWait();
            }
            TerminalBuilder.terminal().output().write('1');
        });
        VirtualTerminal second = terminals
                .open(9, 1)
                .run(() -> TerminalBuilder.terminal().output().write('2'));
        assertEquals("1 2", first.screen() + " " + second.screen());
    }

    @Test
    void aTestMayStartItsSecondProgramOnAnotherThread() throws Exception {
        terminals.open(9, 1).run(() -> System.in.read());
        VirtualTerminal second = terminals.open(9, 1);
        pool.submit(() -> second.run(() -> System.out.print("second"))).get(1, TimeUnit.MINUTES);
        assertScreen(second).hasRow(0, "second");
    }

    private void startPoolInAnEarlierProgram() {
        terminals
                .open(9, 1)
                .run(() -> {
                    pool = Executors.newSingleThreadExecutor();
                    pool.submit(() -> {}).get();
                })
                .awaitExit();
        terminals.close();
    }

    private void checkLateAnswer(Executor late) {
        VirtualTerminal terminal = terminals
                .open(9, 1)
                .stillTime(Duration.ofMinutes(1))
                .rawMode()
                .run(() -> {
                    System.out.print("old");
                    System.in.read();
                    late.execute(() -> System.out.print("\rnew"));
                    System.in.read();
                });
        terminal.await("old").type("x");
        assertEquals("new", Terminals.checked(terminal, ".*"));
        terminals.close();
    }

    private static Runnable afterAPause(Runnable task) {
        return () -> {
            for (long end = System.nanoTime() + 50_000_000; System.nanoTime() < end; ) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            task.run();
        };
    }
}
