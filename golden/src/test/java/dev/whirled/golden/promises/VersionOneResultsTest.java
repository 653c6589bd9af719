package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.ResultTools;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A results folder of version 1, as a build left it, which every later Whirled must approve from. Never change it. */
class VersionOneResultsTest {
    @Test
    void itsSoundScreensAreApproved(@TempDir Path module) throws IOException {
        Path screens = Files.createDirectories(module.resolve("src/test/screens/app/ATest"));
        String red = "whirled-frame 2 12x1\n|peas        |\n\n1:1-4 red \"peas\"\nend\n";
        Files.writeString(screens.resolve("changed.frame"), red);

        ResultTools.use(
                new Console(Output.of(new StringWriter()), Repertoire.UNICODE, false, module, Tool.MAVEN),
                List.of(new Folders(module, null, null)),
                Path.of("src/test/resources/results-v1"),
                "",
                tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, false)));

        assertEquals(
                Set.of("changed.frame", "fresh.frame"), Set.of(screens.toFile().list()));
        assertEquals(red.replace("red", "green"), Files.readString(screens.resolve("changed.frame")));
        assertEquals("whirled-frame 2 12x1\n|kale        |\nend\n", Files.readString(screens.resolve("fresh.frame")));
    }
}
