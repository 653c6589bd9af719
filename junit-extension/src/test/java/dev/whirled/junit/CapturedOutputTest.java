package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class CapturedOutputTest {
    private final CapturedOutput output = Terminals.capture(20);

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
                    System.out.print("open");
                    System.out.close();
                    System.out.print(", closed");
                    assertTrue(System.out.checkError());
                    System.setErr(System.out);
                    throw new IOException();
                }));
        assertSame(out, System.out);
        assertSame(err, System.err);
        assertScreen(output.run(() -> System.out.print(" again")).screen()).hasRow(0, "open again");
    }

    @Test
    void aStreamThatWrapsSystemOutWorksAndAnyOtherFails() {
        output.run(() -> {
            System.setOut(new PrintStream(System.out, true, UTF_8));
            System.out.print("wrapped");
        });
        assertScreen(output.screen()).hasRow(0, "wrapped");
        PrintStream err = System.err;
        Terminals.assertFails(
                AssertionError.class,
                () -> output.run(() -> System.setErr(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8))),
                "has replaced System.err",
                "command(Main.class)");
        assertSame(err, System.err);
    }

    @Test
    void readsWhatTheTestHasGivenToSetInUntilItClosesThat() {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream("peas".getBytes(UTF_8)));
        try {
            output.run(() -> {
                System.in.transferTo(System.out);
                System.in.close();
                assertThrows(IOException.class, System.in::read);
            });
        } finally {
            System.setIn(before);
        }
        assertScreen(output.screen()).hasRow(0, "peas");
    }

    @Test
    void followsAStreamAndAThreadThatAnEarlierTestLeftBehind() {
        ExecutorService logger = Executors.newSingleThreadExecutor();
        PrintStream[] kept = new PrintStream[1];
        Terminals.capture(9).run(() -> kept[0] = logger.submit(() -> System.out).get());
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
            CapturedOutput timed =
                    Terminals.capture(20).replaceAll("\\d+ ms", "$N").replaceAll("x*", "never");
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
}
