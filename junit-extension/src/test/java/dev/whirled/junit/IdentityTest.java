package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.junit.internal.run.JupiterAdapter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.UniqueId;

/** Each snapshot has a file of its own. */
class IdentityTest {
    private Workbench bench;

    @WithScreen(width = 5, height = 1)
    static class Kinds {
        static Stream<Object> objects() {
            return Stream.of(new Object(), new Object());
        }

        @ParameterizedTest
        @MethodSource("objects")
        void each(Object value, Snapshot snapshot) {
            snapshot.verifyOutput("");
        }

        @RepeatedTest(2)
        void again(Snapshot snapshot) {
            snapshot.verifyOutput("named", "");
        }

        @ScreenTest
        void twice(Snapshot snapshot) {
            snapshot.verifyOutput("");
        }

        @ScreenTest(height = 2)
        void twice(Snapshot snapshot, TestInfo info) {
            assertEquals("5x2", snapshot.width() + "x" + snapshot.height());
            snapshot.verifyOutput("");
        }
    }

    abstract static class Base {
        @ScreenTest
        void inherited(Snapshot snapshot) {
            assertEquals("80x24", snapshot.width() + "x" + snapshot.height());
            snapshot.verifyOutput(getClass().getName());
        }

        @Nested
        class Inner {
            @ScreenTest
            void deep(Snapshot snapshot) {
                snapshot.verifyOutput(Base.this.getClass().getName());
            }
        }
    }

    static class First extends Base {}

    static class Second extends Base {}

    static class Twins {
        @ScreenTest
        void showsUrl(Snapshot snapshot) {
            snapshot.verifyOutput("");
        }

        @ScreenTest
        void showsURL(Snapshot snapshot) {
            snapshot.verifyOutput("");
        }
    }

    @WithScreen
    static class Many {
        @RepeatedTest(200)
        void test(Snapshot snapshot, TestInfo info) {
            snapshot.verifyOutput(info.getDisplayName());
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void invocationsOverloadsAndSubclasses() {
        assertEquals(List.of(), bench.run(true, Kinds.class, First.class, Second.class));
        assertEquals(
                List.of(
                        "First/Inner/deep.frame",
                        "First/inherited.frame",
                        "Kinds/again-1.named.frame",
                        "Kinds/again-2.named.frame",
                        "Kinds/each-1.frame",
                        "Kinds/each-2.frame",
                        "Kinds/twice-Snapshot-TestInfo.frame",
                        "Kinds/twice.frame",
                        "Second/Inner/deep.frame",
                        "Second/inherited.frame"),
                bench.files());
        assertEquals(List.of(), bench.run(false, Kinds.class, First.class, Second.class));
    }

    @Test
    void anyNameGivesAPortableFileOfItsOwn() {
        List<String> names = List.of(
                "a*b",
                "a/b",
                "a b",
                "a+b",
                "a\\b",
                "../x",
                "..",
                "",
                "CON",
                "x.",
                "豆",
                "莢",
                "a\nb",
                "x".repeat(300),
                "x".repeat(301));
        bench.approve(snapshot -> names.forEach(name -> snapshot.verifyOutput(name, "")));

        assertEquals(names.size(), bench.files().size());
        for (String file : bench.files()) {
            assertTrue(file.matches("Sample/test\\.[\\w+]{1,50}\\.frame"), file);
        }
    }

    /** Kotlin allows such a method, and JUnit writes its name into the test's id. */
    @Test
    void aNameThatStartsWithAHashIsNoInvocation() {
        UniqueId test = UniqueId.forEngine("junit-jupiter").append("class", "A").append("nested-class", "B");

        assertEquals(
                "",
                JupiterAdapter.numbersIn(
                        test.append("method", "#12 shows a hint(Snapshot)").toString()));
        assertEquals(
                "-3",
                JupiterAdapter.numbersIn(test.append("test-template", "#1 x-invocation:#2()")
                        .append("test-template-invocation", "#3")
                        .toString()));
    }

    /** These names are in users' repositories. */
    @Test
    void fileNamesNeverChange() {
        bench.approve(snapshot ->
                Stream.of("first run", "v1.2-rc", "a/b", "豆").forEach(name -> snapshot.verifyOutput(name, "")));
        assertEquals(
                List.of(
                        "Sample/test.a1b5e1e6.frame",
                        "Sample/test.a_b_07f4401c.frame",
                        "Sample/test.first+run.frame",
                        "Sample/test.v1.2-rc.frame"),
                bench.files());
    }

    @Test
    void twoSnapshotsCannotShareAFile() {
        assertContains(
                bench.failure(snapshot -> Stream.of(1, 2).forEach(n -> snapshot.verifyOutput("")))
                        .getMessage(),
                "would share the file",
                "Give each a name");
        assertContains(
                bench.failure(snapshot -> Stream.of("Up", "up").forEach(name -> snapshot.verifyOutput(name, "")))
                        .getMessage(),
                "letter case");
        List<Throwable> twins = bench.run(true, Twins.class);
        assertEquals(2, twins.size());
        assertContains(twins.get(0).getMessage(), "letter case", "Rename one");
    }

    @Test
    void aFileOfAnEarlierRunInAnotherCaseIsNotDoubled() throws IOException {
        bench.approve(snapshot -> snapshot.verifyOutput("Up", ""));
        Assumptions.assumeFalse(Files.exists(bench.golden("test.up.frame")), "This file system ignores case");
        assertContains(
                bench.run(true, snapshot -> snapshot.verifyOutput("up", ""))
                        .get(0)
                        .getMessage(),
                "test.Up.frame",
                "letter case");
    }

    @Test
    void parallelTestsKeepApart() throws IOException {
        bench.parameters.put("junit.jupiter.execution.parallel.enabled", "true");
        bench.parameters.put("junit.jupiter.execution.parallel.mode.default", "concurrent");
        assertEquals(List.of(), bench.run(true, Many.class));
        assertEquals(List.of(), bench.run(false, Many.class));
        assertEquals(200, bench.files().size());
        assertContains(
                Files.readString(bench.screens.resolve("dev/whirled/junit/IdentityTest/Many/test-77.frame")),
                "repetition 77 of");
    }
}
