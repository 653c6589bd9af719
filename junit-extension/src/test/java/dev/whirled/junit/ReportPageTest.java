package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the report in a real browser. */
class ReportPageTest {
    private static final String USER = """
            <script>
            const seen = [];
            const visible = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility());
            const frame = () => visible("section:has(nav) figure:last-child figcaption")[0].textContent;
            seen.push("scripts " + document.scripts.length, "opens at " + frame());
            document.querySelector(".back").click();
            seen.push("back at " + frame());
            document.querySelector(".skip").click();
            seen.push("difference at " + frame());
            const input = document.getElementById("filter");
            input.value = "MARKUP";
            input.dispatchEvent(new Event("input"));
            seen.push("sections " + visible("section").length);
            const [left, right] = visible(".picture").map(e => e.getBoundingClientRect());
            seen.push("beside " + (left.top === right.top && left.right <= right.left));
            const mark = visible(".overlay path")[1].getBBox();
            seen.push(`mark ${mark.x},${mark.y} ${mark.width}x${mark.height}`);
            document.getElementById("marks").click();
            seen.push("overlays " + visible(".overlay").length);
            document.title = seen.join("; ");
            </script>
            """;

    @Test
    void filtersStepsAndKeepsTextAsText(@TempDir Path folder) throws IOException, InterruptedException {
        Workbench bench = new Workbench(folder);
        bench.approve(snapshot -> {
            snapshot.verifyOutput("markup", "<script>\n\033[32mpeas");
            snapshot.verify("film", new ApprovalTest.Counting(List.of(1, 2, 4)));
        });
        bench.failure(snapshot -> {
            snapshot.verifyOutput("markup", "<script>\n\033[31mpeas");
            snapshot.verify("film", new ApprovalTest.Counting(List.of(1, 2, 3, 4)));
        });
        String page = Files.readString(bench.output.resolve("report.html"));
        assertContains(page, "&lt;script&gt;", "mvn whirled:accept", "default-src 'none'");
        assertFalse(page.matches("(?s).*(\\bsrc=|href=|url\\().*"));
        assertFalse(page.contains(System.getenv("PATH")));

        assertContains(
                browse(Files.writeString(folder.resolve("used.html"), page + USER), folder),
                "scripts 2; opens at Actual, frame 3 \"n3\", 60000ms; back at Actual, frame 2",
                "difference at Actual, frame 3",
                "sections 1; beside true; mark 0,1 4x1; overlays 0");
    }

    @Test
    void aGroupOpensAndIsFiltered(@TempDir Path folder) throws IOException, InterruptedException {
        Workbench bench = new Workbench(folder);
        List<String> names = List.of("one", "two", "three");
        bench.approve(snapshot -> names.forEach(name -> snapshot.verifyOutput(name, name + " <b>")));
        bench.failure(snapshot -> names.forEach(name -> snapshot.verifyOutput(name, name + " <i>")));
        String page = Files.readString(bench.output.resolve("report.html")) + """
                <script>
                const pictures = () => [...document.querySelectorAll(".picture")].filter(e => e.checkVisibility()).length;
                const search = text => {
                  filter.value = text;
                  filter.dispatchEvent(new Event("input"));
                  return pictures();
                };
                const seen = [document.querySelector("h2").textContent, pictures()];
                document.querySelector(".members > summary").click();
                seen.push(pictures(), search("test.two"), search("nothing"), search(""));
                document.title = seen.join("; ");
                </script>
                """;
        assertContains(
                browse(Files.writeString(folder.resolve("used.html"), page), folder),
                "changed \"b\" became \"i\" in 3 screens; 2; 8; 4; 0; 2");
    }

    @Test
    void aTraceSaysWhyItsTestFailed(@TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder);
        bench.failure(snapshot -> {
            snapshot.terminal().run(() -> System.out.print("name?"));
            throw new AssertionError("no <b>\033[1m\ngreeting");
        });
        String page = Files.readString(bench.output.resolve("report.html"));
        assertContains(page, "<pre>no &lt;b&gt;\\u001b[1m\ngreeting</pre>", "<figcaption>1. run<");
        assertFalse(page.contains("\033") || page.contains("<nav>"));
    }

    private static String browse(Path page, Path folder) throws IOException, InterruptedException {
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
                page.toUri().toString()));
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
        return Files.readString(dom).replaceFirst("(?s).*<title>(.*?)</title>.*", "$1");
    }
}
