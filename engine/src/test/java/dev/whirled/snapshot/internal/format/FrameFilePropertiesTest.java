package dev.whirled.snapshot.internal.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.emulator.WidthRule;
import dev.whirled.screen.Screen;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FrameFilePropertiesTest {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "|",
            "\"",
            "\\",
            "豆",
            "e\u0301",
            "\u0301",
            "🇯",
            "🇵",
            "👩",
            "\u200d",
            "🏽",
            "❤",
            "\ufe0f",
            "น้ำ",
            "\u200b",
            "\u00a0",
            "\u3000",
            "\u2028",
            "\u0085",
            "\ufffd",
            "\ufeff",
            "\u0301".repeat(30),
            "\r",
            "\n",
            "\t",
            "\b",
            "\033[C",
            "\033[D",
            "\033[P",
            "\033[@",
            "\033[K",
            "\033[2J",
            "\033[?25l",
            "\033[?7l",
            "\033[4h",
            "\033[m",
            "☰",
            "\033[?2027h",
            "\033[?2027l",
            "\033[?5h",
            "\033[5 q",
            "\033[4:3m",
            "\033[21;58;5;1m",
            "\033[53m",
            "\033[1\"q",
            "\033]8;;a\" \"\\u\007",
            "\033]8;id=1;b \007",
            "\033]8;;\007",
            "\033]4;1;#123456;200;white\007",
            "\033]10;#fff;#fff;red\007",
            "\033[1m",
            "\033[4m",
            "\033[7m",
            "\033[8;9m",
            "\033[31m",
            "\033[44m",
            "\033[48;5;200m",
            "\033[38;2;1;2;3m");

    private static Screen screen(Random random, int width, int height) {
        Emulator emulator =
                new Emulator(width, height).widthRule(random.nextBoolean() ? WidthRule.GRAPHEME : WidthRule.CODE_POINT);
        for (int i = random.nextInt(80); i > 0; i--) {
            emulator.write(PIECES.get(random.nextInt(PIECES.size())));
        }
        return random.nextBoolean() ? emulator.screen() : emulator.screen().withoutCursor();
    }

    private static Content content(Random random) {
        int width = 1 + random.nextInt(9);
        int height = 1 + random.nextInt(3);
        return random.nextBoolean()
                ? Content.of(screen(random, width, height))
                : new Content(
                        List.of(
                                new Shot("a", 1, screen(random, width, height)),
                                new Shot("", 0, screen(random, width, height))),
                        true);
    }

    @Property(seed = "2", tries = 5000)
    void everyScreenRoundTrips(@ForAll long seed) throws FrameFormatException {
        Content content = content(new Random(seed));
        byte[] written = FrameWriter.write(content);
        Content read = FrameReader.read(written, 1, 1);
        assertEquals(content, read);
        assertArrayEquals(written, FrameWriter.write(read));
        assertEquals(
                content.first(),
                FrameReader.body(FrameWriter.body(content.first())).first());
    }

    @Property(seed = "3", tries = 5000)
    void aDamagedFileGivesOurErrorOrAScreenThatRoundTrips(@ForAll long seed) throws FrameFormatException {
        Random random = new Random(seed);
        byte[] bytes = FrameWriter.write(content(random));
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            bytes[random.nextInt(bytes.length)] = random.nextBoolean()
                    ? (byte) random.nextInt()
                    : (byte) "0123456789|\n\"\\u :-\033".charAt(random.nextInt(19));
        }
        Content read;
        try {
            read = FrameReader.read(bytes, 4, 4);
        } catch (FrameFormatException e) {
            assertTrue(e.line() >= 1 && e.getMessage().chars().noneMatch(Character::isISOControl), e::getMessage);
            return;
        }
        assertEquals(read, FrameReader.read(FrameWriter.write(read), 1, 1));
    }
}
