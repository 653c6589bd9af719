package dev.whirled.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.screen.Screen;
import dev.whirled.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

/** One look-up for each character gives what the full rules give, however characters join. */
@PropertyDefaults(tries = 1000)
class MeasureTest {
    private static final List<String> PIECES = List.of(
            "a", " ", "ж", "港", "한", "\u1112", "\u1161", "\u0301", "\u200d", "\ufe0f", "❤", "©", "👩", "🏽", "🇳", "ำ",
            "क", "्", "\u0600");

    private static String text(long seed) {
        return new Random(seed).ints(12, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }

    @Property(seed = "1")
    void widthsAreThoseOfTheCells(@ForAll long seed) {
        String one = text(seed);
        String other = text(seed + 1);
        assertEquals(Graphemes.width(one, 0, one.length()), Measure.line(one));
        assertEquals(Measure.line(one + other), StyledText.of(one, other).width());
    }

    @Property(seed = "2")
    void aFitEndsAfterTheLastWholeCluster(@ForAll long seed, @ForAll @IntRange(max = 14) int room) {
        String text = text(seed);
        int end = 0;
        int width = 0;
        while (end < text.length() && width + Graphemes.width(text, end, GraphemeBreaks.end(text, end)) <= room) {
            width += Graphemes.width(text, end, GraphemeBreaks.end(text, end));
            end = GraphemeBreaks.end(text, end);
        }
        long fit = Measure.fit(text, 0, text.length(), room);
        assertEquals(List.of(end, width), List.of(Measure.endOf(fit), Measure.widthOf(fit)));
    }

    @Property(seed = "3")
    void aRowGetsTheCellsThatFit(@ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int room) {
        String text = text(seed);
        Screen screen = Screen.of(room, 1, text);
        for (int at = 0, x = 0; at < text.length() && x < room; at = Graphemes.cellEnd(text, at)) {
            String cell = text.substring(at, Graphemes.cellEnd(text, at));
            int width = Graphemes.cellWidth(cell, 0, cell.length());
            if (width > 0) {
                assertEquals(x + width <= room ? cell : " ", screen.cell(x, 0).text());
            }
            x += width;
        }
    }
}
