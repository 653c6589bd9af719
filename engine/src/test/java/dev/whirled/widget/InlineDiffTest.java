package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InlineDiffTest {
    @Test
    void aLongTextKeepsItsFewChangesExact() {
        String middle = repeat(50_000, "pea%d ");
        assertEquals(
                "[-a-]{+b+} " + middle + "[-c-]{+d+}",
                InlineDiff.of("a " + middle + "c", "b " + middle + "d").toString());
    }

    @Test
    void withThousandsOfChangesLinesArePairedFirst() {
        assertEquals(
                repeat(900, "bed %d\n[-a-]{+c+} [-b-]{+d+}\n"),
                InlineDiff.of(repeat(900, "bed %d\na b\n"), repeat(900, "bed %d\nc d\n"))
                        .toString());
    }

    @Test
    void whollyDifferentTextsAreOneChangeBetweenTheirCommonEnds() {
        String before = repeat(50_000, "pea%d ").strip();
        String after = repeat(50_000, "pod%d ").strip();
        assertEquals(
                "Sow [-" + before + "-]{+" + after + "+} now",
                InlineDiff.of("Sow " + before + " now", "Sow " + after + " now").toString());
    }

    private static String repeat(int times, String pattern) {
        return IntStream.range(0, times)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .collect(Collectors.joining());
    }
}
