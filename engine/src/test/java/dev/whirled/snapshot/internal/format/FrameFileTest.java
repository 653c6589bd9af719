package dev.whirled.snapshot.internal.format;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import dev.whirled.template.Theme;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FrameFileTest {
    private static final Content HELLO = Content.of(
            Template.of(box(text("Hello, peas").underline()).border()).render(16, 3));
    private static final String FILE = """
            whirled-frame 2 16x3
            |┏━━━━━━━━━━━┓   |
            |┃Hello, peas┃   |
            |┗━━━━━━━━━━━┛   |

            2:2-12 underline "Hello, peas"
            end
            """;

    private static String write(Screen screen) {
        return new String(FrameWriter.write(Content.of(screen)), UTF_8);
    }

    private static FrameFormatException fault(byte[] bytes) {
        return assertThrows(FrameFormatException.class, () -> FrameReader.read(bytes, 1, 1));
    }

    @Test
    void writesRowsThenStyles() {
        assertEquals(FILE, write(HELLO.first()));
    }

    @Test
    void aThemesBackgroundIsStatedOnceAndASentenceIsOneRun() {
        assertEquals("""
                whirled-frame 2 8x3
                |a b     |
                |        |
                |        |

                background black
                1:1-3 bright_white "a b"
                end
                """, write(Template.of("a b").theme(Theme.DARK).render(8, 3)));
    }

    static Stream<byte[]> asPeopleSaveIt() {
        return Stream.of(
                FILE.replace("\n", "\r\n").getBytes(UTF_8),
                FILE.replace("\n", "\r").getBytes(UTF_8),
                FILE.replace("\n", " \t\n").getBytes(UTF_8),
                FILE.strip().getBytes(UTF_8),
                (FILE + "\n\n").getBytes(UTF_8),
                ("\ufeff" + FILE).getBytes(UTF_8),
                ("\ufeff" + FILE).getBytes(UTF_16LE),
                ("\ufeff" + FILE).getBytes(UTF_16BE),
                FILE.getBytes(UTF_16LE),
                FILE.getBytes(UTF_16BE));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void readsTheSame(byte[] bytes) throws FrameFormatException {
        assertEquals(HELLO, FrameReader.read(bytes, 1, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |┃Hello;      =======~|┃Hello;  f:3: this is a merge-conflict marker
            peas┃;        pea┃;             f:3: row 2 is 15 columns wide
            underline;    underlined;       f:6: Unknown colour "underlined"
            2:2-12;       2:2-17;           f:6: these columns are outside
            16x3;         16x4;             f:6: expected row 4 of 4
            16x3;         99999x99999;      f:1: A screen cannot be 99999x99999
            16x3;         16x3 9999 frames; f:1: a sequence of this size has 1 to 5000 frames
            frame 2;      frame 12;         f:1: the file has the newer format version 12
            whirled-;     other-;           f:1: expected a first line such as
            """)
    void namesTheLineAndTheCause(String good, String bad, String message) {
        assertContains(
                fault(FILE.replace(good, bad.replace('~', '\n')).getBytes(UTF_8))
                        .describe("f"),
                message);
    }

    @Test
    void aLegacyCodePageIsNamed() {
        byte[] bytes = write(Screen.of(4, 2, "\ncafé")).getBytes(Charset.forName("windows-1252"));
        assertContains(fault(bytes).describe("f"), "f:3:", "legacy code page");
    }

    @Test
    void aVersionOneFileCutInItsRowsOrInsideALineSaysSo() {
        String file = FILE.replace("frame 2", "frame 1").replace("end\n", "");
        byte[] bytes = file.getBytes(UTF_8);
        int rowsEnd = file.substring(0, file.indexOf("\n\n")).getBytes(UTF_8).length;
        for (int length = 0; length < bytes.length - 1; length++) {
            if (length < rowsEnd || length > rowsEnd + 2) {
                assertContains(fault(Arrays.copyOf(bytes, length)).getMessage(), "cut off");
            }
        }
    }

    @Test
    void aFileCutAnywhereSaysSo() {
        Shot shot = new Shot("end", 1, HELLO.first());
        for (Content content : List.of(HELLO, new Content(List.of(shot, shot), true))) {
            byte[] bytes = FrameWriter.write(content);
            for (int length = 0; length < bytes.length - 1; length++) {
                assertContains(fault(Arrays.copyOf(bytes, length)).getMessage(), "cut off");
            }
        }
    }

    @Test
    void nothingMayFollowTheEndMark() {
        assertContains(fault((FILE + "2:1 bold \"x\"").getBytes(UTF_8)).describe("f"), "f:8: expected the end");
    }

    @Test
    void aBodyFindsItsOwnSize() throws FrameFormatException {
        assertEquals(
                HELLO.first(), FrameReader.body(FrameWriter.body(HELLO.first())).first());
        assertEquals(
                Screen.of(4, 3, "豆\na\n  \033[41m  "),
                FrameReader.body("|豆|\n|a|\n\n3:3-4 on_red \"  \"").first());
        assertEquals(Screen.of(1, 1, ""), FrameReader.body("").first());
    }

    @Test
    void aNewerVersionCountsEvenInsideAConflict() {
        assertTrue(fault(("<<<<<<< HEAD\n" + FILE + "=======\nwhirled-frame 4\n").getBytes(UTF_8))
                .isNewerVersion());
    }

    @Test
    void tooLargeAFileIsRefusedBothWays() {
        assertContains(fault(FILE.repeat(120_000).getBytes(UTF_8)).getMessage(), "16 MB");
        Screen striped = Screen.of(1000, 1000, ("\033[31ma\033[32mb".repeat(500) + "\n").repeat(1000));
        assertContains(
                assertThrows(IllegalArgumentException.class, () -> write(striped))
                        .getMessage(),
                "16 MB");
    }

    @Test
    void aFramesNameMayHoldAnything() throws FrameFormatException {
        Content content = new Content(List.of(new Shot("\"a\\u\" \n\u2028\u0085 豆", 33_333, HELLO.first())), true);
        assertEquals(content, FrameReader.read(FrameWriter.write(content), 1, 1));
    }

    private static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), text);
        }
    }
}
