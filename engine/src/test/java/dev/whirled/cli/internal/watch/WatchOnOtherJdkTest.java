package dev.whirled.cli.internal.watch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(
        named = "whirled.otherJdk",
        matches = ".+",
        disabledReason = "No second JDK: name its home with -Dwhirled.otherJdk=DIR")
class WatchOnOtherJdkTest extends WatchTest {
    private static final String HOME = System.getProperty("whirled.otherJdk");

    @Override
    Cli.Result run(String... arguments) throws Exception {
        return Cli.finish(Cli.start(HOME, List.of(), arguments));
    }

    @Test
    void aCompactSourceFile() throws Exception {
        assumeTrue(
                Files.readString(Path.of(HOME, "release")).matches("(?s).*JAVA_VERSION=\"(2[5-9]|[3-9][0-9]).*"),
                "They need Java 25");

        run("frames", Cli.PROGRAMS + "Compact.java")
                .has(0, "\"method\":\"lambda in main\"", "\"this.total\":\"3\"", "\"output\":\"total 3\"");
    }
}
