package dev.whirled.widget;

import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.text.Output;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Bars and printed text on one terminal. */
class LiveBarsTest {
    private final StringWriter written = new StringWriter();
    private final Output output = Output.of(written).asTerminal(12, 4);

    private ProgressBar bar(String title) {
        return ProgressBar.of(title, 1).format("{title} {done}").show(output);
    }

    private String shown() {
        return Emulator.transcript(12, 4, written.toString()).toString().strip();
    }

    @Test
    void textGoesAboveTheBarsAndEachHasALine() {
        try (ProgressBar a = bar("a");
                ProgressBar b = bar("b")) {
            output.println("one");
            b.advance(1);
            output.plain().println("two\nthree");
            assertEquals("one\ntwo\nthree\na 0\nb 1", shown());
            a.advance(1);
        }
        output.println("end");
        assertEquals("one\ntwo\nthree\na 1\nb 1\nend", shown());
    }

    @Test
    void anUnfinishedLineStaysAboveAndGoesOn() {
        ProgressBar a = bar("a");
        output.print("wait");
        a.advance(1);
        output.print("..");
        assertEquals("wait..\na 1", shown());
        output.println(" ok");
        output.overwrite("first");
        output.overwrite("2nd");
        a.close();
        output.println("!");
        assertEquals("wait.. ok\na 1\n2nd!", shown());
    }

    @Test
    void aPauseLeavesThePromptAndItsAnswerOnce() {
        ProgressBar a = bar("a");
        ProgressBar b = bar("b");
        Output.Pause pause = output.pauseBars();
        output.print("Name? ");
        a.advance(1);
        assertEquals("Name?", shown());
        written.write("Ann\r\n");
        pause.close();
        assertEquals("Name? Ann\na 1\nb 0", shown());
        output.println("Hi");
        a.close();
        b.close();
        assertEquals("Name? Ann\nHi\na 1\nb 0", shown());
    }

    @Test
    void aPromptFromBeforeThePauseGoesOnAndStaysWithoutEnter() {
        try (ProgressBar a = bar("a")) {
            output.print("Sure? ");
            Output.Pause pause = output.pauseBars();
            written.write("y");
            pause.close();
            a.advance(1);
        }
        assertEquals("Sure? y\na 1", shown());
    }

    @Test
    void pausesNestAndKeepWhatHappensToTheBars() {
        Output.Pause outer = output.pauseBars();
        Output.Pause inner = output.pauseBars();
        bar("a").advance(1).close();
        bar("b").clearOnClose().close();
        inner.close();
        inner.close();
        assertEquals("", written.toString());
        outer.close();
        assertEquals("a 1", shown());
    }

    @Test
    void theFirstBarGoesBelowAnUnfinishedLine() {
        output.print("Reading");
        bar("a").close();
        output.print("Name? ");
        written.write("Bo\r\n");
        bar("b").close();
        assertEquals("Reading\na 0\nName? Bo\nb 0", shown());
    }

    @Test
    void aLongUnfinishedLineWrapsAsItWouldWithoutBars() {
        ProgressBar a = bar("a");
        ProgressBar b = bar("b");
        output.print("0123456789abcdef");
        assertEquals("0123456789ab\ncdef\na 0\nb 0", shown());
        a.close();
        output.print("ghijklmn");
        b.advance(1);
        output.print("opqrstuvwxyzABCD");
        output.println("!");
        b.close();
        assertEquals("a 0\n0123456789ab\ncdefghijklmn\nopqrstuvwxyz\nABCD!\nb 1", shown());
    }

    @Test
    void aBarThatClearsLeavesNoLine() {
        ProgressBar a = bar("a").clearOnClose();
        bar("b").close();
        output.println("one");
        assertEquals("one\na 0\nb 0", shown());
        a.close();
        ProgressBar c = bar("c").clearOnClose();
        output.print("two");
        c.close();
        output.println("!");
        assertEquals("one\nb 0\ntwo!", shown());
    }

    @Test
    void moreBarsThanRowsAreCountedAndNoneIsLost() {
        List<ProgressBar> bars =
                Stream.of("a", "b", "c", "d", "e", "f").map(this::bar).toList();
        assertEquals("a 0\nb 0\nc 0\nand 3 more", shown());
        bars.forEach(bar -> bar.advance(1).close());
        assertEquals("a 1\nb 1\nc 1\nd 1\ne 1\nf 1", shown());
    }

    @Test
    void showingABarAgainDoesNotDoubleIt() {
        try (ProgressBar a = bar("a")) {
            a.show(output).advance(1);
        }
        assertEquals("a 1", shown());
    }

    @Test
    @Timeout(120)
    void theLastUpdateIsDrawnAndTheClockRunsWithoutAnotherCall() throws InterruptedException {
        AtomicInteger seconds = new AtomicInteger();
        try (ProgressBar bar = ProgressBar.of(100)
                .clock(() -> Instant.ofEpochSecond(seconds.get()))
                .format("{done} {elapsed}")) {
            bar.show(output);
            IntStream.range(0, 99).forEach(i -> bar.advance(1));
            await("99 00:00");
            seconds.set(4);
            await("99 00:04");
        }
    }

    @Test
    @Timeout(120)
    void manyThreadsTearNoLine() {
        IntStream.range(0, 200).parallel().forEach(i -> {
            try (ProgressBar bar = bar("b" + i)) {
                output.println("t" + i);
                bar.advance(1);
            }
        });
        assertEquals(
                IntStream.range(0, 200)
                        .boxed()
                        .flatMap(i -> Stream.of("t" + i, "b" + i + " 1"))
                        .sorted()
                        .toList(),
                shown().lines().sorted().toList());
    }

    @Property(seed = "1", tries = 200)
    void whateverTheOrderAllTextAndEachBarAreLeftOnce(@ForAll long seed) {
        Random random = new Random(seed);
        StringWriter bytes = new StringWriter();
        int height = 1 + random.nextInt(5);
        Output terminal = Output.of(bytes).asTerminal(12, height);
        List<ProgressBar> open =
                new ArrayList<>(List.of(ProgressBar.of(1).format("#").show(terminal)));
        StringBuilder text = new StringBuilder();
        long bars = 1;
        for (int step = 0; step < 40; step++) {
            int kind = random.nextInt(7);
            if (kind == 0) {
                open.add(ProgressBar.of(1).format("#").show(terminal));
                bars++;
            } else if (kind == 1 && open.size() > 1) {
                open.remove(random.nextInt(open.size())).close();
            } else if (kind == 4) {
                open.add(ProgressBar.of(1).format("~").clearOnClose().show(terminal));
            } else if (kind == 5) {
                Output.Pause pause = terminal.pauseBars();
                bytes.write(random.nextBoolean() ? "typed" : "typed\r\n");
                text.append("typed");
                pause.close();
            } else {
                String word = (step + "豆").repeat(1 + random.nextInt(5));
                terminal.print(kind == 2 ? word : word + "\n");
                text.append(word);
            }
        }
        open.forEach(ProgressBar::close);
        String left = Emulator.transcript(12, height, bytes.toString()).toString();
        assertEquals(text.toString(), left.replaceAll("[#\\s]", ""));
        assertEquals(bars, left.lines().filter("#"::equals).count(), left);
    }

    private void await(String screen) throws InterruptedException {
        while (!shown().equals(screen)) {
            Thread.sleep(10);
        }
    }
}
