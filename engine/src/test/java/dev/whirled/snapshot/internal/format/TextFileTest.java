package dev.whirled.snapshot.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.whirled.screen.Screen;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextFileTest {
    private static final List<String> PIECES = List.of(
            "\n",
            "\r\n",
            "\r",
            "\t",
            " ",
            "|",
            "\\",
            "\\t",
            "\033[31m",
            "\0",
            "end",
            "no line end",
            "stderr",
            "=======",
            "whirled-frame 9",
            "é",
            "e\u0301",
            "豆",
            "😀",
            "\u2028",
            "\u0085",
            "\ufeff",
            "\ufffd",
            "\u00a0",
            "\u202e",
            "a");

    private static Content outcome(byte[] stdout) {
        return Content.ofText(List.of(Section.exit(0), Section.stream("stdout", ExactText.decode(stdout))));
    }

    private static Content read(String file) throws FrameFormatException {
        return FrameReader.read(file.getBytes(UTF_8), 1, 1);
    }

    private static byte[] anyBytes(Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = random.nextInt(12); i >= 0; i--) {
            if (random.nextInt(4) == 0) {
                bytes.write(random.nextInt(256));
            } else {
                bytes.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bytesOf(Section section) {
        StringBuilder text = new StringBuilder();
        for (String line : section.lines()) {
            if (line.equals(Section.NO_LINE_END)) {
                text.setLength(text.length() - 1);
            } else {
                text.append(ExactText.unescape(Section.inside(line))).append('\n');
            }
        }
        return ExactText.encode(text.toString());
    }

    @Test
    void anyBytesComeBackEvenAfterAnEditorChangedBlanksAndLineEnds() throws FrameFormatException {
        Random random = new Random(22);
        for (int i = 0; i < 3_000; i++) {
            byte[] bytes = anyBytes(random);
            String file = FrameWriter.text(outcome(bytes));
            String edited = "\ufeff" + file.replaceAll("(?m)[ \t]+$", "").replace("\n", "\r\n");
            assertThat(read(edited)).isEqualTo(outcome(bytes));
            assertThat(bytesOf(read(file).sections().get(1))).isEqualTo(bytes);
            assertThat(FrameReader.body(FrameWriter.body(outcome(bytes)))).isEqualTo(outcome(bytes));
        }
    }

    @Test
    void aLineOfOutputIsALineOfTheFile() throws FrameFormatException {
        String line = "x".repeat(100_000);
        String file = FrameWriter.text(outcome(("a\tb \r\n" + line).getBytes(UTF_8)));
        assertThat(file)
                .isEqualTo("whirled-frame 3 command\nexit 0\nstdout\n|a\\tb \\r|\n|" + line + "|\nno line end\nend\n");
        assertThat(FrameWriter.text(read(file))).isEqualTo(file);
    }

    @Test
    void onlyAScreenWithItsProgramsStateNeedsVersionThree() throws FrameFormatException {
        Screen screen = Screen.of(2, 1, "ab");
        assertThat(FrameWriter.text(Content.of(screen))).startsWith("whirled-frame 2 ");
        for (ProgramState state : List.of(ProgramState.RUNNING, ProgramState.exited(3))) {
            String file = FrameWriter.text(Content.of(screen, state));
            assertThat(file).isEqualTo("whirled-frame 3 2x1\n|ab|\n\n" + state + "\nend\n");
            assertThat(read(file).program()).isEqualTo(state);
        }
    }

    @Test
    void aDamagedFileNamesItsFault() {
        assertThatThrownBy(() -> read("whirled-frame 3 command\nexit 0\nstdout\n|a|\n"))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> read("whirled-frame 3 command\nstdout\n|a|\nend\n"))
                .hasMessageContaining("exit 0");
        assertThatThrownBy(() -> read("whirled-frame 3 command\nexit 0\nstdout\n|\\q|\nend\n"))
                .hasMessageContaining("backslash");
    }
}
