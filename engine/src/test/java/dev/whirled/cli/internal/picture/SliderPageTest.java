package dev.whirled.cli.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SliderPageTest {
    /** Works the controls, and notes in the title what the page shows after each. */
    private static final String READER = """
            <script>
            const get = id => document.getElementById(id), seen = [];
            const look = () => seen.push(get("position").textContent.replace(/ \\W /, " ") + "=" + get("rows").textContent.trim());
            const press = key => { document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true})); look(); };
            look();
            press("End");
            press("ArrowLeft");
            get("slider").value = 1;
            get("slider").dispatchEvent(new Event("input"));
            look();
            document.title = seen.join("|");
            </script>
            """;

    @TempDir
    Path folder;

    @Test
    void noTextCanEndThePagesData() {
        SliderPage page = new SliderPage("</title>", new Size(20, 1));
        String html = new String(
                page.add("</script><!--\"\\", Screen.of(20, 1, "</script>"), Duration.ZERO, Duration.ZERO),
                StandardCharsets.UTF_8);
        assertFalse(html.contains("</script") || html.contains("<!--"), html);
        assertTrue(html.contains("<title>&lt;/title&gt;</title>"), html);
        assertTrue(html.contains("[\"\\u003c/script>\\u003c!--\\\"\\\\\",0,0,"), html);
    }

    @Test
    void aLinkTheKeysAndTheSliderChooseTheFrame() throws IOException, InterruptedException {
        SliderPage page = new SliderPage("Plants", new Size(9, 1));
        List<String> plants = List.of("peas", "</script>", "beans", "peas");
        Path file = folder.resolve("plants.html");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < plants.size(); i++) {
                out.write(page.add(
                        "n" + i, Screen.of(9, 1, plants.get(i)), Duration.ofSeconds(i), Duration.ofSeconds(1)));
            }
            out.write(page.end(Duration.ofSeconds(plants.size())));
            out.write(READER.getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(
                "frame 2 of 4 n1=&lt;/script&gt;|frame 4 of 4 n3=peas|frame 3 of 4 n2=beans|frame 1 of 4 n0=peas",
                titleInABrowser(file.toUri() + "#2"));
    }

    private String titleInABrowser(String address) throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "There is no chromium on the PATH");
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                address));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        Path dom = folder.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "Chromium did not end");
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dom).replaceFirst("(?s).*?<title>(.*?)</title>.*", "$1");
    }
}
