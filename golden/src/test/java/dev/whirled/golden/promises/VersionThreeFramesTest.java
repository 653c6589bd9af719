package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.ProgramState;
import dev.whirled.snapshot.internal.format.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 3, which every later Whirled must open to this content. Never change them. */
class VersionThreeFramesTest {
    private static byte[] bytes(String name) throws Exception {
        return Files.readAllBytes(Path.of("src/test/resources/frames-v3", name + ".frame"));
    }

    private static Content open(String name) throws Exception {
        return FrameReader.read(bytes(name), 1, 1);
    }

    private static Content terminal(int width, int height, String output, ProgramState state) {
        Emulator emulator = new Emulator(width, height);
        emulator.write(output);
        return Content.of(emulator.screen(), state);
    }

    @Test
    void aCommand() throws Exception {
        byte[] stderr = {'c', 'a', 'f', (byte) 0xe9, ' ', (byte) 0xe2, (byte) 0x80, (byte) 0x8b};
        assertEquals(
                Content.ofText(List.of(
                        Section.exit(1),
                        Section.stream("stdout", "2\tpeas  \n\033[1mC:\\pods\033[m\r\n"),
                        Section.stream("stderr", ExactText.decode(stderr)),
                        Section.textFile("a.txt", "five\n"),
                        Section.binaryFile(
                                "b.bin", 1, "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d"),
                        Section.link("c", "a.txt"),
                        Section.noFile("*.log"))),
                open("command"));
    }

    @Test
    void terminals() throws Exception {
        assertEquals(terminal(8, 2, "\033[32mSaved\033[m\r\n", ProgramState.exited(0)), open("terminal"));
        assertEquals(terminal(4, 1, "> ", ProgramState.RUNNING), open("running"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"command", "terminal", "running"})
    void eachIsSpelledAsItWouldBeWritten(String name) throws Exception {
        assertArrayEquals(bytes(name), FrameWriter.write(open(name)));
    }
}
