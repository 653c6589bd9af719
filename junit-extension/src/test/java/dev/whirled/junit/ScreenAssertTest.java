package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import org.junit.jupiter.api.Test;

class ScreenAssertTest {
    private static final Style RED = Style.NONE.color(Color.RED);

    private final ScreenAssert screen = after("豆 \033[31mno peas\033[m\r\nno\r\n> ");

    @Test
    void passesOnWhatShows() {
        screen.contains("peas\nno")
                .contains("> ")
                .doesNotContain("beans")
                .hasRow(1, "no")
                .hasStyle("no peas", RED)
                .hasCursor(2, 2);
        after("\033[?25l").hasHiddenCursor();
    }

    @Test
    void failsWithTheScreen() {
        fails(() -> screen.contains("beans"), "to contain \"beans\"\n\n", "  [1] |no          |\n");
        fails(() -> screen.doesNotContain("peas"), "not to contain \"peas\"");
        fails(() -> screen.hasRow(1, "n"), "row 1 to be \"n\", but was \"no\"");
        fails(() -> screen.hasRow(3, ""), "the rows are 0 to 2");
        fails(() -> screen.hasStyle("no", RED), "\"no\" to be red, but was plain at column 0, row 1");
        fails(() -> screen.hasStyle("beans", RED), "a row to contain \"beans\"");
        fails(() -> screen.hasCursor(0, 2), "be at column 0, row 2, but it is at column 2, row 2");
        fails(screen::hasHiddenCursor, "be hidden");
    }

    @Test
    void showsHowTwoScreensWithOneTextDiffer() {
        Screen green = Screen.of(5, 1, "\033[32mpeas");
        Screen red = Screen.of(5, 1, "\033[31mpeas");
        assertScreen(green).isEqualTo(Screen.of(5, 1, "\033[32mpe\033[32mas"));
        fails(() -> assertScreen(red).isEqualTo(green), "rows count from 1", "~ 1 |peas", "green", "red");
        assertEquals("peas", red.toString());
    }

    @Test
    void refusesACheckThatCannotFail() {
        assertFails(IllegalArgumentException.class, () -> screen.contains(""), "empty");
    }

    private static void fails(Runnable check, String... words) {
        assertFails(AssertionError.class, check::run, words);
    }

    private static ScreenAssert after(String output) {
        Emulator emulator = new Emulator(12, 3);
        emulator.write(output);
        return assertScreen(emulator.screen());
    }
}
