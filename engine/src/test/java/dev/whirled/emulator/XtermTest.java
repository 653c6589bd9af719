package dev.whirled.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.CursorShape;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The less usual parts of xterm. In the tables {@code ␛} is ESC, {@code ␇} BEL, {@code ␈} a backspace, {@code ↵} CR LF,
 * {@code ▦} a screen full of letters, {@code ◫} side margins at columns 2 and 4, and a slash ends a row.
 */
class XtermTest {
    private final TerminalState terminal = TerminalState.watched(6, 3, 4);
    private final StringBuilder replies = new StringBuilder();
    private final Parser parser = new Parser(terminal, replies::append);

    private Screen after(String output) {
        parser.write(controls(output.replace("▦", "abcdef↵ghijkl↵mnopqr␛[H").replace("◫", "␛[?69h␛[2;4s")));
        return terminal.screen();
    }

    private static String controls(String text) {
        return text.replace('␛', '\033').replace('␇', '\007').replace('␈', '\b').replace("↵", "\r\n");
    }

    private static String rows(Screen screen) {
        return screen.toString().replace('\n', '/');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ▦◫␛[1;2H12345              | a123ef/g45jkl/mnopqr | 3 | 1
            ▦◫␛[3;3H↵x                 | ahijef/gnopkl/mx  qr | 2 | 2
            ▦◫␛[3;6H␛Dx                | abcdef/ghijkl/mnopqx | 5 | 2
            ▦◫␛[1;3H␛M                 | a   ef/gbcdkl/mhijqr | 2 | 0
            ▦◫␛[2;3H␛[L                | abcdef/g   kl/mhijqr | 1 | 1
            ▦◫␛[2;6H␛[M␛[P             | abcdef/ghijkl/mnopqr | 5 | 1
            ▦◫␛[1;2H␛[@␛[2;2H␛[P       | a bcef/gij kl/mnopqr | 1 | 1
            ▦◫␛[?6h␛[1;9Hx␛[9Dy        | aycxef/ghijkl/mnopqr | 2 | 0
            ▦◫␛[?69l␛[1;4H123          | abc123/ghijkl/mnopqr | 5 | 0
            ▦␛[2 @                     | cdef/ijkl/opqr       | 0 | 0
            ▦␛[1;2r␛[ A                | ␠abcde/ ghijk/mnopqr | 0 | 0
            ▦␛[3G␛['}                  | ab cde/gh ijk/mn opq | 2 | 0
            ▦␛[3G␛[2'~                 | abef/ghkl/mnqr       | 2 | 0
            ▦␛6                        | ␠abcde/ ghijk/ mnopq | 0 | 0
            ␛[3;5H␛[2j␛[kx             | /  x/                | 3 | 1
            ␛[1;2r␛[2ex                | //x                  | 1 | 2
            ▦␛[2H␛l␛[3H↵␛m             | abcdef/mnopqr/       | 0 | 2
            a␛[5ib␛[2J␛␛[4ic           | ac//                 | 2 | 0
            a␛#8                       | EEEEEE/EEEEEE/EEEEEE | 0 | 0
            a␛[1"qb␛[mc␛["qd␛[?2J      | ␠bc//                | 4 | 0
            ␛[1"qab␛[2K                | //                   | 2 | 0
            ␛(A#␛*0␛Nqq␛nq             | £─q─//               | 4 | 0
            ␛[?45habcdefg␈␈x           | abcdex/g/            | 5 | 0
            ␛[?45ha↵␈x                 | a/x/                 | 1 | 1
            e\u0301␛[2b                | e\u0301e\u0301e\u0301// | 3 | 0
            ▦␛[6G␛[4h豆                | abcde/豆ghij/mnopqr  | 2 | 1
            ␛[?2027l⚠️ d␛[3GD          | ⚠️ D//               | 3 | 0
            ␛[?2027l␛c👍🏽☰              | 👍🏽☰//                | 4 | 0
            ␛[?2027l👍🏽☰                | 👍🏽☰//                | 5 | 0
            """)
    void draws(String output, String rows, int column, int row) {
        Screen screen = after(output);
        assertEquals(rows.replace('␠', ' '), rows(screen));
        assertEquals(Optional.of(new Cursor(column, row, true)), screen.cursor());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[1;4:3;38;5;99;48;2;1;2;3m␛P$qm␛\\ | ␛P1$r0;1;4:3;38:5:99;48:2::1:2:3m␛\\
            ␛P$qm␛\\                            | ␛P1$r0m␛\\
            ␛[2;3r␛P$qr␛\\                      | ␛P1$r2;3r␛\\
            ◫␛P$qs␛\\                           | ␛P1$r2;4s␛\\
            ␛[5 q␛P$q q␛\\                      | ␛P1$r5 q␛\\
            ␛P$qrm -r␛\\                        | ␛P0$r␛\\
            ␛P+q436f;7878␛\\                    | ␛P1+r436f=323536␛\\␛P0+r7878␛\\
            ␛P+qrm -r␛\\                        | ␛P0+r␛\\
            ␛]4;1;?;16;#fff;16;?␇               | ␛]4;1;rgb:cdcd/0000/0000␇␛]4;16;rgb:f0f0/f0f0/f0f0␇
            ␛]4;1;red␇␛]104␇␛]4;1;?␇            | ␛]4;1;rgb:cdcd/0000/0000␇
            ␛]10;rgb:1/22/333␇␛]10;?;?␇         | ␛]10;rgb:1111/2222/3333␇␛]11;rgb:0000/0000/0000␇
            ␛]11;Dark Orange␇␛]11;?␛\\          | ␛]11;rgb:ffff/8c8c/0000␛\\
            ␛]12;rgbi:1/0/.2␇␛]12;?␇␛]112␇␛]12;?␇ | ␛]12;rgb:ffff/0000/3333␇␛]12;rgb:ffff/ffff/ffff␇
            ␛[?996n␛]11;white␇␛[?996n           | ␛[?997;1n␛[?997;2n
            ␛[?2027l␛[?2027$p                   | ␛[?2027;2$y
            ◫␛[?6h␛[1;2H␛[6n                    | ␛[1;2R
            """)
    void answers(String query, String reply) {
        after(query);
        assertEquals(controls(reply), replies.toString());
    }

    @Test
    void theSettingsReachTheScreen() {
        // doc:emulator-settings
        Emulator emulator = new Emulator(80, 24).widthRule(WidthRule.CODE_POINT).lightBackground();
        emulator.write("10%\r100%");
        Screen screen = emulator.screen();
        // doc:end
        assertEquals(Color.rgb(255, 255, 255), screen.defaultBackground());
        emulator.write("\033c☰");
        assertEquals(1, emulator.screen().cell(0, 0).width());
    }

    @Test
    void aLightTerminalSaysSoAndReturnsToItsOwnColours() {
        terminal.lightBackground();
        Screen screen = after("␛]11;red␇␛]111␇␛]10;?;?␇");
        assertEquals(controls("␛]10;rgb:0000/0000/0000␇␛]11;rgb:ffff/ffff/ffff␇"), replies.toString());
        assertEquals(Color.rgb(0, 0, 0), screen.defaultColor());
        assertEquals(Color.rgb(255, 255, 255), screen.defaultBackground());
    }

    @Test
    void aScreenHasWhatCanBeSeenOfThePaletteAndTheCursor() {
        Screen screen = after("␛]4;1;#010203;2;#040506␇␛[6 q␛[31ma");
        assertEquals(Map.of(Color.RED, Color.rgb(1, 2, 3)), screen.palette());
        assertEquals(Map.of(), screen.crop(1, 0, 2, 1).palette());
        assertEquals(CursorShape.BAR, screen.cursorShape());
        assertEquals(CursorShape.BLOCK, after("␛[?25l").cursorShape());
    }

    @Test
    void aLinkOutlastsAStyleResetAndMovesWithItsCells() {
        Screen screen = after("␛]8;id=1;a;b␇␛[1m1␛[m2␛]8;;␇3␛[H␛[@");
        assertEquals(
                List.of(Style.NONE, Style.NONE.bold().link("a;b"), Style.NONE.link("a;b"), Style.NONE),
                IntStream.range(0, 4).mapToObj(x -> screen.cell(x, 0).style()).toList());
        assertEquals(Style.NONE, after("␛[2Gx").cell(1, 0).style());
    }

    @Test
    void theAlternateScreenStartsInTheBackgroundColour() {
        assertEquals(Color.BLUE, after("␛[44m␛[?1049h").cell(5, 2).style().background());
    }

    @Test
    void aFrameShowsOnlyWhenWhole() {
        after("1↵2↵3␛[?2026h↵4␛[?2026h↵5");
        assertEquals("1/2/3", rows(terminal.wholeScreen()));
        assertEquals("1/2/3", rows(terminal.withScrollback(0)));
        after("␛[?2026l␛[?2026h↵6");
        assertEquals("1/2/3/4/5", rows(terminal.withScrollback(0)));
        terminal.resize(2, 4);
        assertEquals("3/4/5/", rows(terminal.wholeScreen()));
    }

    @Test
    void scrollbackIsBoundedAndCleared() {
        after("1↵2↵3↵4↵5↵6↵7↵8↵9␛[?1049h↵↵↵␛[?1049l");
        assertEquals("3/4/5/6/7/8/9", rows(terminal.withScrollback(0)));
        assertEquals("6/7/8/9", rows(terminal.withScrollback(5)));
        assertEquals(2, terminal.forgottenRows());
        after("␛[3J");
        assertEquals("7/8/9", rows(terminal.withScrollback(0)));
        assertEquals(List.of(6L, 0L), List.of(terminal.scrolledRows(), terminal.forgottenRows()));
        assertEquals("c/d", rows(Emulator.transcript(2, 2, controls("a↵b↵c↵␛[3Jd"))));
    }

    @Test
    void aRowKnowsWhereItWrappedUntilItsEndIsErased() {
        Screen screen = after("abcdefghijk豆");
        assertEquals(
                List.of(6, 5, 0),
                IntStream.range(0, 3)
                        .mapToObj(y -> ScreenAccess.cellsOf(screen).row(y).wrapsAt())
                        .toList());
        assertEquals(0, ScreenAccess.cellsOf(after("␛[1;4H␛[K")).row(0).wrapsAt());
    }

    @Test
    void aLineFeedEndsAWrapOnlyWhereTheRowWasWrittenAnew() {
        assertEquals(6, ScreenAccess.cellsOf(after("␛cabcdefg␛[H\n")).row(0).wrapsAt());
        assertEquals(6, ScreenAccess.cellsOf(after("␛[HA\r\n")).row(0).wrapsAt());
        assertEquals(0, ScreenAccess.cellsOf(after("␛[HABCDEF\r\n")).row(0).wrapsAt());
    }

    @Test
    void restoresTheModesThatAProgramHasSaved() {
        after("main␛[?7;25;1000;1001;1049s␛[?7;25l␛[?1000;1049h␛[?5h");
        Screen restored = after("␛[?5;7;25;1000;1001;1049r wraps");
        assertEquals("main w/raps/", rows(restored));
        assertEquals(new Cursor(4, 1, true), restored.cursor().orElseThrow());
        assertNull(terminal.mouseTracking());
        assertTrue(restored.isReversed(), "A mode that was never saved stays as it is");
    }

    @Test
    void namesTheWaysOfChangingColoursThatItLacks() {
        assertEquals(
                List.of(),
                ScreenAccess.emulationOf(after("␛[#{␛]21;foreground=?␇")).unsupported());
        assertEquals(
                List.of("a stack of styles or colours", "colours in kitty's protocol"),
                ScreenAccess.emulationOf(after("␛[#}␛]21;foreground=red␇")).unsupported());
    }

    @Test
    void theLastMouseModeWins() {
        after("␛[?1000;1002;1015;1006h␛[?1015l␛[!p");
        assertEquals(TerminalMode.MOUSE_DRAGS, terminal.mouseTracking());
        assertEquals(TerminalMode.MOUSE_SGR, terminal.mouseEncoding());
        after("␛[?1000;1006l");
        assertNull(terminal.mouseTracking());
        assertNull(terminal.mouseEncoding());
    }

    @Test
    void keepsTheTitleAndCountsBells() {
        after("␛]0;shell␇␛[22;0;0t␛]2;edit; peas␛\\␇");
        assertEquals("edit; peas", terminal.title());
        after("␛[23;0;0t");
        assertEquals("shell", terminal.title());
        assertEquals(1, terminal.bells());
    }
}
