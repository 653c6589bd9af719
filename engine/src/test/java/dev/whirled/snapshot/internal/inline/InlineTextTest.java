package dev.whirled.snapshot.internal.inline;

import static dev.whirled.snapshot.internal.inline.Project.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InlineTextTest {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "|",
            "豆",
            "\r\n",
            "\033[C",
            "\033[K",
            "\033[2J",
            "\033[44m",
            "\033[4:3m",
            "\033[m",
            "\033[?5h",
            "\033[?25l",
            "\033[6 q",
            "\033]4;4;#010203\007",
            "\033]8;;https://example.com\007",
            "\033]8;;\007");

    private static Screen read(String value, Screen actual) throws FrameFormatException {
        return InlineText.grown(InlineText.read(value).first(), actual);
    }

    @Test
    void blanksAtTheRightAndTheBottomAreLeftOut() {
        assertEquals("|   |\n| ab|\n", InlineText.of(Content.of(screen("\n ab"))));
        assertEquals("|a  |\n\n1:3 on_blue \" \"\n", InlineText.of(Content.of(screen("a \033[44m "))));
        assertFalse(InlineText.of(Content.of(screen(""))).isBlank());
    }

    @Test
    void theyMayBeSpelledOutOrNot() throws FrameFormatException {
        Screen actual = screen("ab\nc");
        for (String value : List.of("|ab|\n|c|", "  |ab  |\r\n  |c   |\r\n  |    |\r\n", "|ab|\n|c|\n||\n||\n||")) {
            assertEquals(actual, read(value, actual));
        }
    }

    @Test
    void nothingElseMayBeLeftOut() throws FrameFormatException {
        for (String output : List.of(" ab", "\nab", "ab c", "ab\n\n\n\nc", "a", "ab\033[44m ", "\033[1mab")) {
            assertNotEquals(screen(output), read("|ab|", screen(output)), output);
        }
        Screen narrow = Screen.of(1, 1, "a");
        assertNotEquals(narrow, read("|ab|", narrow));
    }

    @Test
    void textWithoutBarsIsNoScreen() {
        assertEquals(
                "expected rows between bars, as in |peas|, and then style lines, found \"ab\"",
                assertThrows(FrameFormatException.class, () -> read("ab", screen("ab")))
                        .getMessage());
    }

    @Property(seed = "1", tries = 1000)
    void everyScreenRoundTrips(@ForAll long seed) throws FrameFormatException {
        Random random = new Random(seed);
        Emulator emulator = new Emulator(1 + random.nextInt(9), 1 + random.nextInt(4));
        for (int i = random.nextInt(15); i > 0; i--) {
            emulator.write(PIECES.get(random.nextInt(PIECES.size())));
        }
        Screen screen =
                random.nextBoolean() ? emulator.screen() : emulator.screen().withoutCursor();
        assertEquals(screen, read(InlineText.of(Content.of(screen)), screen));
    }
}
