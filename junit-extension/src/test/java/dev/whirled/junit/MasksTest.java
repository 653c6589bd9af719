package dev.whirled.junit;

import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.screen.Screen;
import org.junit.jupiter.api.Test;

class MasksTest {
    private final Masks masks = new Masks();

    @Test
    void aPatternHidesTextAndStyleAndKeepsTheLayout() {
        masks.add("\\d+|豆|x*");
        assertEquals(screen("▒▒e\u0301 ▒▒!\n▒"), masks.applyTo(screen("豆e\u0301 \033[41m42\033[m!\n7")));
    }

    @Test
    void aRegionIsCutToTheScreen() {
        masks.add(6, 1, Integer.MAX_VALUE, 5);
        assertEquals(screen("abcdefgh\nabcdef▒▒"), masks.applyTo(screen("abcdefgh\nabcdefg")));
    }

    @Test
    void refusesARegionThatHidesNothing() {
        assertFails(IllegalArgumentException.class, () -> masks.add(0, 0, 0, 1), "0x1");
        masks.add(8, 0, 1, 1);
        assertFails(IllegalArgumentException.class, () -> masks.applyTo(screen("")), "outside this 8x2 screen");
    }

    private static Screen screen(String text) {
        return Screen.of(8, 2, text);
    }
}
