package dev.whirled.examples.existing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.CommandResult;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VaryingText;
import dev.whirled.junit.WithScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import picocli.CommandLine;

class WcTest {
    // doc:command
    @ScreenTest
    void countsLines(Snapshot snapshot) {
        snapshot.verify(snapshot.command(Wc.class, "-l").input("peas\nbeans\n"));
    }
    // doc:end

    // doc:command-result
    @ScreenTest
    void missingFile(Snapshot snapshot) {
        CommandResult result = snapshot.command(Wc.class, "beans.txt").run();
        assertEquals(1, result.exitCode());
        snapshot.verify(result);
    }
    // doc:end

    // doc:command-files
    @ScreenTest
    void writesAFile(Snapshot snapshot) throws IOException {
        Files.writeString(snapshot.workspace().resolve("peas.txt"), "five peas in a pod\n");
        snapshot.verify(
                snapshot.command(Wc.class, "peas.txt", "-o", "count.txt").files("*.txt"));
    }
    // doc:end

    // doc:command-in-jvm
    @ScreenTest
    void unknownOption(Snapshot snapshot) {
        snapshot.verify(snapshot.command(() -> new CommandLine(new Wc()).execute("-x")));
    }
    // doc:end

    // doc:replace
    @ScreenTest
    void varyingText(Snapshot snapshot) {
        snapshot.replace(VaryingText.TIMESTAMP, "<time>").replace("pid \\d+", "pid N");
        snapshot.verify(snapshot.command(() -> {
            System.out.println(Instant.now() + " pid " + ProcessHandle.current().pid() + " in " + snapshot.workspace());
            return 0;
        }));
    }
    // doc:end

    // doc:document
    @ScreenTest
    void manual(Snapshot snapshot) {
        snapshot.verify(snapshot.document(Path.of("../docs/documents.md")).program("wc", Wc.class));
    }
    // doc:end

    // doc:documents
    @TestFactory
    @WithScreen
    Stream<DynamicTest> cases(Snapshot snapshot) {
        return snapshot.documents(Path.of("src/test/documents"), document -> document.program("wc", Wc.class));
    }
    // doc:end
}
