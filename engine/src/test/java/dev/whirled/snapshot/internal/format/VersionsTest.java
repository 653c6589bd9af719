package dev.whirled.snapshot.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.emulator.WidthRule;
import dev.whirled.screen.Screen;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables {@code ␛} is ESC and {@code ␇} BEL. */
class VersionsTest {
    private static Content after(String output, WidthRule rule) {
        Emulator emulator = new Emulator(6, 1).widthRule(rule);
        emulator.write(output.replace('␛', '\033').replace('␇', '\007'));
        return Content.of(emulator.screen());
    }

    private static Content after(String output) {
        return after(output, WidthRule.GRAPHEME);
    }

    private static byte[] asVersionOne(Content content) {
        return FrameWriter.text(content)
                .replace("frame 2", "frame 1")
                .replace("end\n", "")
                .getBytes(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[4ma b       | ␛[4:3ma b                | 1:1-3 curly_underline "a b"
            ␛[4ma b       | ␛[21ma b                 | 1:1-3 double_underline "a b"
            ␛[4ma b       | ␛[4:4ma␛[4:5m b          | 1:2-3 dashed_underline " b"
            ␛[4ma b       | ␛[4;58;2;1;2;3ma b       | 1:1-3 underline underline_#010203 "a b"
            ␛[31ma b      | ␛[31;53ma b              | 1:1-3 red overline "a b"
            a b           | ␛]8;;mailto:a␇a b␛]8;;␇  | 1:1-3 link "mailto:a" "a b"
            ␛[31ma        | ␛]4;1;rgb:0/f/0␇␛[31ma   | palette red #00ff00
            a             | ␛]10;#ffffff␇a           | palette default #ffffff
            a             | ␛]11;white␇a             | palette on_default #ffffff
            a             | ␛[?5ha                   | reversed
            a             | ␛[5 qa                   | cursor 1:2 bar
            a             | ␛[4 q␛]12;red␇a          | cursor 1:2 underline #ff0000
            ␛[2C          | ␛[2C\u0301               | cell 1:3 width 1
            """)
    void onlyVersionTwoSees(String before, String now, String line) throws FrameFormatException {
        Content old = FrameReader.read(asVersionOne(after(before)), 1, 1);
        Content current = FrameReader.read(FrameWriter.write(after(before)), 1, 1);

        assertEquals(old, after(now).heldBy(old.version()));
        assertNotEquals(current, after(now).heldBy(current.version()));
        assertTrue(FrameWriter.text(after(now)).contains("\n" + line + "\n"), FrameWriter.text(after(now)));
        assertThrows(FrameFormatException.class, () -> FrameReader.read(asVersionOne(after(now)), 1, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛[58;5;1ma
            ␛]4;2;red␇a
            ␛]11;red␇␛]111␇a
            ␛[5 q␛[2 qa
            ␛]0;title␇␇␛[?1000ha
            ␛[1"qa
            """)
    void whatCannotBeSeenStaysOutOfTheFile(String output) {
        assertEquals(FrameWriter.text(after("a")), FrameWriter.text(after(output)));
    }

    @Test
    void theGemsFilesHoldWhatVersionOneDoes() throws FrameFormatException {
        Content gem = FrameReader.read("\033[4:3;53ma".getBytes(UTF_8), 2, 1);
        assertEquals(gem, Content.of(Screen.of(2, 1, "\033[21ma")).heldBy(gem.version()));
    }

    @Test
    void aVersionOneFileIsKnownByItsBytes() {
        byte[] written = FrameWriter.write(after("␛[1ma"));
        assertTrue(FrameWriter.isVersionOneOf(written, asVersionOne(after("␛[1ma"))));
        assertFalse(FrameWriter.isVersionOneOf(written, asVersionOne(after("␛[1mb"))));
        assertFalse(FrameWriter.isVersionOneOf(written, Arrays.copyOf(written, written.length - 4)));
    }

    @ParameterizedTest
    @CsvSource({"⚠️, U+26A0 U+FE0F", "👍🏽, U+1F44D U+1F3FD", "☰, U+2630"})
    void namesTheWidthSettingWhereItMatters(String character, String spelled) {
        for (WidthRule rule : WidthRule.values()) {
            String note = after("a" + character, rule).notes().get(0);
            assertTrue(note.contains(spelled) && note.contains("widthRule(WidthRule.CODE_POINT)"), note);
        }
        assertEquals(List.of(), Content.of(Screen.of(6, 1, character)).notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ␛P0;1q#0~~␛\\             | a sixel image
            ␛_Gf=100,a=T;AAAA␛\\      | a kitty image
            ␛]1337;File=inline=1:AA␇  | an iTerm2 image
            ␛#6                       | double-size lines
            ␛]11;nonesuch␇            | a colour in an unknown notation
            """)
    void namesWhatIsNotSupported(String output, String name) {
        assertTrue(after(output).notes().get(0).startsWith("The program sent " + name + ","));
        assertEquals(after(""), after(output));
    }

    @Test
    void anEverydayScreenHasNoNotes() {
        assertEquals(List.of(), after("豆🇫🇷é␛_Ga=q;␛\\␛P$qm␛\\␛#5").notes());
    }
}
