package dev.whirled.snapshot.internal.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.store.Backups;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file is obsolete only if its class or method is gone. Any other that a passing test did not check is doubtful. */
class PrunerTest {
    private static final Map<String, String> SOURCES = Map.of(
            "ATest", """
                class ATest extends Base {
                    void live() {} void other() {} void prompt() {} void silent() {} void skipped() {} void helped() {} void perSystem() {}
                    class Inner { void a() {} }
                    // void resting() {}
                }""",
            "Base", "abstract class Base implements Mixin { void inherited() {} class Heirloom { void a() {} } }",
            "Mixin", "interface Mixin { default void mixedIn() { long wide = 1L << 40; Runnable lambda = () -> {}; } }",
            "IdleTest", "class IdleTest extends Exception { void waits() {} void gr\\u00fc\\u00dft() {} }",
            "HeirTest", "class HeirTest extends Library {} class Library {}",
            "CompiledTest", "class CompiledTest { static class Nested { void a() {} } }");

    @TempDir
    static Path compiled;

    private Checkout checkout;

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", compiled.toString(), "-d", compiled.toString()));
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            arguments.add(
                    Files.writeString(compiled.resolve(source.getKey() + ".java"), "package app; " + source.getValue())
                            .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        Files.delete(compiled.resolve("app/Library.class"));
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        checkout = new Checkout(folder.resolve("module"));
        Path classes = Files.createDirectories(checkout.folders.module.resolve("target/test-classes/app"));
        for (File file : compiled.resolve("app").toFile().listFiles()) {
            Files.copy(file.toPath(), classes.resolve(file.getName()));
        }
        checkout.write("target/test-classes/app/DamagedTest.class", "")
                .write("src/test/java/app/ATest.java", "package app; " + SOURCES.get("ATest"))
                .write("src/java21/java/Anywhere.kt", "package app.more\nclass FirstTest\ninternal class SecondTest")
                .write(
                        "target/whirled/replaced/src/test/java/app/ATest.java",
                        "package app; class ATest { void gone() {} } class GoneTest {}")
                .write("moved/results.txt", "")
                .write("moved/compiled/ATest.java", "package app; class GoneTest {}")
                .write("pom.xml", "<project><whirled.screens>src/test/screens/legacy</whirled.screens></project>");
        checkout.passed("live", "live.shared.frame")
                .passed("other", "other.frame")
                .passed("prompt-1", "prompt-1.frame")
                .passed("inherited", "inherited.frame")
                .passed("perSystem", "perSystem.linux.frame")
                .passed("silent");
    }

    private String prune(boolean doubtfulToo) {
        return checkout.publish().use(null, tools -> tools.prune(false, doubtfulToo));
    }

