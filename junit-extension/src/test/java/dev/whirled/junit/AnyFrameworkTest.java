package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.results.TestPatterns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class AnyFrameworkTest {
    private final Properties before = (Properties) System.getProperties().clone();
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
        bench.parameters.forEach(System::setProperty);
        System.clearProperty("whirled.update");
    }

    @AfterEach
    void tearDown() {
        System.setProperties(before);
    }

    private void run(ThrowingConsumer<Snapshot> test) {
        bench.endBuild();
        Snapshot.run(Workbench.Sample.class, "test", 12, 4, test);
    }

    @Test
    void hasTheFilesFailuresAndResultsOfAScreenTest() {
        AssertionError failure =
                assertThrows(AssertionFailedError.class, () -> run(snapshot -> snapshot.verifyOutput("peas")));
        assertContains(failure.getMessage(), "New screen", "Sample/test.frame", "To approve");
        assertEquals("AnyFrameworkTest.java", failure.getStackTrace()[0].getFileName());
        assertTrue(Files.exists(bench.output.resolve("report.html")));

        bench.accept();

        run(snapshot -> snapshot.verifyOutput("peas"));
        bench.assertPasses(snapshot -> snapshot.verifyOutput("peas"));
    }

    @Test
    void whatTheTestThrowsPassesThroughAndNothingIsApproved() {
        assertThrows(
                IOException.class,
                () -> run(snapshot -> {
                    snapshot.verifyOutput("peas");
                    throw new IOException();
                }));

        assertContains(bench.accept(), "failed for another reason");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aDifferenceOutranksAnAbort() {
        bench.approve(snapshot -> snapshot.verifyOutput("peas"));

        assertThrows(
                AssertionFailedError.class,
                () -> run(snapshot -> {
                    snapshot.verifyOutput("beans");
                    throw new TestAbortedException();
                }));
    }

    @Test
    void twoCallsWithOneNameAndTwoScreensSaveNeither() {
        for (String word : List.of("peas", "beans")) {
            assertThrows(
                    AssertionError.class,
                    () -> Snapshot.run(getClass(), "twice", 9, 1, snapshot -> snapshot.verifyOutput(word)));
        }

        assertContains(assertThrows(RuntimeException.class, bench::accept).getMessage(), "Two different screens");
        assertEquals(List.of(), bench.files());
    }

    static class FailsAfterwards {
        @Test
        void test() {
            try {
                Snapshot.run(getClass(), "test", 9, 1, snapshot -> snapshot.verifyOutput("peas"));
            } finally {
                assertEquals("sound", "broken");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTestThatFailsAfterTheCallHasNothingApproved(boolean update) {
        assertEquals(1, bench.run(update, FailsAfterwards.class).size());

        assertContains(bench.accept(), "failed for another reason");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void theCommandForAnyNameHoldsNothingThatAShellReads() {
        String name = "it's $HOME, `id` & \"100%\"! #1";
        AssertionError failure = assertThrows(
                AssertionError.class,
                () -> Snapshot.run(getClass(), name, 9, 1, snapshot -> snapshot.verifyOutput("x")));

        String pattern = "AnyFrameworkTest#it?s ?HOME? ?id? ? ?100??? ?1";
        assertContains(failure.getMessage(), "mvn whirled:accept \"-Dtest=" + pattern + "\"");
        assertTrue(new TestPatterns(pattern).matches(getClass().getName(), name));
    }

    @Test
    void aPathThatGitOnWindowsMayRefuseGetsAWarning() {
        String name = "n".repeat(80);
        AssertionError failure = assertThrows(
                AssertionError.class,
                () -> Snapshot.run(
                        getClass(), name, 9, 1, snapshot -> snapshot.key(name).verifyOutput(name, "x")));

        assertContains(failure.getMessage(), "may pass the 260 that Git allows on Windows");
    }
}
