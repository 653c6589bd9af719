package dev.whirled.snapshot.internal.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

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
    void stylesAreToldInWordsAcrossBlanks() {
        assertEquals("""
                ~ 1 |a b cd    |
                     ^ ^ ^^
                row 1, columns 1-3 "a b": expected green, was default colour
                row 1, columns 5-6 "cd": expected on_default not bold, was on_blue bold
                """, diff(Repertoire.UNICODE, 1, "\033[32ma b\033[m cd", "a b \033[1;44mcd"));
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
