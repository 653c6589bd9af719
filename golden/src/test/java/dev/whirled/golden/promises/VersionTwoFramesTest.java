package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 2, which every later Whirled must open to these screens. Never change them. */
class VersionTwoFramesTest {
    private static byte[] bytes(int version, String name) throws Exception {
        return Files.readAllBytes(Path.of("src/test/resources/frames-v" + version, name + ".frame"));
    }

    private static Content open(String name) throws Exception {
        return FrameReader.read(bytes(2, name), 1, 1);
    }

    private static Screen after(int width, int height, String output) {
        Emulator emulator = new Emulator(width, height);
        emulator.write(output.replace('␛', '\033').replace('␇', '\007'));
        return emulator.screen();
    }

    @Test
    void styles() throws Exception {
        String output = """
                ␛[44m␛[2J␛[1;31ma b␛[0;44m  ␛[4m␛]8;;https://example.com/peas␇recipe␛]8;;␇\r
                ␛[4:3;58;5;1mspeling\r
                ␛[59;21ma␛[4:4mb␛[4:5mc␛[0;53;38;5;208;48;2;1;2;3md␛[m␛]8;;a"b\\␇e␛[2;8H␛[6 q""";
        assertEquals(after(12, 3, output), open("styles").first());
    }

    @Test
    void colours() throws Exception {
        assertEquals(
                after(4, 1, "␛]10;black;white;red␇␛]4;2;#00aa55␇␛[?5h␛[4 q␛[32mpeas\r"),
                open("colours").first());
    }

    @Test
    void widths() throws Exception {
        assertEquals(
                after(12, 1, "␛[?2027l⚠️👍🏽☰␛[?2027h⚠️␛[C\u0301").withoutCursor(),
                open("widths").first());
    }

    @Test
    void aSequence() throws Exception {
        assertEquals(FrameReader.read(bytes(1, "sequence"), 1, 1), open("sequence"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"styles", "colours", "widths", "sequence"})
    void eachIsSpelledAsItWouldBeWritten(String name) throws Exception {
        assertArrayEquals(bytes(2, name), FrameWriter.write(open(name)));
    }
}
