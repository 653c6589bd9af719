package dev.whirled.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

    @Property(seed = "7", tries = 600)
    void scrolledScreensComeBackThroughTheEmulator(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(60);
        int height = 1 + random.nextInt(16);
        // A terminal may be taller than its display, and keeps what it has there.
        Emulator terminal = new Emulator(width, height + 2);
        Display display = new Display(out, width, height, ColorDepth.TRUE_COLOR);
        MovingRows rows = new MovingRows(random, height, PIECES.subList(0, 16));
        display.draw(Screen.of(width, height, ""));
        terminal.write(written() + "\033[" + (height + 1) + "Hb\033[H");
        for (int frame = 0; frame < 10; frame++) {
            Screen screen = Screen.of(width, height, rows.next());
            display.draw(screen);
            terminal.write(written());
            assertEquals(screen, terminal.screen().withoutCursor().crop(0, 0, width, height));
            assertEquals("b", terminal.screen().cell(0, height).text());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "-1, false", "-4, false", "1, true", "-2, true"})
    void scrollsRowsThatOnlyMoved(int up, boolean withSidebar) {
        Emulator terminal = new Emulator(100, 40);
        Display display = new Display(out, 100, 40, ColorDepth.TRUE_COLOR);
        display.draw(log(10, withSidebar));
        String whole = written();
        display.draw(log(10 + up, withSidebar));
        String change = written();
        terminal.write(whole + change);
        assertEquals(
                log(10 + up, withSidebar).render(100, 40), terminal.screen().withoutCursor());
        assertTrue(change.length() < whole.length() / (withSidebar ? 4 : 6), change);
    }

    private static Template log(int first, boolean withSidebar) {
        List<String> lines = IntStream.range(first, first + 36)
                .mapToObj(line -> new Random(line * 7919L)
                        .ints(80, 'a', 'z')
                        .mapToObj(Character::toString)
                        .collect(joining()))
                .toList();
        return Template.of(
                        "from line " + first,
                        Elements.box(
                                        Elements.box(
                                                        withSidebar
                                                                ? IntStream.range(0, 36)
                                                                        .boxed()
                                                                        .toList()
                                                                : List.of())
                                                .flow(Flow.T2B),
                                        Elements.box(lines).flow(Flow.T2B))
                                .border(),
                        "q quits")
                .flow(Flow.T2B);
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
