package dev.whirled.snapshot.internal.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    private static String diff(Repertoire repertoire, int height, String expected, String actual) {
        StringBuilder text = new StringBuilder();
        Differences.write(
                Content.of(Screen.of(10, height, expected)),
                Content.of(Screen.of(10, height, actual)),
                repertoire,
                line -> text.append(repertoire.fit(line)).append('\n'));
        return text.toString();
    }

    @Test
    void marksTheChangedColumnsAfterWideCharacters() {
        assertEquals("""
                - 1 |豆 pod    |
                + 1 |豆 pad    |
                         ^
                """, diff(Repertoire.UNICODE, 1, "豆 pod", "豆 pad"));
    }

    @Test
    void anInsertedRowIsOneInsertedRow() {
        assertEquals("""
                  1 |a         |
                + 2 |new       |
                  3 |b         |
                  4 |c         |
                  5 |d         |
                - 5 |          |
                """, diff(Repertoire.UNICODE, 5, "a\nb\nc\nd", "a\nnew\nb\nc\nd"));
    }

    @Test
    void aRowAboveASingleOneIsInsertedToo() {
        assertEquals("""
                + 1 |new       |
                  2 |a         |
                - 2 |          |
                """, diff(Repertoire.UNICODE, 2, "a", "new\na"));
    }

    @Test
    void rulesThatGrewWithTheirScreenAreAllShown() {
        List<String> lines =
                lines(Content.of(Screen.of(3, 3, "───\n".repeat(3))), Content.of(Screen.of(4, 3, "────\n".repeat(3))));
        assertEquals(List.of("+ 3 |────|", "        ^", "size: expected 3x3, was 4x3"), lines.subList(7, lines.size()));
    }

    @Test
    void stylesAreToldInWordsAcrossBlanks() {
        assertEquals("""
                ~ 1 |a b cd    |
                     ^ ^ ^^
                row 1, columns 1-3 "a b": green was removed
                row 1, columns 5-6 "cd": on_blue bold was added
                """, diff(Repertoire.UNICODE, 1, "\033[32ma b\033[m cd", "a b \033[1;44mcd"));
    }

    @Test
    void textThatALongerWordHasMovedIsHeldAgainstItsOwnOldStyle() {
        String before = "\033[1ma\033[m \033[32mb\033[m \033[7m c ";
        String rows = """
                - 1 |a b  c    |
                + 1 |xyz b  c  |
                     ^^^ ^^ ^^
                """;
        String after = before.replace("ma", "mxyz");
        assertEquals(rows, diff(Repertoire.UNICODE, 1, before, after));
        assertEquals(
                rows + "row 1, column 5 \"b\": expected green, was red\n",
                diff(Repertoire.UNICODE, 1, before, after.replace("[32m", "[31m")));
        assertEquals(
                rows + "row 1, columns 1-3 \"xyz\": expected bold, was italic\n",
                diff(Repertoire.UNICODE, 1, before, after.replace("[1m", "[3m")));
    }

    @Test
    void aStyleSwapIsToldOnceWithItsPlaces() {
        String rows = "@a\n@b\n@c\n@d\n\033[mplain\n@e\033[m f \033[1m@g";
        assertEquals("""
                ~ 1 |a         |
                     ^
                expected green, was red in 6 places: rows 1-4, 6, column 1; row 6, column 5 "g"
                """, diff(Repertoire.UNICODE, 6, rows.replace("@", "\033[32m"), rows.replace("@", "\033[31m")));
    }

    @Test
    void replacedTextIsToldOnceAndAnyOtherRowIsShown() {
        assertEquals(
                """
                - 1 |1 ok      |
                + 1 |1 fail    |
                       ^^^^
                    ...
                - 4 |4 ok      |
                + 4 |4 fail!   |
                       ^^^^^
                "ok" became "fail" in rows 1-3, 5
                """,
                diff(Repertoire.UNICODE, 5, "1 ok\n2 ok\n3 ok\n4 ok\n5 ok", "1 fail\n2 fail\n3 fail\n4 fail!\n5 fail"));
    }

    private static List<String> lines(Content expected, Content actual) {
        List<String> lines = new ArrayList<>();
        Differences.write(expected, actual, Repertoire.UNICODE, lines::add);
        return lines;
    }

    private static Content film(String... frames) {
        return new Content(
                Stream.of(frames)
                        .map(text -> new Shot("f", 1, Screen.of(4, 1, text)))
                        .toList(),
                true);
    }

    @Test
    void aChangeOfManyFramesIsToldOnce() {
        assertEquals(
                List.of(
                        "First difference: frame 1 \"f\" changed",
                        "- 1 |1 a |",
                        "+ 1 |1 b |",
                        "       ^",
                        "\"a\" became \"b\" in frames 1-2, 4"),
                lines(film("1 a", "2 a", "3", "4 a"), film("1 b", "2 b", "3", "4 b")));
    }

    private static Screen terminal(String output) {
        Emulator emulator = new Emulator(4, 1);
        emulator.write(output.replace("^", "\033").replace("!", "\007"));
        return emulator.screen();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^[4:3m             | row 1, column 1 "a": expected underline, was curly_underline
            ^[24m              | row 1, column 1 "a": underline was removed
            ^[53m              | row 1, column 1 "a": overline was added
            ^[0;4;7m           | row 1, column 1 "a": expected red, was inverse
            ^[58;5;2m          | row 1, column 1 "a": underline_green was added
            ^]8;;https://a.b/! | row 1, column 1 "a": link "https://a.b/" was added
            ^]4;1;#010203!     | palette red: expected usual, was #010203
            ^]10;#010203!      | default colour: expected usual, was #010203
            ^]11;#010203!      | default background: expected usual, was #010203
            ^]12;#010203!      | cursor colour: expected usual, was #010203
            ^[?5h              | reverse screen: expected off, was on
            ^[6 q              | cursor shape: expected block, was bar
            """)
    void allThatATerminalShowsHasWords(String escape, String words) {
        List<String> lines = lines(Content.of(terminal("^[4;31ma")), Content.of(terminal("^[4;31m" + escape + "a")));
        assertEquals(words, lines.get(lines.size() - 1));
    }

    @Test
    void aRedefinedColourMarksTheCellsThatUseIt() {
        ScreenDiff diff = new ScreenDiff(terminal("a^[31mb"), terminal("^]4;1;#010203!a^[31mb"));
        assertEquals("[{1}]", diff.marks(true).toString());
    }

    @Test
    void lookAlikesAreSpelledOut() {
        assertEquals(
                "row 1, column 1: expected \"\\u00e9\", was \"e\\u0301\"",
                diff(Repertoire.UNICODE, 1, "\u00e9", "e\u0301")
                        .lines()
                        .toList()
                        .get(3));
    }

    @Test
    void anAsciiConsoleKeepsColumnsAndLosesNothing() {
        assertEquals("""
                - 1 |+-??|     |
                + 1 |+-??|     |
                       ^^
                row 1, columns 3-4: expected "\\u8c46", was "\\u83a2"
                """, diff(Repertoire.ASCII, 1, "┏━豆┃", "┏━莢┃"));
    }

    @Property(seed = "4")
    void anAlignmentHasEachItemOnceInOrder(
            @ForAll @Size(max = 20) List<@IntRange(max = 5) Integer> left,
            @ForAll @Size(max = 20) List<@IntRange(max = 6) Integer> right) {
        List<Alignment.Pair> pairs = Alignment.of(left, right);
        assertEquals(
                IntStream.range(0, left.size()).boxed().toList(),
                pairs.stream().map(Alignment.Pair::expected).filter(i -> i >= 0).toList());
        assertEquals(
                IntStream.range(0, right.size()).boxed().toList(),
                pairs.stream().map(Alignment.Pair::actual).filter(i -> i >= 0).toList());
        pairs.stream()
                .filter(Alignment.Pair::same)
                .forEach(pair -> assertEquals(left.get(pair.expected()), right.get(pair.actual())));
    }
}
