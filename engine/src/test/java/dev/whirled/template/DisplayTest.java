package dev.whirled.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
    private static final List<String> PIECES = List.of(
            "a",
            "bcd",
            "efghijk",
            " ",
            "    ",
            "豆",
            "e\u0301",
            "🇯",
            "🇵",
            "👩",
            "\u200d",
            "🏽",
            "❤",
            "\ufe0f",
            "น้ำ",
            "┏━",
            "\r",
            "\n",
            "\033[H",
            "\033[C",
            "\033[5C",
            "\033[A",
            "\033[K",
            "\033[P",
            "\033[m",
            "\033[m",
            "\033[1m",
            "\033[4m",
            "\033[7m",
            "\033[31m",
            "\033[44m",
            "\033[48;5;200m",
            "\033[38;2;1;2;3m");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private String written() {
        String text = out.toString(UTF_8);
        out.reset();
        return text;
    }

    @Property(seed = "6", tries = 2000)
    void anySequenceOfScreensComesBackThroughTheEmulator(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(24);
        int height = 1 + random.nextInt(4);
        Emulator source = new Emulator(width, height);
        Emulator terminal = new Emulator(width, height);
        terminal.write("\033[41mleft over");
        Display display = new Display(out, width, height, ColorDepth.TRUE_COLOR);
        for (int frame = 0; frame < 10; frame++) {
            random.ints(random.nextInt(25), 0, PIECES.size()).forEach(piece -> source.write(PIECES.get(piece)));
            Screen screen = source.screen().withoutCursor();
            if (random.nextBoolean()) {
                display.draw(screen);
            } else {
                Template template = Template.of(
                                screen.toString(), Elements.box(frame).border().position(-frame, 0))
                        .theme(random.nextBoolean() ? Theme.NONE : Theme.DARK);
                screen = template.render(width, height);
                display.draw(template);
            }
            terminal.write(written());
            assertEquals(screen, terminal.screen().withoutCursor());
        }
    }

    @Test
    void writesOnlyWhatChanged() {
        Display display = new Display(out, 20, 3, ColorDepth.TRUE_COLOR);
        display.draw(Template.of("\nstep 1 of 3\nlong line to erase"));
        written();
        display.draw(Template.of("\nstep 2 of 3\nlong"));
        assertEquals("\033[2;6H2\033[3;6H\033[K", written());
        display.draw(Template.of("\nstep 2 of 3\nlong"));
        assertEquals("", written());
    }

    @ParameterizedTest
    @CsvSource({"TRUE_COLOR, 1;38;2;250;10;10", "ANSI_256, 1;38;5;196", "ANSI_16, 1;91", "NONE, 1"})
    void reducesColours(ColorDepth depth, String codes) {
        new Display(out, 4, 1, depth)
                .draw(Template.of("x").color(Color.rgb(250, 10, 10)).bold());
        assertEquals("\033[0m\033[H\033[2J\033[" + codes + "mx\033[0m", written());
    }
}
