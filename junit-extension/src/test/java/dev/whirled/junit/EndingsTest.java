package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.template.Component;
import dev.whirled.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way in which a test can end, held to two rules: no false pass, and no wrong approval. */
class EndingsTest {
    private static final Consumer<Snapshot> GOOD = snapshot -> snapshot.verifyOutput("good");
    private static final Consumer<Snapshot> BAD = snapshot -> snapshot.verifyOutput("bad");

    /** Where the test that {@link Late} runs is to go wrong, and what it shows. */
    private static String trouble = "";

    private static String shown = "";

    private Workbench bench;

    static final class Troubles implements BeforeEachCallback, AfterEachCallback {
        @Override
        @SuppressWarnings("deprecation")
        public void beforeEach(ExtensionContext context) {
            context.getStore(ExtensionContext.Namespace.GLOBAL)
                    .put("r", (ExtensionContext.Store.CloseableResource) () -> at("resource"));
        }

        @Override
        public void afterEach(ExtensionContext context) {
            at("extension");
        }
    }

    @ExtendWith(Troubles.class)
    static class Late {
        Late() {
            at("constructor");
        }

        @BeforeAll
        static void beforeAll() {
            at("beforeAll");
        }

        @BeforeEach
        void beforeEach() {
            at("beforeEach");
        }

        @ScreenTest
        void test(Snapshot snapshot) {
            snapshot.verifyOutput(shown);
            at("body");
        }

        @AfterEach
        void afterEach() {
            at("afterEach");
        }

        @AfterAll
        static void afterAll() {
            at("afterAll");
        }
    }

    static class Gutted {
        @ScreenTest
        void test() {}
    }

    private static void at(String place) {
        assumeTrue(!trouble.equals(place + " aborts"));
        assertNotEquals(place + " fails", trouble);
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
        trouble = "";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "body fails",
                "body aborts",
                "afterEach fails",
                "afterEach aborts",
                "extension fails",
                "extension aborts",
                "resource fails",
                "afterAll fails",
                "afterAll aborts"
            })
    void aDifferenceIsRedAndUnapprovedHoweverTheTestGoesOn(String how) throws IOException {
        shown = "good";
        assertEquals(List.of(), bench.run(true, Late.class));
        shown = "bad";
        trouble = how;

        assertFalse(bench.run(false, Late.class).isEmpty());
        assertContains(bench.accept(), "is not approved");
        assertFalse(bench.run(true, Late.class).isEmpty());

        assertContains(Files.readString(bench.golden(Late.class, "test.frame")), "|good");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beforeAll fails",
                "beforeAll aborts",
                "constructor fails",
                "beforeEach fails",
                "beforeEach aborts"
            })
    void aLaterRunThatNeverReachesTheCheckWithdrawsTheScreen(String how) {
        shown = "new";
        assertEquals(1, bench.run(false, Late.class).size());
        bench.endBuild();
        trouble = how;
        bench.run(false, Late.class);

        bench.accept();
        assertEquals(List.of(), bench.files());
    }

    @Test
    void aDifferenceBeforeAnAssumptionFails() {
        bench.approve(GOOD);
        Consumer<Snapshot> aborted = BAD.andThen(snapshot -> assumeTrue(false));

        assertContains(bench.failure(aborted).getMessage(), "+ 1 |bad", "was aborted after this difference");
        assertEquals(1, bench.run(true, aborted).size());
        bench.assertPasses(GOOD.andThen(snapshot -> assumeTrue(false)));
    }

    @Test
    void aGoldenFileThatIsNoLongerCheckedFails() throws IOException {
        bench.approve(GOOD);

        assertContains(
                bench.failure(snapshot -> {}).getMessage(),
                "no longer checks",
                "Sample/test.frame",
                "Delete that file");
        assertEquals(1, bench.run(true, snapshot -> {}).size());
        assertEquals(List.of("Sample/test.frame"), bench.files());
        bench.assertPasses(snapshot -> assumeTrue(false));

        Files.createDirectories(bench.golden(Gutted.class, ""));
        Files.copy(bench.golden("test.frame"), bench.golden(Gutted.class, "test.frame"));
        assertContains(bench.run(false, Gutted.class).get(0).getMessage(), "no longer checks");
    }

    @Test
    void aTestThatChecksAnythingElsePassesWhateverThatIsCalled() {
        bench.approve(GOOD);
        for (String name : List.of("you win", "you lose", "windows", System.getProperty("java.vm.name"))) {
            bench.approve(snapshot -> snapshot.verifyOutput(name, "x"));
        }
    }

    @Test
    void whatACheckThrowsOnAnotherThreadFailsTheTest() {
        Consumer<Snapshot> twice = GOOD.andThen(snapshot -> onAnotherThread(() -> BAD.accept(snapshot)));
        assertContains(bench.run(true, twice).get(0).getMessage(), "would share the file");
        Consumer<Snapshot> crashing = snapshot ->
                onAnotherThread(() -> assertDoesNotThrow(() -> snapshot.verifyOutput(() -> fail("no peas"))));
        assertEquals("no peas", bench.run(true, crashing).get(0).getMessage());
        assertEquals(List.of(), bench.files());

        bench.approve(snapshot -> onAnotherThread(() -> GOOD.accept(snapshot)));
        assertContains(
                bench.failure(snapshot -> onAnotherThread(() -> BAD.accept(snapshot)))
                        .getMessage(),
                "+ 1 |bad");
    }

    @Test
    void anExceptionThatTheTestExpectsIsItsOwnBusiness() {
        bench.assertPasses(
                snapshot -> assertThrows(AssertionError.class, () -> snapshot.verifyOutput(() -> fail("x"))));
    }

    @Test
    void aCheckThatOutlivesItsTestFails() {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<Void> over = new CompletableFuture<>();
        Throwable failure = bench.failure(snapshot -> {
            Thread thread = new Thread(() -> snapshot.verify(Template.of((Component) width -> {
                started.complete(null);
                over.join();
                throw new IllegalStateException();
            })));
            thread.setUncaughtExceptionHandler((unused, thrown) -> {});
            thread.start();
            started.join();
        });
        over.complete(null);

        assertContains(failure.getMessage(), "still running on another thread");
    }

    @Test
    void onlyASystemPropertyApproves() {
        bench.parameters.put("whirled.update", "true");

        assertContains(bench.run(Late.class).get(0).getException().getMessage(), "is refused", "-Dwhirled.update=true");
        assertEquals(List.of(), bench.files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "", "yes"})
    void aDryRunWritesNothingAndStaysRed(String value) {
        System.setProperty("whirled.dryRun", value);
        try {
            assertContains(
                    bench.run(true, GOOD).get(0).getMessage(),
                    value.equals("yes") ? "must be true or false" : "New screen");
        } finally {
            System.clearProperty("whirled.dryRun");
        }
        assertEquals(List.of(), bench.files());
    }

    @Test
    void anEmptyScreensFolderIsRefused() {
        bench.parameters.put("whirled.screens", " ");
        assertContains(bench.failure(GOOD).getMessage(), "whirled.screens is empty");
    }

    @Test
    void aFailureStartsAtTheCallOfVerify() {
        StackTraceElement top = bench.failure(BAD).getStackTrace()[0];
        assertEquals("EndingsTest.java", top.getFileName());
    }

    private static void onAnotherThread(Runnable work) {
        Thread thread = new Thread(work);
        thread.setUncaughtExceptionHandler((unused, thrown) -> {});
        thread.start();
        assertDoesNotThrow(() -> thread.join());
    }
}
