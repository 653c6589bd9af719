package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.template.Elements.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** A snapshot's life under a plain JUnit run. */
class ApprovalTest {
    private Workbench bench;

    record Counting(Iterable<Integer> numbers) implements Visualization {
        @Override
        public void drive(Producer producer) {
            numbers.forEach(n -> producer.send(Frame.of("n" + n).with("n", n).duration(Duration.ofMinutes(1))));
        }

        @Override
        public Template template(Frame frame) {
            return Template.of(frame.getInt("n"));
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    private static Consumer<Snapshot> peas(Color color) {
        return snapshot -> snapshot.verify(Template.of("Hi, ", text("peas").color(color)));
    }

    @Test
    void aNewScreenFailsWithItsPictureAndTheCommand() {
        assertContains(
                bench.failure(peas(Color.GREEN)).getMessage(),
                "no golden file yet",
                "|Hi, peas    |",
                "To review:  mvn whirled:review \"-Dtest=Workbench?Sample#test\"",
                "To approve: mvn whirled:accept \"-Dtest=Workbench?Sample#test\"");
        assertFalse(Files.exists(bench.screens));
    }

    @Test
    void aChangeFailsWithBothSidesAndLeavesTheFile() throws IOException {
        bench.approve(peas(Color.GREEN));
        bench.assertPasses(peas(Color.GREEN));

        var failure = assertInstanceOf(AssertionFailedError.class, bench.failure(peas(Color.RED)));

        String golden = Files.readString(bench.golden("test.frame"));
        assertContains(failure.getMessage(), "test.frame", "row 1, columns 5-8 \"peas\": expected green, was red");
        assertEquals(golden, failure.getExpected().getValue());
        assertEquals(golden.replace("green", "red"), failure.getActual().getValue());
    }

    @Test
    void allSnapshotsOfATestAreCheckedAndApprovedTogether() {
        Consumer<Snapshot> two = snapshot -> {
            snapshot.verifyOutput("first", "one");
            snapshot.verifyOutput("second", "two");
        };
        assertContains(bench.failure(two).getMessage(), "|one ", "|two ");
        bench.approve(two);
        assertEquals(List.of("Sample/test.first.frame", "Sample/test.second.frame"), bench.files());
    }

    @Test
    void nothingIsSavedForATestThatFailsOtherwise() {
        List<Throwable> failures = bench.run(true, peas(Color.RED).andThen(snapshot -> fail("broken")));
        assertEquals("broken", failures.get(0).getMessage());
        assertEquals(List.of(), bench.files());
    }

    @WithScreen
    static class FailingLate {
        @TestFactory
        List<DynamicTest> factory(Snapshot snapshot) {
            return List.of(DynamicTest.dynamicTest("fails", () -> {
                snapshot.verifyOutput("x");
                fail();
            }));
        }

        @Nested
        class Inner {
            @Test
            void test(Snapshot snapshot) {
                snapshot.verifyOutput("x");
            }

            @AfterAll
            static void end() {
                fail();
            }
        }
    }

    @Test
    void norForOneThatADynamicTestOrItsClassFails() {
        assertEquals(2, bench.run(true, FailingLate.class).size());
        assertEquals(List.of(), bench.files());
    }

    @Test
    void whatAnotherBuildWroteIsNeverApproved() {
        Path actual = bench.output.resolve("actual").resolve(bench.screens.relativize(bench.golden("test.frame")));
        List<Throwable> failures = bench.run(
                true,
                peas(Color.RED)
                        .andThen(snapshot -> Assertions.assertDoesNotThrow(() -> Files.writeString(
                                actual, Files.readString(actual).replace("red", "blue")))));
        assertContains(failures.get(0).getCause().getMessage(), "is not what this run wrote");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aProgramThatLeavesTheScreenBlankIsNoSnapshot() {
        assertContains(
                bench.run(true, snapshot -> snapshot.verifyOutput(() -> System.out.print("\033[?1049hx\033[?1049l")))
                        .get(0)
                        .getMessage(),
                "snapshot.terminal()");
    }

    @Test
    void anEqualFileIsNotRewrittenWhateverItsSpelling() throws IOException {
        bench.approve(peas(Color.GREEN));
        Path file = bench.golden("test.frame");
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        bench.approve(peas(Color.GREEN));
        assertEquals(0, Files.getLastModifiedTime(file).toMillis());
    }

    @Test
    void aDamagedFileIsReplacedButANewerOneIsNot() throws IOException {
        bench.approve(peas(Color.GREEN));
        Path file = Files.writeString(bench.golden("test.frame"), "<<<<<<< HEAD\n");
        assertContains(bench.failure(peas(Color.GREEN)).getMessage(), "test.frame:1: this is a merge-conflict marker");
        bench.approve(peas(Color.GREEN));
        bench.assertPasses(peas(Color.GREEN));

        Files.writeString(file, "whirled-frame 4 later\n");
        assertContains(bench.run(true, peas(Color.GREEN)).get(0).getMessage(), "newer format version 4");
        assertEquals("whirled-frame 4 later\n", Files.readString(file));
    }

    @Test
    void tallOutputIsKeptWhole() throws IOException {
        bench.approve(snapshot -> snapshot.verifyOutput("1\n2\n3\n4\n5\n6\n"));
        assertContains(Files.readString(bench.golden("test.frame")), "12x6\n|1 ", "|6 ");
    }

    @Test
    void awkwardOutputPassesOnceSaved() {
        Consumer<Snapshot> awkward =
                snapshot -> snapshot.verifyOutput("a\rb\t|c|\r\n\u0301e\u0301 \"\\\n=======\n\n\n");
        bench.approve(awkward);
        bench.assertPasses(awkward);
    }

    @Test
    void theGemsFilesAreComparedAsCells() throws IOException {
        Files.createDirectories(bench.golden(""));
        Files.write(bench.golden("test.frame"), "\033[?25l\033[1;1H\033[JHi, \033[38;5;2mpeas\033[0m".getBytes(UTF_8));
        bench.assertPasses(peas(Color.GREEN));
        assertContains(bench.failure(peas(Color.RED)).getMessage(), "expected green, was red");

        Files.writeString(bench.golden("test.frame"), "\033[HHi, \033[32mpeas\033[9;20Hx");
        assertContains(bench.failure(peas(Color.GREEN)).getMessage(), "size: expected 20x9, was 12x4");
    }

    @Test
    void aLongDiffIsCutAndKeptWholeInAFile() throws IOException {
        bench.approve(snapshot -> snapshot.verifyOutput("old\n".repeat(2000)));
        String rows = IntStream.range(0, 2000).mapToObj(i -> "new" + i + "\n").collect(Collectors.joining());
        String message = bench.failure(snapshot -> snapshot.verifyOutput(rows)).getMessage();

        assertTrue(message.lines().count() < 120);
        Path whole = Path.of(message.lines()
                .filter(line -> line.contains("All of it: "))
                .findFirst()
                .orElseThrow()
                .split(": ", 2)[1]);
        assertContains(Files.readString(whole), "+ 2000 |new");
    }

    @Test
    void aFolderThatCannotBeMadeIsAClearError() throws IOException {
        Files.writeString(bench.screens, "in the way");
        assertContains(
                bench.run(true, peas(Color.RED)).get(0).getCause().getMessage(),
                "Cannot write",
                "test.frame",
                "as it was");
    }

    @Test
    void anAnimationIsOneFileAndItsDiffFindsAnInsertedFrame() throws IOException {
        bench.approve(snapshot -> snapshot.verify(new Counting(List.of(1, 2, 4))));
        assertContains(
                Files.readString(bench.golden("test.frame")),
                "whirled-frame 2 12x4 3 frames\n\nframe \"n1\" 60000ms\n|1 ");

        String message = bench.failure(snapshot -> snapshot.verify(new Counting(List.of(1, 2, 3, 4))))
                .getMessage();

        assertContains(message, "First difference: frame 3 \"n3\" was inserted");
        assertFalse(message.contains("n4"), message);
        bench.assertPasses(
                snapshot -> snapshot.verify(new Counting(List.of(1, 2, 3, 4)), frame -> frame.getInt("n") != 3));
    }

    @Test
    void masksCoverAnimationsToo() {
        bench.approve(snapshot -> snapshot.mask("\\d").verify(new Counting(List.of(1))));
        assertContains(
                bench.failure(snapshot -> snapshot.verify(new Counting(List.of(1))))
                        .getMessage(),
                "- 1 |▒ ");
    }

    @Test
    void limitsAreRefusedClearly() {
        Visualization endless =
                new Counting(() -> IntStream.iterate(0, n -> n + 1).iterator());
        assertContains(bench.failure(snapshot -> snapshot.verify(endless)).getMessage(), "limit of 5000 frames");
        assertContains(
                bench.failure(snapshot -> snapshot.verify(Screen.of(5000, 5000, "")))
                        .getMessage(),
                "at most 2000000 cells");
    }

    @Test
    void theReportGoesOnceAllIsApproved() {
        Path report = bench.output.resolve("report.html");
        bench.failure(peas(Color.RED));
        assertTrue(Files.exists(report));
        bench.approve(peas(Color.RED));
        assertFalse(Files.exists(report));
    }

    @Test
    void theReportStepsThroughAFailedTestsActions() throws IOException {
        bench.failure(snapshot -> {
            snapshot.terminal()
                    .run(() -> System.out.print("got " + System.in.read()))
                    .type("a\n")
                    .await("got 97")
                    .resize(9, 3);
            fail();
        });

        assertContains(
                Files.readString(bench.output.resolve("report.html")),
                "1 test failed",
                "Each action",
                "type",
                "resize");
        bench.assertPasses(snapshot -> {});
        assertFalse(Files.exists(bench.output.resolve("report.html")));
    }
}
