package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysAndMouseTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(240, 4).rawMode();

    @Test
    void eachKeyIsAReadOfItsOwnAndAPasteIsOne() {
        List<String> reads = new CopyOnWriteArrayList<>();
        terminal.run(() -> {
            byte[] bytes = new byte[99];
            for (int count; (count = System.in.read(bytes)) > 0; Thread.sleep(3)) {
                reads.add(new String(bytes, 0, count, UTF_8));
            }
        });
        terminal.type("Al\n豆e\u0301\033[A\033b").paste("all").awaitIdle();
        assertEquals(List.of("A", "l", "\r", "豆", "e\u0301", "\033[A", "\033b", "all"), reads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | ␍ ␍ ␉ ␛[Z ␛a
            1 | ␛[27;2;13~ ␛[27;5;13~ ␛[27;5;9~ ␛[Z ␛a
            2 | ␛[27;2;13~ ␛[27;5;13~ ␛[27;5;9~ ␛[Z ␛[27;3;97~
            """)
    void sendsKeysAsModifyOtherKeysAsks(int level, String sent) throws IOException {
        print("\033[>1u\033[?u\033[>4;" + level + "m");
        terminal.press(
                Key.ENTER.withShift(), Key.ENTER.withCtrl(), Key.TAB.withCtrl(), Key.TAB.withShift(), Key.alt('a'));
        assertEquals(sent.replace(" ", ""), unread().replace('\r', '␍').replace('\t', '␉'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | ␛[?1u  A ␍ ␛[13;2u ␛[27u ␛[99;5u ␛[A ␛[13~
            3  | ␛[?3u  A␛[97;2:3u ␍ ␛[13;2u␛[13;2:3u ␛[27u␛[27;1:3u ␛[99;5u␛[99;5:3u ␛[A␛[1;1:3A ␛[13~␛[13;1:3~
            29 | ␛[?29u ␛[97:65;2;65u ␛[13u ␛[13;2u ␛[27u ␛[99;5u ␛[A ␛[13~
            """)
    void sendsKeysAsKittyDoesIfItIsSetTo(int flags, String sent) throws IOException {
        terminal.kittyKeyboard();
        print("\033[>" + flags + "u\033[?u");
        terminal.type("A\n").press(Key.ENTER.withShift(), Key.ESCAPE, Key.ctrl('c'));
        print("\033[?1h");
        terminal.press(Key.UP, Key.F3);
        assertEquals(sent.replace(" ", ""), unread().replace('\r', '␍'));
        print("\033[<u");
        terminal.press(Key.ctrl('c'));
        assertEquals("\003", unread());
    }

    @Test
    void tellsOfTheFocusOnlyAProgramThatAsks() throws IOException {
        terminal.stillTime(Duration.ofMillis(1));
        assertFails(AssertionError.class, terminal::loseFocus, "Cannot lose the focus", "CSI ?1004h");
        print("\033[?1004h");
        terminal.loseFocus().gainFocus();
        assertEquals("␛[O␛[I", unread());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void eachLineOfALongTextIsAnsweredBeforeTheNextIsTyped() {
        StringBuilder lines = new StringBuilder();
        StringBuilder exchange = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            lines.append(i).append('\n');
            exchange.append(i).append("\n<").append(i).append(">\n");
        }
        String script = "echo go; cat | while read x; do sleep 0.01; echo \"<$x>\"; done";
        VirtualTerminal child = terminals.open(8, 4).launch("sh", "-c", script);
        child.await("go").type(lines).await("<29>");
        assertEquals("go\n" + exchange, child.transcript().toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChildReadsEachKeyOnItsOwnToo() {
        String script =
                "stty raw -echo; printf '>'; for i in 1 2 3 4; do printf %s $(dd bs=9 count=1 2>/dev/null)'|'; done";
        terminal.launch("sh", "-c", script).await(">").type("peas").awaitExit();
        assertScreen(terminal).hasRow(0, ">p|e|a|s|");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theKeyAfterEscapeIsNotTakenForTheRestOfASequence() {
        String script =
                "stty raw -echo; printf '>'; head -c 1 >/dev/null; stty min 0 time 4; printf \"[$(head -c 1)]\";"
                        + " stty min 1; head -c 1";
        terminal.launch("sh", "-c", script)
                .await(">")
                .press(Key.ESCAPE)
                .type("b")
                .awaitExit();
        assertScreen(terminal).hasRow(0, ">[]b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9         | ␛[M $"
            1000      | ␛[M $"␛[M#$"
            1000;1006 | ␛[<0;4;2M␛[<0;4;2m
            1002;1015 | ␛[32;4;2M␛[35;4;2M
            1003;1016 | ␛[<0;29;25M␛[<0;29;25m
            """)
    void clicksInTheEncodingThatTheProgramAskedFor(String modes, String reports) throws IOException {
        print("\033[?" + modes + "h\n豆 OK");
        terminal.click("OK");
        assertEquals(reports, unread());
    }

    @Test
    void theOldEncodingsReachAsFarAsTheyCan() throws IOException {
        print("\033[?9h");
        terminal.click(200, 0);
        assertEquals("␛[M \u00e9!", unread());
        assertFails(IllegalArgumentException.class, () -> terminal.click(223, 0), "ends at column and row 222");
        assertFails(IllegalStateException.class, () -> terminal.wheel(0, 0, 1), "only for button presses");
        print("\033[?1005h");
        terminal.click(223, 0);
        assertEquals("␛[M \u00c4\u0080!", unread());
    }

    @Test
    void otherButtonsTheWheelAndDragging() throws IOException {
        print("\033[?1000;1006h");
        terminal.click(MouseButton.RIGHT, 0, 0);
        assertEquals("␛[<2;1;1M␛[<2;1;1m", unread());
        terminal.wheel(1, 1, -1);
        assertEquals("␛[<64;2;2M", unread());
        terminal.wheel(1, 1, 2);
        assertEquals("␛[<65;2;2M".repeat(2), unread());
        terminal.drag(0, 0, 2, 1);
        assertEquals("␛[<0;1;1M␛[<0;3;2m", unread());
        print("\033[?1002h");
        terminal.doubleClick(2, 2);
        assertEquals("␛[<0;3;3M␛[<0;3;3m".repeat(2), unread());
        terminal.drag(0, 0, 2, 0);
        assertEquals("␛[<0;1;1M␛[<32;2;1M␛[<32;3;1M␛[<0;3;1m", unread());
    }

    @Test
    void twoClicksOnOneCellAreNoDoubleClick() throws IOException {
        print("\033[?1000h");
        long start = System.nanoTime();
        terminal.click(0, 0);
        String first = unread();
        terminal.click(0, 0);
        assertEquals(first, unread());
        assertTrue(System.nanoTime() - start > Duration.ofMillis(500).toNanos());
    }

    @Test
    void refusesAClickThatWouldGoNowhereOrAnywhere() throws IOException {
        print("OK or not OK");
        terminal.stillTime(Duration.ofMillis(1));
        assertFails(
                AssertionError.class, () -> terminal.click("not"), "Cannot click \"not\"", "not asked for the mouse");
        print("\033[?1000h");
        assertFails(AssertionError.class, () -> terminal.click("OK"), "2 times (at column 0, row 0; column 10, row 0)");
        assertFails(IllegalArgumentException.class, () -> terminal.drag(0, 0, 0, 4), "outside this 240x4 screen");
        assertEquals("", unread());
    }

    private void print(String output) throws IOException {
        terminal.output().write(output.getBytes(UTF_8));
    }

    private String unread() throws IOException {
        return new String(terminal.input().readNBytes(terminal.input().available()), ISO_8859_1).replace('\033', '␛');
    }
}
