package dev.whirled.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables {@code ␛} is ESC, {@code ↵} CR LF, {@code ↓} LF, {@code ⇥} a tab, and a slash ends a row. */
class EmulatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab↓c                             | ab/  c/        | 3 | 1
            abcdef                           | abcdef//       | 5 | 0
            abcdefg                          | abcdef/g/      | 1 | 1
            abcdef␛[K⇥g                      | abcdef/g/      | 1 | 1
            ␛[?7labcdefgh                    | abcdeh//       | 5 | 0
            a↵b↵c↵d                          | b/c/d          | 1 | 2
            a↵b↵c␛[1;2r␛[2H↓d                | b/d/c          | 1 | 1
            a↵b↵c␛[H␛Md                      | d/a/b          | 1 | 0
            a↵b↵c␛[2H␛[L                     | a//b           | 0 | 1
            a↵b↵c␛[H␛[2M                     | c//            | 0 | 0
            a↵b↵c␛[2;3r␛[T                   | a//b           | 0 | 0
            ␛[2;3r␛[?6h␛[9;2Hx␛[9Ay          | /  y/ x        | 3 | 1
            abcdef␛[2G␛[2@                   | a  bcd//       | 1 | 0
            abcdef␛[2G␛[2P                   | adef//         | 1 | 0
            abcdef␛[2G␛[2X                   | a  def//       | 1 | 0
            abcdef␛[Xg                       | abcdeg//       | 5 | 0
            abcdef␛[2G␛[4hx                  | axbcde//       | 2 | 0
            abc↵def↵ghi␛[2;2H␛[1J            | /  f/ghi       | 1 | 1
            abc↵def↵ghi␛[2;2H␛[J             | abc/d/         | 1 | 1
            ␛[3G␛H␛[H⇥a⇥b␛[Zc                | ␠ c  b//       | 3 | 0
            x␛[3b␛[m␛[3b                     | xxxx//         | 4 | 0
            a␛7␛[3;3Hb␛8c                    | ac//  b        | 2 | 0
            a␛[?1049h␛[3Hb␛[?1049lc          | ac//           | 2 | 0
            ␛[2;2H␛[?1049h␛8a                | a//            | 1 | 0
            ␛[?47ha␛[?47l␛[?47h              | //             | 1 | 0
            ␛(0lqk␛(Bq                       | ┌─┐q//         | 4 | 0
            a␛[2;3r␛(0␛cq                    | q//            | 1 | 0
            abcde豆                          | abcde/豆/      | 2 | 1
            豆豆␛[2Gx                        | ␠x豆//         | 2 | 0
            a␛]0;title␛\\␛Pq␛\\␛[>4;2m␛[1 qb | ab//           | 2 | 0
            ␛[2000000000;2000000000Hx        | //     x       | 5 | 2
            """)
    void draws(String output, String rows, int column, int row) {
        Screen screen = after(output);
        assertEquals(rows.replace('/', '\n').replace('␠', ' '), screen.toString());
        assertEquals(Optional.of(new Cursor(column, row, true)), screen.cursor());
    }

    @Test
    void erasesInTheBackgroundColourAlone() {
        assertEquals(
                Style.NONE.background(Color.BLUE),
                after("␛[4;31;44m␛[K").cell(3, 0).style());
    }

    @Test
    void aLineFeedScrollsTheBackgroundInButAWrapDoesNot() {
        assertEquals(
                Style.NONE.background(Color.BLUE),
                after("␛[44m␛[3H↓").cell(3, 2).style());
        assertEquals(Style.NONE, after("␛[44m␛[3;6Hab").cell(3, 2).style());
    }

    @Test
    void leavesTheRestOfAnOverwrittenWideCharacterPlain() {
        assertEquals(new Cell(" ", 1, Style.NONE), after("␛[41m豆␛[m␛[Hx").cell(1, 0));
    }

    @Test
    void joinsSequencesIntoOneCell() {
        for (String cell : new String[] {"🇫🇷", "👩\u200d🔬", "👍🏽", "❤\ufe0f"}) {
            assertEquals(new Cell(cell, 2, Style.NONE), after(cell).cell(0, 0));
            assertEquals("x", after(cell + "x").cell(2, 0).text());
        }
        assertEquals("e\u0301", after("e␛[m\u0301").cell(0, 0).text());
    }

    @Test
    void joinsNoVisibleCharacterAfterACursorMove() {
        assertEquals("👍", after("👍␛[3G🏽").cell(0, 0).text());
    }

    @Test
    void wrapsACellThatGrowsInTheLastColumn() {
        assertEquals("abcde\n❤\ufe0f\n", after("abcde❤\ufe0f").toString());
    }

    @Test
    void putsAMarkWithNothingToSitOnUnderTheCursor() {
        assertEquals(after("a"), after("\u0301a"));
        assertEquals(" \u0301", after(" ␛[m\u0301").cell(0, 0).text());
        assertEquals(
                new Cell("\u0301\u0323", 1, Style.NONE),
                after("␛[3G\u0301\u0323").cell(2, 0));
    }

    @Test
    void showsMalformedBytesAsReplacementCharacters() {
        Emulator emulator = new Emulator(9, 1);
        byte[] bytes = "a\377b\342\224c\355\240\200d".getBytes(ISO_8859_1);
        emulator.write(bytes, 0, bytes.length);
        assertEquals("a\ufffdb\ufffdc\ufffdd", emulator.screen().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[999;999H␛[6n           | ␛[3;6R
            ␛[2;3r␛[?6h␛[6n          | ␛[1;1R
            ␛[5n␛[c                  | ␛[0n␛[?62;22c
            ␛[>c                     | ␛[>1;10;0c
            ␛[18t                    | ␛[8;3;6t
            ␛[?2004h␛[?2004$p␛[4$p   | ␛[?2004;1$y␛[4;2$y
            ␛[?2027$p␛[?9999$p       | ␛[?2027;1$y␛[?9999;0$y
            ␛]11;?␛\\                | ␛]11;rgb:0000/0000/0000␛\\
            """)
    void answers(String query, String reply) {
        StringBuilder replies = new StringBuilder();
        new Parser(TerminalState.scrolling(6, 3), replies::append).write(controls(query));
        assertEquals(controls(reply), replies.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a↓                  | a/
            a↓b↓                | a/b
            a↓b↓c↓d             | a/b/c/d
            a↓b↓c↓↓             | a/b/c/
            abcd↓efghi↓         | abcd/efgh/i
            a↓b↓c↓␛[A␛[Kd↓      | a/b/d
            """)
    void transcriptKeepsEveryRow(String output, String rows) {
        Screen screen = Emulator.transcript(4, 2, controls(output));
        assertEquals(rows.replace('/', '\n'), screen.toString());
        assertEquals(Optional.empty(), screen.cursor());
    }

    @Test
    void transcriptKeepsTheStylesOfStyledText() {
        Style bold = Style.NONE.bold();
        assertEquals(bold, Emulator.transcript(4, 1, bold.apply("a")).cell(0, 0).style());
    }

    @Test
    void transcriptGrowsToTheLimitAndNoFurther() {
        assertEquals(2000, Emulator.transcript(1000, 2, "a\n".repeat(2000)).height());
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Emulator.transcript(1000, 2, "a\n".repeat(2000) + "b"))
                .getMessage();
        assertTrue(message.contains("more than 2000 rows"), message);
    }

    private static Screen after(String output) {
        Emulator emulator = new Emulator(6, 3);
        emulator.write(controls(output));
        return emulator.screen();
    }

    private static String controls(String text) {
        return text.replace('␛', '\033').replace("↵", "\r\n").replace('↓', '\n').replace('⇥', '\t');
    }
}