    @ParameterizedTest
    @CsvSource({
        "app/ATest/gone.frame, obsolete",
        "app/ATest/gone-2.windows.frame, obsolete",
        "app/ATest/Gone/a.frame, obsolete",
        "app/ATest/Inner/gone.frame, obsolete",
        "app/ATest/Heirloom/gone.frame, obsolete",
        "app/IdleTest/gone.frame, obsolete",
        "app/IdleTest/Gone/a.frame, obsolete",
        "app/GoneTest/a.frame, obsolete",
        "old/FirstTest/a.frame, obsolete",
        "app/cli/GoneTest/inherited.frame, obsolete",
        "app/ATest/live.frame, doubtful",
        "app/ATest/live.renamed.frame, doubtful",
        "app/ATest/live.you+lose.frame, doubtful",
        "app/ATest/other.shared.frame, doubtful",
        "app/ATest/other-2.frame, doubtful",
        "app/ATest/prompt.frame, doubtful",
        "app/ATest/prompt-2.frame, doubtful",
        "app/ATest/prompt-1.renamed.frame, doubtful",
        "app/ATest/prompt-key.named.frame, doubtful",
        "app/ATest/inherited.sometimes.frame, doubtful",
        "app/ATest/resting.frame, doubtful",
        "app/ATest/helped.frame, doubtful",
        "app/ATest/mixedIn.frame, doubtful",
        "profile/app/ATest/live.frame, doubtful",
        "docs/demo.frame, doubtful",
        "app/ATest/live.windows.frame, kept",
        "app/ATest/prompt-macos.frame, kept",
        "app/ATest/perSystem.frame, kept",
        "app/ATest/live.SHARED.frame, kept",
        "app/ATest/skipped.frame, kept",
        "app/ATest/silent.named.frame, kept",
        "app/ATest/Inner/a.frame, kept",
        "app/ATest/Heirloom/a.frame, kept",
        "app/ATest/notes.txt, kept",
        "app/IdleTest/waits.frame, kept",
        "app/IdleTest/gr_t_5ede691f.frame, kept",
        "app/HeirTest/gone.frame, kept",
        "app/DamagedTest/a.frame, kept",
        "app/more/SecondTest/a.frame, kept",
        "app/CompiledTest/Nested/a.frame, kept",
        "legacy/app/GoneTest/a.frame, kept"
    })
    void eachFileHasItsFate(String path, String fate) throws IOException {
        Path file = checkout.golden(path).folders.screens.resolve(path);

        String log = prune(false);
        assertEquals(!fate.equals("obsolete"), Files.exists(file), log);
        assertEquals(fate.equals("doubtful"), log.contains("Doubtful: src/test/screens/" + path), log);

        prune(true);
        assertEquals(fate.equals("kept"), Files.exists(file));
        assertEquals(
                !fate.equals("kept"),
                Files.exists(Backups.folder(checkout.folders).resolve(path)));
        assertTrue(Files.exists(checkout.folders.screens.resolve("app/ATest/other.frame")));
    }

    @Test
    void linksAndWhatTheyLeadToAreKept(@TempDir Path outside) throws IOException {
        Path screens = checkout.golden("app/OldTest/a.frame", "app/ATest/old.frame").folders.screens;
        Files.write(Files.createDirectories(outside.resolve("GoneTest")).resolve("a.frame"), Checkout.frame(""));
        Files.createSymbolicLink(screens.resolve("outside"), outside);
        Files.createSymbolicLink(screens.resolve("app/IdleTest"), Path.of("OldTest"));
        Files.createSymbolicLink(screens.resolve("app/ATest/skipped.frame"), Path.of("old.frame"));

        assertEquals("No obsolete files.", prune(true).strip());
    }

    @Test
    void aTestUnderAnyNameMakesAMissingMethodDoubtful() throws IOException {
        checkout.golden("app/ATest/custom.frame", "app/ATest/did+not+run.frame")
                .write("src/test/kotlin/ATest.kt", "package app\nclass ATest { init { xtest(\"did not run\") } }")
                .write("support/src/main/java/Helper.java", "Snapshot.run(type, name, 1, 1, test);");

        String log = prune(false);

        assertTrue(log.contains("Doubtful: src/test/screens/app/ATest/custom.frame"), log);
        assertFalse(log.contains("did+not+run"), log);
    }

    @Test
    void aProfileMayBringAClassThatIsNotOnTheClassPath() throws IOException {
        checkout.golden("library/SharedTest/a.frame").write("pom.xml", "<profile><dependenciesToScan/></profile>");

        assertTrue(prune(false).contains("library/SharedTest/a.frame (its class may be in a dependency)"));
    }

    @Test
    void resultsThatAreOlderThanTheSourcesProveNothing() throws IOException {
        checkout.golden("app/ATest/gone.frame").publish();
        Files.setLastModifiedTime(
                checkout.folders.module.resolve("src/test/java/app/ATest.java"),
                FileTime.from(Instant.now().plusSeconds(600)));

        assertTrue(assertThrows(ToolException.class, () -> prune(true))
                .getMessage()
                .contains("Run the tests again"));
    }

    @Test
    void noCopyReplacesAnother() throws IOException {
        for (String text : List.of("first", "second")) {
            checkout.write("src/test/screens/app/GoneTest/a.frame", text);
            prune(false);
        }

        assertEquals(2, Backups.of(checkout.folders, "app/GoneTest/a.frame").size());
    }
}
