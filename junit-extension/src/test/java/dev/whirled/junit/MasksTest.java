package dev.whirled.junit;

import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.whirled.emulator.Emulator;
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
    void aPatternMatchesAcrossAWrapButNotAcrossLines() {
        masks.add("\\d\\d:\\s*\\d\\d");
        assertEquals(
                "at ▒▒\n▒▒▒\n  12:\n34",
                masks.applyTo(Emulator.transcript(5, 1, "at 12:34\n  12:\n34")).toString());
    }

    @Test
    void coversALinkWithItsTextAndAMatchInItsTarget() {
        masks.add("\\d+");
        assertEquals(masks.applyTo(link("/tmp/1/log", "log")), masks.applyTo(link("/tmp/234/log", "log")));
        assertEquals(masks.applyTo(link("/a", "7")), masks.applyTo(link("/b", "8")));
        assertNotEquals(masks.applyTo(link("/tmp/1/log", "log")), masks.applyTo(link("/var/1/log", "log")));
    }

    @Test
    void keepsTheTerminalsColours() {
        masks.add("\\d+");
        assertNotEquals(
                masks.applyTo(Emulator.transcript(8, 1, "a1")),
                masks.applyTo(Emulator.transcript(8, 1, "\033]11;#ffffff\007a1")));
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

    private static Screen link(String path, String text) {
        return Emulator.transcript(8, 1, "\033]8;;file://" + path + "\007" + text + "\033]8;;\007");
    }

    private static Screen screen(String text) {
        return Screen.of(8, 2, text);
    }
}
