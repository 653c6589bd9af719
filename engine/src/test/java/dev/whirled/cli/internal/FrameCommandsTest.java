package dev.whirled.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.cli.internal.watch.Cli;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.text.StyledText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take {@code .frame} files. */
class FrameCommandsTest {
    @TempDir
    Path folder;

    private String printed;

    private String file(String name, Content content) throws IOException {
        return Files.write(folder.resolve(name), FrameWriter.write(content)).toString();
    }

    private String file(String name, String text) throws IOException {
        return file(name, Content.of(Screen.of(6, 1, text)));
    }

    private void assertPrints(int exitCode, String part, String... arguments) {
        Cli.Result result = Cli.run(arguments);
        printed = StyledText.of(result.text()).toString();
        assertEquals(exitCode, result.status(), printed);
        assertTrue(printed.contains(part), printed);
    }

    @Test
    void showPrintsTextAPictureOrAPage() throws IOException {
        String file = file("a.frame", "\033[32m<b>");

        assertPrints(0, "|<b>   |", "show", file);
        assertPrints(0, "&lt;b&gt;", "show", file, "--format", "svg");
        assertTrue(printed.startsWith("<svg "));
        assertPrints(0, "<title>a.frame</title>", "show", file, "--format", "html");
    }

    @Test
    void thePictureOfAnAnimationPlays() throws IOException {
        List<Shot> shots = Stream.of("1", "2")
                .map(text -> new Shot(text, 500_000, Screen.of(2, 1, text)))
                .toList();

        assertPrints(0, "<animate ", "show", file("film.frame", new Content(shots, true)), "--format", "svg");
    }

    @Test
    void showWritesAnyFrameAsAPng() throws IOException {
        List<Shot> shots = Stream.of("\033[48;2;1;2;3m ", "\033[48;2;4;5;6m ")
                .map(text -> new Shot("fill", 500_000, Screen.of(2, 1, text)))
                .toList();
        String file = file("two.frame", new Content(shots, true));
        Path png = folder.resolve("two.png");

        assertPrints(0, "Wrote " + png, "show", file, "-o", png.toString());
        assertEquals(0xff040506, ImageIO.read(png.toFile()).getRGB(0, 0));
        assertPrints(0, "Wrote", "show", file, "-o", png.toString(), "--frame", "1");
        assertEquals(0xff010203, ImageIO.read(png.toFile()).getRGB(0, 0));
        assertPrints(1, "has no frame 3: it has 2", "show", file, "--frame", "3");
    }

    @Test
    void diffTellsTheDifferenceAndExitsAsDiffDoes() throws IOException {
        String green = file("green.frame", "\033[32mpeas");

        assertPrints(0, "the same", "diff", green, green);
        assertPrints(1, "expected green, was red", "diff", green, file("red.frame", "\033[31mpeas"));
        assertPrints(1, "New screen", "diff", "/dev/null", green);
        assertPrints(1, "Removed screen", "diff", green, "/dev/null");
    }

    @Test
    void diffTakesFoldersAndWritesMarkdownOrThePage() throws IOException {
        String old = Files.createDirectory(folder.resolve("old")).toString();
        String now = Files.createDirectory(folder.resolve("new")).toString();
        String green = file("old/a.frame", "\033[32m<b>é");
        String red = file("new/a.frame", "\033[31m<b>é");
        Path page = folder.resolve("made/page.html");

        assertPrints(0, "No golden file changed", "diff", old, old);
        assertPrints(1, "```diff\n~ 1 |<b>é  |", "diff", old, now, "--format", "markdown");
        assertPrints(1, "`green became red`", "diff", green, red, "--format", "markdown");
        assertPrints(1, "### Removed (1)", "diff", green, "/dev/null", "--format", "markdown");
        assertPrints(1, "", "diff", old, now, "--format", "html", "--file", page.toString());
        String html = Files.readString(page);
        assertTrue(html.contains("&lt;b&gt;é") && html.contains("<figcaption>Old") && !html.contains("<b>"), html);

        assertPrints(1, "is no folder", "diff", old, red);
        assertPrints(2, "or give --since", "diff", old);
        assertPrints(2, "text, markdown and html", "diff", old, now, "--format", "pdf");
        assertPrints(2, "Only markdown and html", "diff", old, now, "--file", page.toString());
    }

    @Test
    void aBadFileIsNamedWithItsFault() throws IOException {
        assertPrints(1, "no such file", "show", folder.resolve("missing.frame").toString());
        assertPrints(
                1,
                "cut.frame:",
                "show",
                Files.writeString(folder.resolve("cut.frame"), "whirled-frame 2 6x1\n|peas  |\n")
                        .toString());
        assertTrue(printed.contains("cut off"), printed);
    }
}
