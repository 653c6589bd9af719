package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VirtualTerminalTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(30, 5);

    @Test
    void echoesAndEditsALineBeforeTheProgramReadsIt() {
        terminal.run(VirtualTerminalTest::repeatLines).type("wrong").press(Key.ctrl('u'));
        terminal.type("snow bad\tword").press(Key.ctrl('w')).type("pea豆").press(Key.BACKSPACE);
        assertScreen(terminal.screen()).hasRow(0, "> snow pea").hasCursor(10, 0);

        terminal.type("s\n");
        assertScreen(terminal.screen()).hasRow(1, "[snow peas]").hasCursor(2, 2);
        assertEquals(0, terminal.press(Key.ctrl('d')).awaitExit());
    }

    @Test
    void ctrlCEndsAProgramWithNoHandlerAndAnotherCanFollow() {
        assertEquals(
                130,
                terminal.run(() -> new CountDownLatch(1).await())
                        .press(Key.ctrl('c'))
                        .awaitExit());
        terminal.run(VirtualTerminalTest::repeatLines).type("a\n");
        assertScreen(terminal.screen()).hasRow(0, "^C> a").hasRow(1, "[a]");
    }

    @Test
    void keysAndPastesFollowTheProgramsModes() throws IOException {
        terminal.rawMode().press(Key.UP).paste("a\nb");
        assertEquals("␛[Aa\rb", unread());
        terminal.output().write("\033[?1h\033[?2004h".getBytes(UTF_8));
        terminal.press(Key.UP).paste("a\033[201~");
        assertEquals("␛OA␛[200~a[201~␛[201~", unread());
    }

    @Test
    void sendsWhatXtermSends() throws IOException {
        terminal.rawMode().press(Key.F1, Key.F5, Key.LEFT.withCtrl(), Key.DELETE.withShift(), Key.TAB.withShift());
        assertEquals("␛OP␛[15~␛[1;5D␛[3;2~␛[Z", unread());
        terminal.press(Key.ctrl('C'), Key.alt('b'), Key.ctrl('x').withAlt(), Key.SPACE.withCtrl(), Key.BACKSPACE);
        assertEquals("\003␛b␛\030\000\177", unread());
        assertFails(IllegalArgumentException.class, () -> Key.ctrl('1'), "cannot send Ctrl+1");
    }

    @Test
    void answersQueriesWithoutEchoingThem() throws IOException {
        terminal.output().write("\033[999;999H\033[6n".getBytes(UTF_8));
        assertEquals("␛[5;30R", unread());
        assertEquals("", terminal.screen().toString().strip());
    }

    @Test
    void isWhatTerminalBuilderBuildsAndPassesOnSignals() {
        terminal.run(() -> {
            try (Terminal built = TerminalBuilder.terminal()) {
                built.enterRawMode();
                built.handle(
                        Terminal.Signal.WINCH, signal -> System.out.print(built.getWidth() + "x" + built.getHeight()));
                built.reader().read();
                System.out.print(" at " + built.getCursorPosition(null).getX());
            }
        });
        terminal.resize(12, 2).type("x").awaitExit();
        assertEquals("12x2 at 4\n", terminal.screen().toString());
    }

    @Test
    void waitsForAProgramThatPolls() {
        terminal.rawMode().run(() -> {
            while (true) {
                if (System.in.available() > 0) {
                    System.out.print(Character.toUpperCase((char) System.in.read()));
                }
                Thread.sleep(5);
            }
        });
        assertScreen(terminal.type("peas").await("PEAS").awaitIdle().screen()).hasCursor(4, 0);
    }

    @Test
    void typesIntoAProgramThatNeverStopsDrawing() {
        terminal.rawMode().run(() -> {
            while (System.in.available() == 0) {
                System.out.print("\rspinning");
                Thread.sleep(2);
            }
        });
        assertEquals(0, terminal.type("q").awaitExit());
    }

    @Test
    void looksOnlyAtWholeFrames() {
        Semaphore halfDrawn = new Semaphore(0);
        terminal.run(() -> {
            System.out.print("\033[?2026hhalf");
            halfDrawn.release();
            Thread.sleep(100);
            System.out.print(" and half\033[?2026l");
        });
        halfDrawn.acquireUninterruptibly();
        List<String> seen = new CopyOnWriteArrayList<>();
        terminal.await("any frame", screen -> seen.add(screen.toString().strip()));
        assertEquals(List.of("half and half"), seen);
    }

    @Test
    void aTimeOutShowsTheScreen() {
        terminal.run(VirtualTerminalTest::repeatLines)
                .await("> ")
                .awaitQuiet(Duration.ofMillis(1))
                .timeout(Duration.ofMillis(50));
        assertFails(
                AssertionError.class,
                () -> terminal.await("peas"),
                "Waited 0.05 s for \"peas\" to show",
                "[0] |>" + " ".repeat(29) + "|",
                "The cursor is at column 2, row 0");
    }

    @Test
    void doesNotWaitForAProgramThatHasEnded() {
        terminal.run(() -> System.out.print("bye"));
        assertFails(AssertionError.class, () -> terminal.await("peas"), "ended with exit code 0", "|bye");
        assertFails(AssertionError.class, () -> terminal.type("x"), "before the test had finished typing");
    }

    @Test
    void anExceptionOnAnyOfTheProgramsThreadsFailsTheWait() {
        IllegalStateException thrown = new IllegalStateException("no peas");
        terminal.run(() -> new Thread(() -> {
                    throw thrown;
                })
                .start());
        assertSame(
                thrown,
                assertFails(AssertionError.class, () -> terminal.await("x"), "no peas")
                        .getCause());
    }

    @Test
    void anExceptionOverTheLastKeyFailsTheTestAtItsEnd() {
        terminal.run(() -> {
                    throw new IOException("read " + System.in.read());
                })
                .type("a\n");
        assertFails(AssertionError.class, terminals::close, "read 97");
    }

    @Test
    void stopsEvenAStubbornProgramAndItsThreadsAndPutsTheStreamsBack() {
        InputStream in = System.in;
        PrintStream out = System.out;
        List<Thread> threads = new CopyOnWriteArrayList<>();
        terminal.run(() -> {
            threads.addAll(List.of(Thread.currentThread(), new Thread(VirtualTerminalTest::readForever)));
            threads.get(1).start();
            System.out.print("ready");
            readForever();
        });
        terminal.await("ready");
        assertFails(IllegalStateException.class, () -> terminal.run(() -> {}), "still running");
        terminals.close();

        assertFalse(threads.stream().anyMatch(Thread::isAlive));
        assertSame(in, System.in);
        assertSame(out, System.out);
    }

    private String unread() throws IOException {
        return new String(terminal.input().readNBytes(terminal.input().available()), UTF_8).replace('\033', '␛');
    }

    private static void readForever() {
        while (true) {
            try {
                System.in.read();
            } catch (IOException interrupted) {
                Thread.onSpinWait();
            }
        }
    }

    private static void repeatLines() throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.print("> ");
        for (String line; (line = lines.readLine()) != null; ) {
            System.out.print("[" + line + "]\n> ");
        }
    }
}
