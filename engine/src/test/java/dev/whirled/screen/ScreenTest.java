package dev.whirled.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.text.Color;
import dev.whirled.text.Style;
import org.junit.jupiter.api.Test;

class ScreenTest {
    @Test
    void screensThatLookTheSameAreEqual() {
        Screen sentence = Screen.of(4, 1, "\033[1;31ma b");
        Screen words = Screen.of(4, 1, "\033[31;1ma\033[m \033[38;5;1;1mb");
        assertEquals(sentence, words);
        assertEquals(sentence.hashCode(), words.hashCode());
        assertNotEquals(Screen.of(4, 1, "\033[4ma b"), Screen.of(4, 1, "\033[4ma\033[m \033[4mb"));
        assertNotEquals(Screen.of(4, 1, "e\u0301"), Screen.of(4, 1, "e\u0300"));
    }

    @Test
    void aWideCharacterTakesTwoCellsAndCroppingHalfLeavesABlank() {
        Screen screen = Screen.of(4, 1, "\033[42m豆\033[mx");
        Style green = Style.NONE.background(Color.GREEN);
        assertEquals(new Cell("豆", 2, green), screen.cell(0, 0));
        assertEquals(new Cell("", 0, green), screen.cell(1, 0));
        assertEquals(Screen.of(2, 1, "\033[42m \033[mx"), screen.crop(1, 0, 2, 1));
    }

    @Test
    void aRegionOutsideIsRefused() {
        assertEquals(
                "2x1 cells at column 3, row 0 (counted from 0) are not inside this 4x1 screen",
                assertThrows(
                                IndexOutOfBoundsException.class,
                                () -> Screen.of(4, 1, "").crop(3, 0, 2, 1))
                        .getMessage());
    }
}
