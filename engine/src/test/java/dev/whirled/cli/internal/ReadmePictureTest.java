package dev.whirled.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmePictureTest {
    @TempDir
    Path folder;

    @Test
    void ofAVisualizationIsWhatRecordWrites() throws IOException {
        check("pair-finder.svg", "../examples/src/main/java/dev/whirled/examples/PairFinder.java");
    }

    @Test
    void ofAWatchedProgramIsWhatRecordWrites() throws IOException {
        check("reverse-list.svg", "../examples/watch/ReverseList.java", "--from=reverse", "--first=36", "--size=84x24");
    }

    private void check(String name, String... arguments) throws IOException {
        Path picture = Path.of("../docs/images", name);
        Path recorded = Boolean.getBoolean("whirled.update") ? picture : folder.resolve(name);
        assertEquals(
                0,
                Main.run(Stream.of(List.of("record"), List.of(arguments), List.of(recorded.toString()))
                        .flatMap(List::stream)
                        .toArray(String[]::new)));
        assertTrue(
                Files.readString(recorded).equals(Files.readString(picture)),
                picture + " is out of date. To record it again, run this test with -Dwhirled.update=true");
    }
}
