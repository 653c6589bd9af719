package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.junit.internal.replace.ScreenReplacement;
import dev.whirled.screen.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplaceTest {
    @TempDir
    Path folder;

    private static Screen onATerminal(String output) {
        Emulator emulator = new Emulator(12, 30);
        emulator.write(output.replace("\n", "\r\n"));
        return emulator.screen();
    }

    @Test
    void aScreenBecomesWhatPrintingTheReplacementWouldHaveDrawn() {
        List<String> pieces =
                List.of("a", "bc", " d", "豆", "\n", "\033[31m", "\033[44m", "\033[0m", "/7", "/1234567890123");
        Random random = new Random(22);
        for (int i = 0; i < 2_000; i++) {
            String output = random.ints(random.nextInt(14), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining())
                    + "\033[0m\n$ ";
            Replacement replacement =
                    Replacement.of("/\\d+", List.of("N", "<a long name>", "豆").get(i % 3));
            // With a background colour, a terminal leaves its own marks where a wide character wraps.
            String printed = output.contains("豆") || i % 3 == 2 ? output.replace("\033[44m", "") : output;
            assertEquals(
                    onATerminal(replacement.applyTo(printed)),
                    ScreenReplacement.apply(onATerminal(printed), List.of(replacement), 30),
                    printed.replace("\033", "\\e"));
        }
    }

    @Test
    void everyKindOfCheckIsTheSameWhateverTheLengthOfTheMatch() {
        Workbench bench = new Workbench(folder);
        Function<String, Consumer<Snapshot>> test = number -> s -> {
            String output =
                    "\033[1m" + number + "\033[0m ms\tok\n\033]8;;http://a/" + number + " ms\033\\b\033]8;;\033\\\n";
            s.replace(VaryingText.DURATION, "$1");
            s.verifyOutput("text", output);
            s.verify("capture", s.capture().run(() -> System.out.print(output)).screen());
            s.verify("screen", Emulator.transcript(12, 4, output.replace('\t', ' ')));
            s.verify("command", s.command(() -> System.out.printf("%s", output).checkError() ? 1 : 0));
            s.verifyOutput("folder", s.workspace().resolve("a").toString());
        };
        bench.approve(test.apply("5"));
        bench.assertPasses(test.apply("5".repeat(70)));
        assertContains(
                assertDoesNotThrow(() -> Files.readString(bench.golden("test.screen.frame"))),
                "|$1 ok ",
                "bold",
                "http://a/$1");
        assertContains(
                assertDoesNotThrow(() -> Files.readString(bench.golden("test.folder.frame"))), "|<workspace>/|\n|a ");
    }

    @Test
    void aTerminalAndItsTranscriptKeepStylesAcrossWrappedRows() throws IOException {
        Workbench bench = new Workbench(folder);
        Function<String, Consumer<Snapshot>> test = number -> s -> {
            VirtualTerminal terminal =
                    s.terminal().run(() -> System.out.print("took \033[1m" + number + "\033[m ms \033[32mok"));
            s.replace("\\d+ ms", "N ms").verify("screen", terminal);
            s.verify("transcript", terminal.transcript());
        };
        bench.approve(test.apply("5"));
        bench.assertPasses(test.apply("5".repeat(20)));
        for (String name : List.of("screen", "transcript")) {
            assertContains(
                    Files.readString(bench.golden("test." + name + ".frame")),
                    "|took N ms ok|",
                    "bold \"N ms\"",
                    "green \"ok\"");
        }
        assertContains(bench.failure(test.apply("five")).getMessage(), "+ 1 |took five ms|");
    }

    @Test
    void aMaskOfAnotherLengthNamesReplace() {
        Workbench bench = new Workbench(folder);
        bench.approve(s -> s.mask("\\d+").verifyOutput("in 5 ms"));
        assertContains(
                bench.failure(s -> s.mask("\\d+").verifyOutput("in 15 ms")).getMessage(), "snapshot.replace(");
    }

    @Test
    void theReadyPatternsMatchWholeValuesAndNothingElse() {
        assertEquals(
                "X, X, X, X, X, X; 5 files, 3 methods, v1.2.3s",
                "12 ms, 0.5s, 1m 3s, 1h2m, PT2.5S, 3 seconds; 5 files, 3 methods, v1.2.3s"
                        .replaceAll(VaryingText.DURATION, "X"));
        assertEquals(
                "X X X X 2026-03-01 1:2",
                "2026-03-01T09:30:00.25Z 2026-03-01 09:30 2026-03-01T09:30:00+01:00 09:30:00,123 2026-03-01 1:2"
                        .replaceAll(VaryingText.TIMESTAMP, "X"));
        assertEquals("X a.B", "Mar 01, 2026 9:30:00 AM a.B".replaceAll(VaryingText.TIMESTAMP, "X"));
        assertEquals("id_X.", ("id_" + new UUID(1, 2) + ".").replaceAll(VaryingText.UUID, "X"));
        assertEquals(
                "localhost:X 127.0.0.1:X [::1]:X port X; A.java:12 report 7",
                "localhost:80 127.0.0.1:41234 [::1]:8080 port 9; A.java:12 report 7".replaceAll(VaryingText.PORT, "X"));
    }
}
