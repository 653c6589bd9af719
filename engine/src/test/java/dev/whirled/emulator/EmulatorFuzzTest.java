package dev.whirled.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.text.internal.Graphemes;
import java.lang.management.ManagementFactory;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulatorFuzzTest {
    @Provide
    Arbitrary<String> output() {
        Arbitrary<String> number =
                Arbitraries.of("", "", "0", "1", "2", "3", "5", "38", "48", "2000000000", "9".repeat(30));
        Arbitrary<String> csi = Combinators.combine(
                        number,
                        Arbitraries.of("", "", ";", ":", ";2;"),
                        number,
                        Arbitraries.chars().range('@', '~'))
                .as((first, between, second, last) -> "\033[" + first + between + second + last);
        Arbitrary<String> mode = Combinators.combine(
                        Arbitraries.of("4", "20", "?6", "?7", "?47", "?1049", "?45", "?69", "?69", "?2027"),
                        Arbitraries.of("h", "l"))
                .as((which, last) -> "\033[" + which + last);
        Arbitrary<String> escape = Arbitraries.of(
                        "7",
                        "8",
                        "D",
                        "E",
                        "H",
                        "M",
                        "c",
                        "(0",
                        "]",
                        "P",
                        "\\",
                        "[",
                        "[!p",
                        "[2;4s",
                        "[ @",
                        "['}",
                        "[1\"q",
                        "[?K",
                        "6",
                        "9",
                        "l",
                        "#8",
                        "]8;;a\007")
                .map(rest -> "\033" + rest);
        Arbitrary<String> text = Arbitraries.of(
                "a",
                "peas ",
                "豆",
                "\u0301",
                "\u200d",
                "\ufe0f",
                "❤",
                "1",
                "🇫",
                "🇫",
                "\u0301".repeat(29),
                "👩",
                "🏽",
                "\r",
                "\n",
                "\b",
                "\t",
                "\007",
                "\u009b");
        return Arbitraries.oneOf(csi, mode, escape, text, text, text)
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 500)
    void anyCutOfTheOutputGivesTheSameSoundScreen(
            @ForAll("output") String output,
            @ForAll @IntRange(min = 1, max = 9) int width,
            @ForAll @IntRange(min = 1, max = 5) int height) {
        Emulator whole = new Emulator(width, height);
        Emulator byByte = new Emulator(width, height);
        Emulator byChar = new Emulator(width, height);
        byte[] bytes = output.getBytes(UTF_8);
        whole.write(bytes, 0, bytes.length);
        for (int at = 0; at < bytes.length; at++) {
            byByte.write(bytes, at, 1);
        }
        output.chars().forEach(c -> byChar.write(String.valueOf((char) c)));

        assertSound(whole.screen());
        assertEquals(whole.screen(), byByte.screen());
        assertEquals(whole.screen(), byChar.screen());
    }

    @Property(seed = "2", tries = 300)
    void anyBytesGiveASoundScreen(@ForAll byte[] bytes) {
        Emulator emulator = new Emulator(7, 3);
        emulator.write(bytes, 0, bytes.length);
        assertSound(emulator.screen());
    }

    @Property(seed = "3", tries = 300)
    void resizingAtAnyMomentGivesASoundScreen(
            @ForAll("output") String output, @ForAll List<@IntRange(min = 0, max = 35) Integer> sizes) {
        TerminalState display = TerminalState.scrolling(6, 6);
        Parser parser = new Parser(display, reply -> {});
        for (int size : sizes.subList(0, Math.min(3, sizes.size()))) {
            parser.write(output);
            display.resize(1 + size / 6, 1 + size % 6);
            assertSound(display.screen());
        }
    }

    @Property(seed = "4", tries = 100)
    void aTranscriptIsSoundOrTooTall(@ForAll("output") String output) {
        try {
            Screen screen = Emulator.transcript(40, 3, output);
            assertSound(screen.crop(0, screen.height() - 3, 40, 3));
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("The output takes more than"), e.getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource({"␛], x", "␛P, x", "␛[, 9", "␛[, ;", "␛[, :", "␛, (", "'', text"})
    void whatNeverEndsTakesNoMemory(String start, String repeated) {
        Emulator emulator = new Emulator(80, 24);
        emulator.write(start.replace('␛', '\033'));
        byte[] bytes = repeated.repeat(1 << 16).getBytes(UTF_8);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 64; i++) {
            emulator.write(bytes, 0, bytes.length);
        }
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 1 << 20);

        emulator.write("\033cok");
        assertEquals("ok", emulator.screen().toString().strip());
    }

    private static void assertSound(Screen screen) {
        Cursor cursor = screen.cursor().orElse(new Cursor(0, 0, true));
        assertTrue(cursor.column() >= 0 && cursor.column() < screen.width(), cursor::toString);
        assertTrue(cursor.row() >= 0 && cursor.row() < screen.height(), cursor::toString);
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 0; x < screen.width(); x++) {
                Cell cell = screen.cell(x, y);
                String text = cell.text();
                assertFalse(text.codePoints().anyMatch(Graphemes::isControl));
                assertEquals(text.length(), Graphemes.cellEnd(text, 0));
                assertTrue(cell.width() == Math.max(1, Graphemes.cellWidth(text, 0, text.length()))
                        || cell.width() == Graphemes.wcwidth(text.codePointAt(0)));
                if (cell.width() == 2) {
                    assertEquals(0, screen.cell(++x, y).width());
                }
            }
        }
    }
}
