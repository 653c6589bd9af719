package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Golden files of format version 1. */
class UpgradeTest {
    private static final String OLD =
            "whirled-frame 1 12x4\n|peas        |\n" + "|            |\n".repeat(3) + "\n1:1-4 underline \"peas\"\n";

    private Workbench bench;
    private Path file;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        Files.createDirectories(bench.golden(""));
        file = Files.writeString(bench.golden("test.frame"), OLD);
    }

    @ParameterizedTest
    @CsvSource({"4, underline", "4:3, curly"})
    void passAsTheyDidAndAreRewrittenOnlyWhenAsked(String underline, String word) throws IOException {
        Consumer<Snapshot> test = snapshot -> snapshot.verifyOutput("\033[" + underline + "mpeas");
        bench.assertPasses(test);
        bench.approve(test);
        bench.accept();
        assertEquals(OLD, Files.readString(file));

        bench.assertPasses(test);
        assertContains(bench.accept(true), "Upgraded");
        assertContains(Files.readString(file), "whirled-frame 2", word, "\nend\n");
        bench.assertPasses(test);
    }

    @Test
    void theUpdatePropertyUpgradesToo() throws IOException {
        bench.parameters.put("whirled.upgrade", "true");
        bench.approve(snapshot -> snapshot.verifyOutput("\033[4mpeas"));

        assertContains(Files.readString(file), "whirled-frame 2");
        assertEquals(OLD, Files.readString(bench.output.resolve("replaced").resolve(bench.screens.relativize(file))));
    }

    @Test
    void aChangeIsToldInWhatTheOldFileHolds() {
        String message = bench.failure(snapshot -> snapshot.verifyOutput("\033[4:3mpods"))
                .getMessage();

        assertContains(message, "+ 1 |pods");
        assertFalse(message.contains("curly"), message);
    }
}
