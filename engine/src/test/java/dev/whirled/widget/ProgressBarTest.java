package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.emulator.Emulator;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Markup;
import dev.whirled.text.Output;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressBarTest {
    private final StringWriter written = new StringWriter();
    private Instant now = Instant.EPOCH;

    private ProgressBar bar(long total) {
        return ProgressBar.of("{bar}", total).clock(() -> now).glyphs("#", ".");
    }

    @ParameterizedTest
    @CsvSource({
        "100,     0,       0,    '  0% 0 B 0 B/s 00:00 --:--'",
        "100,     25,      10,   ' 25% 25 B 2 B/s 00:10 00:30'",
        "1000000, 999999,  3700, ' 99% 976.6 KiB 270 B/s 1:01:40 00:01'",
        "2097152, 1048575, 1,    ' 49% 1.0 MiB 1.0 MiB/s 00:01 00:02'",
        "100,     500,     1,    '100% 100 B 100 B/s 00:01 00:00'",
        "0,       0,       0,    '100% 0 B 0 B/s 00:00 00:00'",
        "9223372036854775807, 9223372036854775806, 1, ' 99% 8.0 EiB 8.0 EiB/s 00:01 00:01'"
    })
    void showsItsFigures(long total, long done, int seconds, String expected) {
        ProgressBar bar = bar(total).bytes().format("{percent} {done} {rate} {elapsed} {eta}");
        now = now.plusSeconds(seconds);
        assertEquals(expected, bar.done(done).toText(80).toString());
    }

    @Test
    void theBarTakesTheRestOfTheWidthAndATitleStaysText() {
        ProgressBar bar = bar(4).format(Markup.parse("[b]{title}[/] [red]{bar}[/] {done}/{total}"))
                .advance(1);
        assertEquals(Markup.parse("[b]{bar}[/] [red]##......[/] 1/4"), bar.toText(18));
        assertEquals("{bar}…", bar.toText(6).toString());
    }

    @Test
    void isQuietWithoutATerminal() {
        try (ProgressBar bar = bar(2).show(Output.of(written).colorDepth(ColorDepth.ANSI_16))) {
            bar.advance(2);
        }
        assertEquals("", written.toString());
    }

    @Test
    void redrawsAtMostTenTimesASecondAndAtTheEnd() {
        try (ProgressBar bar = bar(9).format("{done}").show(Output.of(written).asTerminal(20, 2))) {
            for (int i = 0; i < 9; i++) {
                now = now.plusMillis(25);
                bar.advance(1);
            }
        }
        assertEquals(
                List.of("", "0", "4", "8", "9", "9" + System.lineSeparator()),
                List.of(written.toString().split("\r\u001b\\[K")));
    }

    @Test
    void aJobThatStopsEarlyLeavesOneTrueLine() {
        try (ProgressBar bar = bar(10).format("{bar}").show(Output.of(written).asTerminal(11, 2))) {
            bar.advance(3);
        }
        assertEquals(
                "###.......\n", Emulator.transcript(11, 2, written.toString()).toString());
    }

    @Test
    void countsStepsFromManyThreads() {
        ProgressBar bar = bar(50_000).format("{done}");
        IntStream.range(0, 20_000).parallel().forEach(i -> bar.advance(1));
        assertEquals("20000", bar.toText(80).toString());
    }

    @Test
    void refusesAnUnknownFieldAtOnce() {
        assertEquals(
                "A progress bar has no field {speed}: use title, percent, bar, done, total, rate, elapsed or eta",
                assertThrows(IllegalArgumentException.class, () -> bar(1).format("{speed}"))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> bar(-1));
    }
}
