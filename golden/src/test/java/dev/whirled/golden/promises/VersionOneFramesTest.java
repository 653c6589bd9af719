package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.text.Style;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files of format version 1, which every later Whirled must open to these cells. Never change them. */
class VersionOneFramesTest {
    private static Content open(String name) throws Exception {
        return FrameReader.read(Files.readAllBytes(Path.of("src/test/resources/frames-v1", name + ".frame")), 1, 1);
    }

    @Test
    void styles() throws Exception {
        Screen expected = Screen.of(6, 3, """
                \033[0;44;31ma b\033[0;44m   \033[m
                \033[0;44;1;2;3;4;5;7;8;9mc\033[0;38;5;208;48;2;1;2;3md\033[0m \033[44m   \033[m
                \033[44;97m|"\033[39m    \033[m
                """);
        assertEquals(Content.of(expected), open("styles"));
    }

    @Test
    void charactersAndTheCursor() throws Exception {
        Screen screen = open("characters").first();
        assertEquals(
                List.of("豆", "", "e\u0301", "🇯🇵", "", "👩‍🌾", "", "❤️", "", "🇯", "🇵", "น้", "ำ", "▒"),
                IntStream.range(0, screen.width())
                        .mapToObj(column -> screen.cell(column, 0).text())
                        .toList());
        assertEquals(new Cell("豆", 2, Style.NONE.bold()), screen.cell(0, 0));
        assertEquals(Optional.of(new Cursor(2, 0, true)), screen.cursor());
    }

    @Test
    void aSequence() throws Exception {
        Content content = open("sequence");
        assertEquals(
                List.of("start", "\"a\"\n\\"),
                content.shots().stream().map(shot -> shot.name()).toList());
        assertEquals(
                List.of(500_000L, 33_333L),
                content.shots().stream().map(shot -> shot.microseconds()).toList());
        assertEquals(Screen.of(2, 1, "\033[32m1"), content.first());
        assertEquals(
                Optional.of(new Cursor(1, 0, false)),
                content.shots().get(1).screen().cursor());
    }
}
