package dev.whirled.golden;

import dev.whirled.cli.internal.Main;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.WithScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's {@code whirled} commands in a small project, whose one screen has changed. */
class ManualCommandsTest {
    private static final Path FIXTURE = Path.of("src/test/resources/manual");
    private static final Map<String, Path> PROJECT = Map.of(
            "Countdown.java", Path.of("src/test/java/dev/whirled/golden/animation/Countdown.java"),
            "Sort.java", Path.of("../examples/watch/Sort.java"),
            "src/test/screens/app/GreetingTest/greets.frame", FIXTURE.resolve("approved.frame"),
            "target/whirled/actual/app/GreetingTest/greets.frame", FIXTURE.resolve("changed.frame"),
            "target/whirled/results.txt", FIXTURE.resolve("results.txt"));

    @ParameterizedTest
    @ValueSource(strings = {"command-line.md", "recording.md", "watching.md"})
    @WithScreen
    void commandsPrintWhatThePageSays(String page, Snapshot snapshot) throws IOException {
        Files.writeString(snapshot.workspace().resolve("pom.xml"), "<project/>");
        for (Map.Entry<String, Path> file : PROJECT.entrySet()) {
            Path copy = snapshot.workspace().resolve(file.getKey());
            Files.createDirectories(copy.getParent());
            Files.copy(file.getValue(), copy);
        }
        snapshot.verify(snapshot.document(Path.of("../docs", page)).program("whirled", Main.class));
    }
}
