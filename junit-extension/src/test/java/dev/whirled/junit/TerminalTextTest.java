package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.emulator.WidthRule;
import dev.whirled.screen.Screen;
import dev.whirled.text.Style;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a test can find out about a terminal: its text, on the screen and off it, and what a screen does not hold. */
class TerminalTextTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(20, 3);

    @Test
    void awaitFindsWhatHasScrolledPastSinceTheLastAction() {
        terminal.run(() -> {
            System.out.print("STARTED\n1\n2\n3\n");
            System.in.read();
        });
        terminal.awaitIdle().await("STARTED\n1").await(Pattern.compile("^START"));
        assertEquals("STARTED\n1\n2\n3\n", terminal.transcript().toString());
        assertFails(AssertionError.class, () -> terminal.type("\n").await("STARTED"), "ended with exit code 0");
    }

    @Test
    void theKeysOfOnePressAreOneAction() {
        terminal.rawMode().run(() -> {
            System.in.read();
            System.out.print("FIRST\r\n1\r\n2\r\n3\r\n");
            System.in.read();
            System.in.read();
        });
        terminal.press(Key.TAB, Key.TAB).await("FIRST");
        assertFails(AssertionError.class, () -> terminal.press(Key.TAB).await("FIRST"), "ended with exit code 0");
    }

    @Test
    void clearClearsTheScrollback() {
        print("1\n2\n3\n4\n\033[H\033[2J\033[3Jnew");
        assertEquals("new\n\n", terminal.transcript().toString());
    }

    @Test
    void aTranscriptSaysWhatItHasDropped() {
        print("pea\n".repeat(10_010));
        Screen all = terminal.transcript();
        assertEquals(10_003, all.height());
        assertScreen(all).hasRow(0, "[9 rows dropped]").hasRow(1, "pea");
    }

    @Test
    void searchesSeeAcrossAWrapAndNotAcrossALineFeed() {
        print("1234567\033[1mwritten to disk\033[m 123456789012345 豆!");
        terminal.await("written to disk").await("to di\nsk").await("5 豆!");
        assertEquals(new Position(18, 0), terminal.find("disk"));
        assertEquals(new Position(0, 2), terminal.find(Pattern.compile("豆.$")));
        assertScreen(terminal.screen())
                .hasStyle("to disk", Style.NONE.bold())
                .contains(Pattern.compile("disk \\d+"))
                .doesNotContain(Pattern.compile("!.+"));
        assertFails(AssertionError.class, () -> assertScreen(terminal).doesNotContain("disk"), "not to contain");

        assertScreen(Emulator.transcript(2, 1, "disk")).contains("disk");
        assertScreen(Emulator.transcript(2, 1, "di\nsk")).doesNotContain("disk");
    }

    @Test
    void refusesAPatternThatEveryScreenHas() {
        assertFails(IllegalArgumentException.class, () -> terminal.await(Pattern.compile("\\d*")), "empty text");
    }

    @Test
    void checksTheTitleTheBellAndTheModesLeftOn() {
        print("\033]2;Peas\007\007\033[?1049h\033[?1000h\033[?25l");
        ScreenAssert checks = assertScreen(terminal).hasTitle("Peas").hasRungBell(1);
        assertFails(AssertionError.class, () -> checks.hasTitle("Beans"), "to be \"Beans\", but it is \"Peas\"");
        assertFails(AssertionError.class, () -> checks.hasRungBell(0), "rung 0 times, but it has rung once");
        assertFails(
                AssertionError.class, checks::hasNoModesLeftOn, "the alternate screen, mouse reports, a hidden cursor");
        print("\033[?1049l\033[?1000l\033[?25h");
        checks.hasNoModesLeftOn();
        assertFails(
                IllegalStateException.class,
                () -> assertScreen(terminal.screen()).hasTitle(""),
                "assertScreen(terminal)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[1;2r          | ␛[r      | a scrolling region
            ␛[?69h␛[2;5s    | ␛[?69l   | a scrolling region
            ␛(0             | ␛(B      | another character set
            ␛[31m           | ␛[39m    | a style or a link
            ␛]8;;mailto:a␛\\ | ␛]8;;␛\\ | a style or a link
            ␛[20h           | ␛[20l    | new-line mode
            ␛[>4;2m         | ␛[>4m    | modifyOtherKeys (CSI >4;Nm)
            ␛[>1u           | ␛[<u     | kitty's keyboard protocol (CSI >Nu)
            """)
    void namesWhatElseWouldSpoilTheShellsText(String on, String off, String name) {
        print(on.replace('␛', '\033'));
        assertFails(AssertionError.class, assertScreen(terminal)::hasNoModesLeftOn, "left on: " + name + "\n");
        print(off.replace('␛', '\033'));
        assertScreen(terminal).hasNoModesLeftOn();
    }

    @Test
    void takesTheEmulatorsSettingsBeforeItsFirstProgram() {
        terminal.widthRule(WidthRule.CODE_POINT).lightBackground().rawMode().run(() -> {
            System.out.print("⚠️ disk\033[1;3HD\n\033]11;?\007");
            System.out.print(new String(System.in.readNBytes(23), UTF_8).substring(5));
        });
        assertScreen(terminal).hasRow(0, "⚠️ Disk").hasRow(1, "rgb:ffff/ffff/ffff");
        assertFails(IllegalStateException.class, terminal::lightBackground, "before the terminal's first program");
    }

    private void print(String output) {
        terminal.run(() -> System.out.print(output)).awaitExit();
    }
}
