package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;
import org.opentest4j.TestAbortedException;

/** Every way in which a snapshot can be used, held to two rules: no false pass, and no wrong approval. */
class KindsOfTestTest {
    private static List<String> words = List.of();
    private static Snapshot kept;

    private Workbench bench;

    @WithScreen(width = 9, height = 1)
    static class Factory {
        @TestFactory
        List<DynamicTest> all(Snapshot snapshot) {
            snapshot.mask("x");
            return List.of(
                    dynamicTest("masked", () -> snapshot.mask("\\d+").verifyOutput("masked", "x" + words.get(0))),
                    dynamicTest(
                            "exact",
                            () -> Assertions.assertTimeoutPreemptively(
                                    Duration.ofMinutes(1), () -> snapshot.verifyOutput("exact", "x" + words.get(0)))),
                    dynamicTest("broken", () -> {
                        snapshot.verifyOutput("broken", words.get(1));
                        assertNotEquals("broken", words.get(1));
                    }));
        }
    }

    @WithScreen(width = 9, height = 1)
    static class Keyed {
        static List<String> arguments() {
            return words;
        }

        @ParameterizedTest
        @MethodSource("arguments")
        void each(String word, Snapshot snapshot) {
            snapshot.key(word.split("=", 2)[0]).verifyOutput(word);
        }
    }

    @WithScreen(width = 9, height = 1)
    static class KeyedFactory {
        @TestFactory
        Stream<DynamicTest> all(Snapshot snapshot) {
            return Stream.of("pea", "bean")
                    .map(plant -> dynamicTest(plant, () -> {
                        snapshot.key(plant);
                        if (words.contains(plant)) {
                            snapshot.verifyOutput(plant);
                        }
                    }));
        }
    }

    /** Aborts a failed try, as junit-pioneer's {@code @RetryingTest} does. */
    static final class Retry implements TestExecutionExceptionHandler {
        @Override
        public void handleTestExecutionException(ExtensionContext context, Throwable failure) {
            throw new TestAbortedException("will be retried", failure);
        }
    }

    @WithScreen(width = 9, height = 1)
    static class Retried {
        @RepeatedTest(2)
        @ExtendWith(Retry.class)
        void flaky(Snapshot snapshot, RepetitionInfo attempt) {
            String word = words.get(attempt.getCurrentRepetition() - 1);
            if (!word.equals("skip")) {
                snapshot.key("").verifyOutput(word);
            }
            assertEquals("good", word);
        }
    }

    @WithScreen
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @Execution(ExecutionMode.CONCURRENT)
    static class SharedField {
        Snapshot snapshot;

        @BeforeEach
        void take(Snapshot own) {
            snapshot = own;
        }

        @RepeatedTest(2)
        void test() {
            snapshot.verifyOutput("x");
        }
    }

    @WithScreen
    static class SharedHolder {
        static final AtomicReference<Snapshot> HOLDER = new AtomicReference<>();
        static final CyclicBarrier BOTH = new CyclicBarrier(2);

        @RepeatedTest(2)
        void test(Snapshot own, TestInfo info) throws Exception {
            HOLDER.set(own);
            BOTH.await();
            try {
                HOLDER.get().verifyOutput(info.getDisplayName(), "x");
            } finally {
                BOTH.await();
            }
        }
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Leaking {
        @ScreenTest
        void first(Snapshot snapshot) {
            kept = snapshot;
        }

        @Test
        void second() {
            CompletableFuture.runAsync(() -> kept.verifyOutput("x"))
                    .exceptionally(lost -> null)
                    .join();
        }
    }

    static class InConstructor {
        private final Snapshot snapshot;

