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

/** Results folders of version 1, as builds left them, which every later Whirled must approve from. Never change them. */
class VersionOneResultsTest {
    @Test
    void itsSoundScreensAreApproved(@TempDir Path module) throws IOException {
        Path screens = Files.createDirectories(module.resolve("src/test/screens/app/ATest"));
        String red = "whirled-frame 2 12x1\n|peas        |\n\n1:1-4 red \"peas\"\nend\n";
        Files.writeString(screens.resolve("changed.frame"), red);

        approve(module, "results-v1");

        assertEquals(
                Set.of("changed.frame", "fresh.frame"), Set.of(screens.toFile().list()));
        assertEquals(red.replace("red", "green"), Files.readString(screens.resolve("changed.frame")));
        assertEquals("whirled-frame 2 12x1\n|kale        |\nend\n", Files.readString(screens.resolve("fresh.frame")));
    }

    @Test
    void soAreACommandTwoTerminalsAndADocument(@TempDir Path module) throws IOException {
        String commands = "# Wc\n\n```console\n$ printf \"a\\nb\\n\" | wc -l\n%s$ wc -x\n%s```\n";
        Path readme = Files.writeString(module.resolve("README.md"), commands.formatted("", ""));
        Path screens = Files.createDirectories(module.resolve("src/test/screens/app/ATest"));

        approve(module, "results-v1-frames-v3");

        assertEquals(
                "whirled-frame 3 command\nexit 0\nstdout\n|2\\tlines|\nend\n",
                Files.readString(screens.resolve("counts.frame")));
        String saved = "whirled-frame 3 8x2\n|Saved   |\n|        |\n\ncursor 2:1\n";
        assertEquals(saved + "exit 0\nend\n", Files.readString(screens.resolve("saves.frame")));
        assertEquals(saved + "running\nend\n", Files.readString(screens.resolve("runs.frame")));
        assertEquals(commands.formatted("2\tlines\n", "wc: bad option\n[exit 2]\n"), Files.readString(readme));
    }

    private static void approve(Path module, String results) {
        ResultTools.use(
                new Console(Output.of(new StringWriter()), Repertoire.UNICODE, false, module, Tool.MAVEN),
                List.of(new Folders(module, null, null)),
                Path.of("src/test/resources", results),
                "",
                tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, false)));
    }
}
