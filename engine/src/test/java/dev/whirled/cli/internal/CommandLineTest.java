package dev.whirled.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Frame;
import dev.whirled.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String COUNTER = Counter.class.getName();
    private static final String GAUGE = Gauge.class.getName();
    private static final String SOURCE = """
            import dev.whirled.animation.*;
            import dev.whirled.template.*;
            public class %s implements Visualization {
                public void drive(Producer producer) { %s }
                public Template template(Frame frame) { return Template.of("é " + frame.name()); }
            }
            """;
    private static final String ONE_FRAME = "producer.send(Frame.of(\"only\"));";

    @TempDir
    Path folder;

    private String out;
    private String err;

    @ParameterizedTest
    @CsvSource({"play", "start"})
    void playWithNoTerminalSaysSoAndPrintsTheLastScreen(String command) {
        assertEquals(box(3), ok(command, COUNTER));
        assertEquals("There is no terminal to play on, so this is the last screen only.\n", err);
    }

    @ParameterizedTest
    @CsvSource({"frames", "list_frames"})
    void framesListsArgumentsAsJson(String command) {
        assertEquals(
                "1\tcount\t0.033333s\t{\"n\":1,\"tags\":[\"豆\",true]}\n2\tcount\t3600s\t{\"n\":2}\n",
                ok(command, COUNTER, "--first", "2"));
    }

    @Test
    void stillDrawsOneFrame() {
        assertEquals(box(7), ok("still", COUNTER, "count", "{\"n\": 7}"));
        assertEquals(box(3), ok("play_frame", COUNTER, "done", "--sent"));
        assertEquals("┏━━\n┃豆\n", ok("--size", "3x2", "still", COUNTER, "count", "{\"n\": 7}"));
        assertEquals("┏━━\n┃豆\n", ok("still", COUNTER, "count", "{\"n\": 7}", "--size", "3x2"));
        assertTrue(ok("still", COUNTER, "done", "--sent", "--format", "svg").startsWith("<svg "));
        assertTrue(ok("still", COUNTER, "<b>", "{\"n\": 7}", "--format", "html").contains("<title>&lt;b&gt;</title>"));
    }

    @Test
    void stillReadsTheNumbersThatJsonLacksAsFramesPrintsThem() {
        for (String number : new String[] {"Infinity", "-Infinity", "NaN"}) {
            String json = ok("frames", GAUGE, "--arg=" + number).strip().replaceFirst(".*\t", "");
            assertTrue(ok("still", GAUGE, "read", json).startsWith(number + " "), out);
        }
    }

    @Test
    void aBarCountsTheFramesDurationsSoThatRecordingsAreAlike() throws IOException {
        String[] arguments = {"record", GAUGE, folder.resolve("a.cast").toString(), "--arg=1", "--arg", "2", "--arg=3"};
        ok(arguments);
        String first = Files.readString(folder.resolve("a.cast"));
        ok(arguments);
        assertEquals(first, Files.readString(folder.resolve("a.cast")));
        assertEquals(
                "3.0 0.8/s 00:04 00:00\n", ok("play", folder.resolve("a.cast").toString()));
    }

    @Test
    void argumentsThatNothingTakesAreRefused() {
        assertEquals(1, run("frames", COUNTER, "--arg=1"));
        assertTrue(
                err.contains("takes no arguments. Leave them out, or give it a constructor Counter(String... "), err);
    }

    @Test
    void stillPrintsTheTrees() {
        var template = new Counter().template(Frame.of("count").with("n", 7));
        assertEquals(
                template.describe().strip(),
                ok("still", COUNTER, "count", "{\"n\":7}", "--template").strip());
        assertEquals(
                template.describe(20, 5).strip(),
                ok("still", COUNTER, "count", "{\"n\":7}", "--painter", "--size", "20x5")
                        .strip());
    }

    @Test
    void loadingPlaysOrDescribesTheLoadingScreen() {
        assertEquals("waited 4\n", ok("loading", COUNTER));
        assertTrue(ok("loading", COUNTER, "--debug").contains("\"waited 0\""), out);
    }

    @Test
    void aRecordingPlaysBackWithItsTimes() throws IOException {
        Path file = folder.resolve("new/counter.cast");
        assertEquals(
                "Recorded 3 frames (3600.533333s) to " + file + "\n",
                ok("record", COUNTER, file.toString(), "--size", "12x4"));
        assertEquals(box(3), ok("play", file.toString()));
        assertEquals(
                "1\tscreen\t0.033333s\t{}\n2\tscreen\t3600s\t{}\n3\tscreen\t0.5s\t{}\n", ok("frames", file.toString()));
        assertTrue(Files.readString(file).startsWith("{\"version\": 2, \"width\": 12, \"height\": 4,"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
    void aRecordingGoesWhereALinkLeads() throws IOException {
        Path real = Files.writeString(folder.resolve("real.cast"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.cast"), real);
        ok("record", COUNTER, link.toString());
        assertTrue(Files.isSymbolicLink(link));
        assertTrue(Files.readString(real).startsWith("{\"version\": 2"));
    }

    @Test
    void aFailedRecordingLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "old");
        Path source = source("Broken", ONE_FRAME + "throw new IllegalStateException(\"no \\033[2Jpeas\");");
        assertEquals(1, run("record", source.toString(), file.toString()));
        assertEquals(
                "The driver failed after frame 1, \"only\": java.lang.IllegalStateException: no peas\n\tat Broken.drive(Broken.java:4)",
                String.join("\n", err.lines().limit(2).toList()));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(source, file), files.sorted().toList());
        }
    }

    @Test
    void theFramesUpToAFailureAreKeptOnRequest() throws IOException {
        String file = folder.resolve("a.cast").toString();
        String source = source("Broken", ONE_FRAME + "throw new IllegalStateException();")
                .toString();
        assertEquals(1, run("record", source, file));
        assertTrue(err.contains("add --keep-on-failure"), err);
        assertEquals(1, run("record", source, file, "--keep-on-failure"));
        assertTrue(out.endsWith(", up to the failure\n") && err.startsWith("The driver failed"), out + err);
        assertEquals("é only\n", ok("play", file));
    }

    @Test
    void markersKeepTheFramesNames() {
        String file = folder.resolve("a.cast").toString();
        ok("record", COUNTER, file, "--markers");
        assertEquals("1\tcount\t0.033333s\t{}\n2\tcount\t3600s\t{}\n3\tdone\t0.5s\t{}\n", ok("frames", file));
    }

    @ParameterizedTest
    @CsvSource({"a.gif, record APP, GIF89a", "a.png, still APP --frame 2 -o, PNG", "a.html, record APP, type=\"range\""
    })
    void theSameFramesGiveTheSameFile(String name, String command, String part) throws IOException {
        Path file = folder.resolve(name);
        String[] arguments = Stream.concat(
                        Stream.of(command.replace("APP", COUNTER).split(" ")), Stream.of(file.toString()))
                .toArray(String[]::new);
        ok(arguments);
        String first = Files.readString(file, ISO_8859_1);
        ok(arguments);
        assertEquals(first, Files.readString(file, ISO_8859_1));
        assertTrue(first.contains(part));
        assertEquals(name.endsWith("html") ? "" : "The font lacks 豆 (U+8C46)", err.replaceFirst("(?s)\\. Each.*", ""));
    }

    @Test
    void stillTakesAFramesNumber() {
        assertEquals(box(2), ok("still", COUNTER, "--frame", "2"));
        String cast = folder.resolve("counter.cast").toString();
        ok("record", COUNTER, cast);
        assertEquals(box(2), ok("still", cast, "--frame", "2"));
    }

    @Test
    void framesListsANull() throws IOException {
        Path source = source("Nulls", "producer.send(Frame.of(\"link\").with(\"prev\", null).with(\"n\", 1));");
        assertTrue(ok("frames", source.toString()).contains("{\"prev\":null,\"n\":1}"));
    }

    @Test
    void aStoppedWorkerThreadEndsQuietly() throws IOException {
        Path source = source(
                "Workers",
                "Thread worker = new Thread(() -> { while (true) " + ONE_FRAME + " }); worker.start();"
                        + "while (worker.isAlive()) Thread.yield();");
        assertEquals(3, ok("frames", source.toString(), "--first", "3").lines().count());
        assertEquals("", err);
    }

    @Test
    void anEndlessDriverCanBeRecordedInPart() throws IOException {
        Path source = source("Endless", "while (true) " + ONE_FRAME);
        assertTrue(ok("record", source.toString(), folder.resolve("a.svg").toString(), "--first", "30")
                .startsWith("Recorded 30 frames (1s)"));
    }

    @Test
    void aSourceFileIsCompiledWhateverItsNameAndMark() throws IOException {
        Path file = Files.writeString(folder.resolve("my viz.java"), "\ufeff" + SOURCE.formatted("Viz", ONE_FRAME));
        assertEquals("é only\n", ok("play", file.toString()));
        assertEquals(1, run("play", source("Typo", "producer.sned();").toString()));
        assertTrue(err.contains("Typo.java does not compile:") && err.contains("Typo.java:4: error"), err);
    }

    @Test
    void theOnlyVisualizationOnTheClassPathIsFoundAndSeveralAreListed() throws IOException {
        String path = folder.toString();
        assertEquals(1, run("-cp", path, "play"));
        assertTrue(err.startsWith("No class in the class path's folders implements"), err);
        compile("First");
        assertEquals("é only\n", ok("-cp", path, "play"));
        assertEquals("é named\n", ok("still", "named", "{}", "-cp", path));
        compile("Second");
        assertEquals(1, run("-cp", path, "frames"));
        assertTrue(err.endsWith(":\n  First\n  Second\n"), err);
        assertEquals("é only\n", ok("-cp", path, "play", "Second"));
        assertEquals(1, run("-cp", path, "loading", "Second"));
        assertEquals("Second has no loading screen: override loading(Duration)\n", err);
    }

    @Test
    void fontsAndThemesAreShown() {
        assertTrue(ok("title_fonts", "--names").lines().toList().containsAll(List.of("ANSI Shadow", "Swan")));
        assertTrue(ok("fonts", "default", "--text", "I").startsWith("ANSI Shadow\n██╗\n██║\n"), out);
        assertTrue(ok("themes").contains("│ Theme.BRIGHT"), out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | paly APP                 | play, frames, still
            2 | --size 80 play APP       | "80" is not columns by rows, such as 80x24
            2 | --size 0x9 play APP      | A screen cannot be 0x9
            2 | still APP count {n:1}    | The arguments must be a JSON object
            2 | still APP count [1]      | The arguments must be a JSON object
            2 | still Viz.java           | Give the frame's name after Viz.java
            2 | record APP out.png       | end its name with .cast, .svg, .gif or .html. The still command writes a PNG
            2 | record APP a.svg --markers | --markers is for a .cast file
            2 | still APP done -o a.jpg  | end its name with .png, .svg, .html or .txt
            2 | still APP done --frame 1 | --frame takes a number from 1, in place of
            2 | play APP --reload        | name the .java file in place of its class
            1 | still APP --frame 4      | The driver sent no frame 4 among its 3
            1 | still APP 2              | For the frame of that number, write --frame 2
            1 | record APP a.gif --cell-width 0 | --cell-width must be 1 to 32
            1 | still APP count          | Frame "count" has no argument "n": it has none
            1 | still APP other --sent   | The driver sent no frame "other"
            1 | frames APP --first 0     | --first must be at least 1
            1 | play                     | Name a visualization
            1 | play no.Such             | There is no class no.Such
            1 | play java.lang.String    | java.lang.String does not implement dev.whirled.animation.Visualization
            1 | play Missing.java        | There is no file Missing.java
            1 | play missing.cast        | Cannot play missing.cast: there is no such file
            1 | loading some.cast        | Only play, frames, record and still --frame take a recording
            """)
    void mistakesAreExplained(int status, String line, String message) {
        assertEquals(status, run(line.replace("APP", COUNTER).split(" ")), err);
        assertTrue(err.contains(message), err);
        assertFalse(err.contains("at dev.whirled.cli.internal.Main"), err);
    }

    private static String box(int n) {
        return "┏━━━━┓\n┃豆 " + n + "┃\n┗━━━━┛\n";
    }

    private Path source(String name, String driver) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), SOURCE.formatted(name, driver));
    }

    private void compile(String name) throws IOException {
        String file = source(name, ONE_FRAME).toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-encoding", "UTF-8", file));
    }

    private String ok(String... args) {
        assertEquals(0, run(args), () -> err);
        return out;
    }

    private int run(String... args) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream outBytes = new ByteArrayOutputStream();
        ByteArrayOutputStream errBytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(outBytes, true, UTF_8));
        System.setErr(new PrintStream(errBytes, true, UTF_8));
        try {
            return Main.run(args);
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
            out = StyledText.of(outBytes.toString(UTF_8)).toString();
            err = errBytes.toString(UTF_8).replace("\r", "");
        }
    }
}
