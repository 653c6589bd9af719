package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs, masks and golden files together, under a real JUnit run. */
class ProgramSnapshotTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void savesAMaskedSpinnerOnceItIsStillAndThenPassesWithoutTheStillTime() throws IOException {
        bench.approve(spinner(Duration.ofMillis(100)));
        assertContains(Files.readString(bench.golden("test.frame")), "|▒ peas ");
        bench.assertPasses(spinner(Duration.ofDays(1)));
    }

    private static Consumer<Snapshot> spinner(Duration stillTime) {
        return snapshot -> snapshot.mask("[0-9]")
                .verify(snapshot.terminal().stillTime(stillTime).run(() -> {
                    for (int turn = 0; ; turn++) {
                        System.out.print("\r" + turn % 10 + " peas");
                        Thread.sleep(10);
                    }
                }));
    }

    @Test
    void nothingIsApprovedForAProgramThatThrowsAfterTheLastCheck() {
        List<Throwable> failures = bench.run(true, snapshot -> {
            VirtualTerminal terminal = snapshot.terminal().run(() -> {
                throw new IOException("read " + System.in.read());
            });
            snapshot.verify(terminal.screen());
            terminal.type("\n");
        });
        assertContains(failures.get(0).getMessage(), "The program threw java.io.IOException: read 10");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void masksShowInTheFileAndHideOnlyWhatTheyCover() throws IOException {
        bench.approve(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verify(Template.of("pid 41\nabc")));
        assertContains(Files.readString(bench.golden("test.frame")), "|pid ▒▒      |\n|▒▒▒         |");

        bench.assertPasses(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verifyOutput("pid \033[1m97\nx"));
        assertContains(
                bench.failure(snapshot -> snapshot.mask("\\d+").mask(0, 1, 3, 1).verifyOutput("uid 97"))
                        .getMessage(),
                "uid ");
    }

    @Test
    void whereAHiddenCursorWasLeftDoesNotCount() {
        bench.approve(snapshot -> snapshot.verify(snapshot.terminal()
                .run(() -> System.out.print("\033[?25la"))
                .await("a")
                .screen()));
        bench.assertPasses(snapshot -> snapshot.verify(snapshot.terminal()
                .run(() -> System.out.print("\033[?25l\na\033[Ha\033[J"))
                .screen()));
    }
}
