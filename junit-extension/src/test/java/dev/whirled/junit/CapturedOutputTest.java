package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class CapturedOutputTest {
    private final CapturedOutput output = new CapturedOutput(20, 1, false, () -> "test");

    @Test
    void showsBothStreamsAsATerminalWould() {
        output.run(() -> {
            System.out.print("10%\r100%\n");
            System.err.println("\033[31m豆");
            assertEquals(-1, System.in.read());
        });
        assertScreen(output.screen()).hasRow(0, "100%").hasStyle("豆", Style.NONE.color(Color.RED));
    }

    @Test
    void putsTheStreamsBackWhateverTheProgramDoes() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        assertThrows(
                IOException.class,
                () -> output.run(() -> {
                    System.out.close();
                    System.out.print("still open");
                    System.setErr(System.out);
                    throw new IOException();
                }));
        assertSame(out, System.out);
        assertSame(err, System.err);
        assertScreen(output.screen()).hasRow(0, "still open");
    }

    @Test
    void keepsParallelTestsAndTheirThreadsApart() throws Exception {
        CyclicBarrier together = new CyclicBarrier(2);
        ForkJoinPool pool = new ForkJoinPool(2);
        List<Future<String>> screens =
                List.of(pool.submit(printing("a", together)), pool.submit(printing("b", together)));
        assertEquals("aA", screens.get(0).get());
        assertEquals("bB", screens.get(1).get());
        pool.shutdown();
    }

    @Test
    void leavesAloneATestThreadThatWasStartedDuringACapture() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(2);
        CyclicBarrier printed = new CyclicBarrier(2);
        Callable<Integer> otherTest = () -> {
            System.out.print(" ");
            return printed.await();
        };
        Future<String> screen = pool.submit(() -> new CapturedOutput(9, 1, true, () -> "test")
                .run(() -> {
                    Future<Integer> other = pool.submit(otherTest);
                    printed.await();
                    other.get();
                    System.out.print("mine");
                })
                .screen()
                .toString());
        assertEquals("mine", screen.get());
        pool.shutdown();
    }

    @Test
    void followsAStreamAndAThreadThatAnEarlierTestLeftBehind() {
        ExecutorService logger = Executors.newSingleThreadExecutor();
        PrintStream[] kept = new PrintStream[1];
        new CapturedOutput(9, 1, false, () -> "test")
                .run(() -> kept[0] = logger.submit(() -> System.out).get());
        output.run(() -> logger.submit(() -> kept[0].print("logged")).get());
        logger.shutdown();
        assertScreen(output.screen()).hasRow(0, "logged");
    }

    @Test
    void explainsOutputThatWentPastTheCapture() {
        output.run(() -> new PrintStream(OutputStream.nullOutputStream()).println("lost"));
        Terminals.assertFails(AssertionError.class, output::screenOfSomething, "printed nothing", "inside the code");
    }

    @Test
    void takesAWriterAndAStreamUnflushedAndInOrder() {
        output.writer().append('a').append("🫛");
        output.stream().print('b');
        assertScreen(output.screen()).hasRow(0, "a🫛b");
    }

    @Test
    void replacesAcrossStylesBeforeLayout() {
        for (String time : List.of("9", "1200000000000000000")) {
            CapturedOutput timed = new CapturedOutput(20, 1, false, () -> "test")
                    .replaceAll("\\d+ ms", "$N")
                    .replaceAll("x*", "never");
            timed.writer().print("in \033[1m" + time + "\033[m ms, done");
            assertEquals("in $N, done", timed.screen().toString());
            assertScreen(timed.screen()).hasStyle("$N", Style.NONE.bold()).hasStyle("done", Style.NONE);
        }
    }

    @Test
    void aLineFeedInAPatternMatchesCrLfUnlessThePatternNamesTheCarriageReturn() {
        output.writer().print("a: debug 1\r\nb\r\nc\r\nd\r\n");
        output.replaceAll("debug.*\n", "").replaceAll("c\\r\\n", "C").replaceAll("d$", "D");
        assertEquals("a: b\nCD", output.screen().toString());
    }

    private static Callable<String> printing(String text, CyclicBarrier together) {
        return () -> new CapturedOutput(9, 1, true, () -> "test")
                .run(() -> {
                    together.await();
                    System.out.print(text);
                    Thread helper = new Thread(() -> System.err.print((char) (text.charAt(0) - 32)));
                    helper.start();
                    helper.join();
                    together.await();
                })
                .screen()
                .toString();
    }
}
