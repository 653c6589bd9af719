package dev.whirled.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmePictureTest {
    private static final String EXAMPLE = "../examples/src/main/java/dev/whirled/examples/PairFinder.java";
    private static final Path PICTURE = Path.of("../docs/images/pair-finder.svg");

    @Test
    void isWhatRecordWrites(@TempDir Path folder) throws IOException {
        Path recorded = Boolean.getBoolean("whirled.update") ? PICTURE : folder.resolve("now.svg");
        assertEquals(0, Main.run("record", EXAMPLE, recorded.toString()));
        assertTrue(
                Files.readString(recorded).equals(Files.readString(PICTURE)),
                PICTURE + " is out of date. To record it again, run this test with -Dwhirled.update=true");
    }
}
