package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.emulator.Emulator;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Markup;
import dev.whirled.text.Output;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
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
        assertEquals("…  1/4", bar.toText(6).toString());
    }

    @Test
    void aLongTitleIsShortenedFirst() {
        ProgressBar bar = ProgressBar.of("a-long-download-name.tar.gz", 2)
                .clock(() -> now)
                .glyphs("#", ".")
                .done(1);
        assertEquals("a-long-d…  50% ##... ETA --:--", bar.toText(30).toString());
        assertEquals(" 50%  ET…", bar.toText(9).toString());
    }

    @Test
    void withoutATotalItGoesToAndFro() {
        ProgressBar bar = ProgressBar.withoutTotal("Scan")
                .clock(() -> now)
                .glyphs("#", ".")
                .advance(7);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 4; i++, now = now.plusMillis(300)) {
            lines.add(bar.toText(18).toString());
        }
        assertEquals(
                List.of("Scan #.... 7 00:00", "Scan ...#. 7 00:00", "Scan ..#.. 7 00:00", "Scan .#... 7 00:00"), lines);
        assertEquals(
                " --% 7/? --:--", bar.format("{percent} {done}/{total} {eta}").toString());
    }

    @Test
    void aSpinnerTurnsUntilItIsClosed() {
        ProgressBar spinner = ProgressBar.spinner("Waiting").clock(() -> now);
        assertEquals("⠋ Waiting 00:00", spinner.toString());
        now = now.plusMillis(1100);
        assertEquals("⠙ Waiting 00:01", spinner.toString());
        spinner.close();
        assertEquals("⠿ Waiting 00:01", spinner.toString());
    }

    @Test
    void resetStartsTheStepsAndTheTimeAgain() {
        ProgressBar bar = bar(2).format("{done} {elapsed}").done(2);
        now = now.plusSeconds(60);
        bar.reset();
        now = now.plusSeconds(3);
        assertEquals("0 00:03", bar.toString());
    }

    @Test
    void aResumedBarCountsFromWhereItStarted() {
        ProgressBar bar = bar(1000).format("{done} {rate} {eta}").done(500);
        now = now.plusSeconds(10);
        assertEquals("510 1.0/s 08:10", bar.advance(10).toString());
        now = now.plusSeconds(10);
        assertEquals("540 2.0/s 03:50", bar.done(540).toString());
        bar.reset();
        now = now.plusSeconds(10);
        assertEquals("100 10.0/s 01:30", bar.advance(100).toString());
    }

    @Test
    void aResumedBarThatIsShownHasNoRateBeforeItMoves() {
        ProgressBar bar =
                bar(1000).format("{rate} {eta}").show(Output.of(written)).done(500);
        now = now.plusSeconds(10);
        assertEquals("0.0/s --:--", bar.toString());
    }

    @Test
    void aLateStartCountsNeitherTheStepsNorTheTimeBeforeIt() {
        ProgressBar bar = bar(1000).format("{rate} {elapsed} {eta}");
        now = now.plusSeconds(30);
        assertEquals("0.0/s 00:30 --:--", bar.startAt(900).toString());
        now = now.plusSeconds(10);
        assertEquals("2.0/s 00:40 00:40", bar.advance(20).toString());
        bar.done(100);
        now = now.plusSeconds(10);
        assertEquals("10.0/s 00:50 01:20", bar.advance(100).toString());
    }

    @Test
    void isQuietWithoutATerminal() {
        try (ProgressBar bar = bar(2).show(Output.of(written).colorDepth(ColorDepth.ANSI_16))) {
            bar.advance(2);
        }
        assertEquals("", written.toString());
    }

    @Test
    void aQuickJobIsDrawnAtItsStartAndEndAndNotForEachStep() {
        try (ProgressBar bar =
                bar(100_000).format("{done}").show(Output.of(written).asTerminal(20, 2))) {
            IntStream.range(0, 100_000).forEach(i -> bar.advance(1));
        }
        List<String> drawn = List.of(written.toString().strip().split("\r?\u001b\\[K"));
        assertEquals(List.of("0", "100000"), List.of(drawn.get(1), drawn.get(drawn.size() - 1)));
        assertTrue(drawn.size() < 1000, drawn.size() + " redraws");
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
                "A progress bar has no field {speed}: use title, percent, bar, done, total, rate, elapsed, eta or spinner",
                assertThrows(IllegalArgumentException.class, () -> bar(1).format("{speed}"))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> bar(-1));
    }
}