        InConstructor(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @ScreenTest
        void test() {
            snapshot.verifyOutput("x");
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    private List<String> redTests(Class<?> type) {
        return bench.run(type).stream()
                .map(Failure::getTestIdentifier)
                .map(test -> test.getDisplayName())
                .toList();
    }

    private void runConcurrently() {
        String prefix = "junit.jupiter.execution.parallel.";
        bench.parameters.putAll(Map.of(
                prefix + "enabled",
                "true",
                prefix + "mode.default",
                "concurrent",
                prefix + "config.strategy",
                "fixed",
                prefix + "config.fixed.parallelism",
                "4"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachDynamicTestHasItsOwnMasksAndVerdict(boolean concurrently) throws IOException {
        if (concurrently) {
            runConcurrently();
        }
        words = List.of("42", "fine");
        assertEquals(List.of(), bench.run(true, Factory.class));
        assertEquals(
                List.of("Factory/all.broken.frame", "Factory/all.exact.frame", "Factory/all.masked.frame"),
                bench.files());
        assertContains(Files.readString(bench.golden(Factory.class, "all.exact.frame")), "|▒42 ");

        words = List.of("99", "fine");
        assertEquals(List.of("exact"), redTests(Factory.class));

        words = List.of("99", "broken");
        assertEquals(1, bench.run(true, Factory.class).size());
        assertContains(Files.readString(bench.golden(Factory.class, "all.exact.frame")), "|▒99 ");
        assertContains(Files.readString(bench.golden(Factory.class, "all.broken.frame")), "|fine");
    }

    @Test
    void aDynamicTestWithAKeyFailsOnceItNoLongerChecksItsFile() {
        words = List.of("pea", "bean");
        assertEquals(List.of(), bench.run(true, KeyedFactory.class));

        words = List.of("pea");
        List<Failure> failures = bench.run(KeyedFactory.class);

        assertEquals(
                List.of("bean"),
                failures.stream()
                        .map(failure -> failure.getTestIdentifier().getDisplayName())
                        .toList());
        assertContains(failures.get(0).getException().getMessage(), "no longer checks", "all-bean.frame");
    }

    @Test
    void keysSurviveAnInsertedArgument() {
        words = List.of("pea", "v1.2", "two words");
        assertEquals(List.of(), bench.run(true, Keyed.class));
        assertEquals(
                List.of("Keyed/each-pea.frame", "Keyed/each-two+words.frame", "Keyed/each-v1_2_"),
                bench.files().stream()
                        .map(file -> file.replaceFirst("[0-9a-f]{8}\\.frame", ""))
                        .toList());

        bench.endBuild();
        words = List.of("bean", "pea", "v1.2", "two words");
        assertEquals(List.of("[1] bean"), redTests(Keyed.class));
    }

    @Test
    void twoScreensUnderOneKeyAreAnErrorAndNeitherIsSaved() {
        words = List.of("k=1", "k=2", "other");
        assertContains(
                bench.run(true, Keyed.class).get(0).getCause().getMessage(),
                "Two different screens claim",
                "each-k.frame");
        assertContains(assertThrows(RuntimeException.class, bench::accept).getMessage(), "Two different screens claim");
        assertEquals(List.of("Keyed/each-other.frame"), bench.files());
    }

    @Test
    void aRetryWithAKeyUsesOneFileAndOnlyItsGoodTryCounts() throws IOException {
        words = List.of("bad", "good");
        assertEquals(List.of(), bench.run(true, Retried.class));
        assertEquals(List.of("Retried/flaky.frame"), bench.files());
        assertContains(Files.readString(bench.golden(Retried.class, "flaky.frame")), "|good");
        assertEquals(List.of(), bench.run(false, Retried.class));
        assertEquals(List.of(), bench.run(true, Retried.class));

        words = List.of("bad", "skip");
        assertContains(bench.run(false, Retried.class).get(0).getMessage(), "+ 1 |bad");
    }

    @Test
    void aFieldIsRefusedOnlyWhereTestsRunConcurrently() {
        assertEquals(List.of(), bench.run(true, SharedField.class));
        runConcurrently();

        List<Throwable> failures = bench.run(true, SharedField.class);
        assertEquals(2, failures.size());
        assertContains(failures.get(0).getMessage(), "share the field snapshot");
    }

    @Test
    void anotherTestsSnapshotFailsBoth() {
        runConcurrently();

        List<Throwable> failures = bench.run(true, SharedHolder.class);
        assertEquals(2, failures.size());
        assertContains(failures.get(0).getMessage(), "has used the Snapshot of");
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aCheckAfterItsTestFailsTheRun() {
        assertContains(bench.run(true, Leaking.class).get(0).getCause().getMessage(), "Leaking#first is over");
    }

    @Test
    void aConstructorCanTakeTheSnapshot() {
        bench.parameters.put("junit.jupiter.extensions.testinstantiation.extensioncontextscope.default", "test_method");
        assertEquals(List.of(), bench.run(true, InConstructor.class));
        assertEquals(List.of("InConstructor/test.frame"), bench.files());
    }
}
