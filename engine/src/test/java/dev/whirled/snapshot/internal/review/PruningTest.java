package dev.whirled.snapshot.internal.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.prune.Evidence;
import dev.whirled.snapshot.internal.prune.Unused;
import dev.whirled.snapshot.internal.store.Backups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prune deletes only what is proved dead. */
class PruningTest {
    private Checkout checkout;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        checkout = new Checkout(folder.resolve("module"));
        checkout.write("src/test/java/app/ATest.java", """
                package app;
                class ATest {
                    void live(Snapshot s) { s.verify("shared", x); if (rare) s.verify("rare", x); s.verify("a/b", x); }
                    void computed(Snapshot s) { s.verify("java" + version, x); }
                    @Test void helped() { Screens.check(this); }
                    void other(Snapshot s) {}
                    void prompt(int number, Snapshot s) {}
                    void themed(Snapshot s) { s.verify("plain", x); if (rare) s.verify(getenv("THEME"), x); }
                    void looped(Snapshot s) { for (String name : List.of("first")) s.verify(name, x); }
                    void whole(Snapshot s) { s.verify(box("a,", b)); Checks.ifWide(s); }
                    void standsIn(Snapshot s) { s.verify("en", x); }
                    // void resting(Snapshot s) {}
                }""");
        checkout.write("src/java21/java/Anywhere.kt", "package app.more\nclass FirstTest\ninternal class SecondTest");
        checkout.write(
                "src/test/java/Base.java",
                "abstract class Base { void inherited(Snapshot s) { s.verify(\"sometimes\", x); } }");
        checkout.write(
                "src/test/java/app/RenamedIT.java",
                "package app; class RenamedIT { enum Cli {} void serves(Snapshot s) {} }");
        checkout.passed("computed", "computed.java17.frame").passed("inherited", "inherited.frame");
        checkout.write("target/test-classes/app/CompiledTest.class", "");
        checkout.write(
                "src/test/java/app/Checks.java",
                "package app; class Checks { static void ifWide(Snapshot s) { if (wide) s.verify(\"wide\", x); } }");
        checkout.write(
                "target/whirled/replaced/src/test/java/app/ATest.java",
                "package app; class ATest { void gone(Snapshot s) { s.verify(\"renamed\", x); } } class GoneTest {}");
        checkout.write("moved/results.txt", "").write("moved/compiled/ATest.java", "package app; class GoneTest {}");
        for (String idle : List.of("IdleTest", "HeirTest extends Library")) {
            String name = idle.split(" ", 2)[0];
            checkout.write(
                    "src/test/java/app/" + name + ".java",
                    "package app; class " + idle + " { void waits(Snapshot s) {} }");
            checkout.write("target/test-classes/app/" + name + ".class", "");
        }
        checkout.passed("themed", "themed.plain.frame")
                .passed("looped", "looped.first.frame")
                .passed("whole", "whole.frame")
                .passed("standsIn", "standsIn.en.frame")
                .passed("fromAJar", "fromAJar.frame");
        checkout.write(
                "pom.xml",
                "<project><whirled.screens>src/test/screens/legacy</whirled.screens><theme>dark</theme></project>");
        checkout.passed("live", "live.shared.frame")
                .passed("other", "other.frame")
                .passed("prompt-1", "prompt-1.frame")
                .passed("silent");
    }

    private String prune(boolean doubtfulToo) {
        return checkout.publish().use(null, tools -> tools.prune(false, doubtfulToo));
    }

    @ParameterizedTest
    @CsvSource({
        "app/ATest/gone.frame, dead",
        "app/ATest/live.renamed.frame, dead",
        "app/ATest/other.shared.frame, dead",
        "app/ATest/other-2.frame, dead",
        "app/ATest/prompt.frame, dead",
        "app/ATest/prompt-1.renamed.frame, dead",
        "app/ATest/Gone/a.frame, dead",
        "app/GoneTest/a.frame, dead",
        "old/FirstTest/a.frame, dead",
        "app/cli/GoneTest/inherited.frame, dead",
        "app/ATest/looped.second.frame, dead",
        "app/ATest/whole.dropped.frame, dead",
        "app/ATest/whole.wide.frame, doubtful",
        "app/ATest/themed.night.frame, doubtful",
        "app/ATest/fromAJar.sometimes.frame, doubtful",
        "app/ATest/standsIn.frame, doubtful",
        "app/IdleTest/gone.frame, doubtful",
        "app/IdleTest/Gone/a.frame, doubtful",
        "app/ATest/prompt-2.frame, doubtful",
        "app/ATest/prompt-key.named.frame, doubtful",
        "app/ATest/live.rare.frame, doubtful",
        "app/ATest/live.dark.frame, doubtful",
        "app/ATest/resting.frame, doubtful",
        "profile/app/ATest/live.frame, doubtful",
        "docs/demo.frame, doubtful",
        "app/ATest/live.a_b_07f4401c.frame, doubtful",
        "app/ATest/computed.java25.frame, doubtful",
        "app/ATest/inherited.sometimes.frame, doubtful",
        "app/ATest/helped.frame, doubtful",
        "app/OldIT/serves.frame, doubtful",
        "app/ATest/live.windows.frame, kept",
        "app/ATest/prompt-macos.frame, kept",
        "app/ATest/live.SHARED.frame, kept",
        "app/ATest/skipped.frame, kept",
        "app/IdleTest/waits.frame, kept",
        "app/HeirTest/gone.frame, kept",
        "app/ATest/silent.named.frame, kept",
        "app/ATest/Inner/a.frame, kept",
        "app/ATest/notes.txt, kept",
        "app/more/SecondTest/a.frame, kept",
        "app/CompiledTest/Nested/a.frame, kept",
        "legacy/app/GoneTest/a.frame, kept"
    })
    void eachFileHasItsFate(String path, String fate) throws IOException {
        Path file = checkout.golden(path).folders.screens.resolve(path);

        String log = prune(false);
        assertEquals(!fate.equals("dead"), Files.exists(file), log);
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
        Files.createSymbolicLink(screens.resolve("app/CompiledTest"), Path.of("OldTest"));
        Files.createSymbolicLink(screens.resolve("app/ATest/skipped.frame"), Path.of("old.frame"));

        assertEquals("No obsolete files.", prune(true).strip());
    }

    @Test
    void aTestUnderAnyNameMakesAMissingMethodDoubtful() throws IOException {
        checkout.golden("app/ATest/custom.frame")
                .write("support/src/main/java/Helper.java", "Snapshot.run(type, name, 1, 1, test);");

        assertTrue(prune(false).contains("Doubtful: src/test/screens/app/ATest/custom.frame"));
    }

    @ParameterizedTest
    @CsvSource({"<dependenciesToScan/>, false", "<profile><dependenciesToScan/></profile>, true"})
    void aProfileMayBringAClassThatIsNotOnTheClassPath(String pom, boolean doubtful) throws IOException {
        checkout.golden("library/SharedTest/a.frame").write("pom.xml", pom);

        Unused file = Unused.find(
                        List.of(new Evidence(checkout.folders, List.of(), List.of(), Set.of(), false, List.of())))
                .stream()
                .filter(unused -> unused.path().startsWith("library/"))
                .findFirst()
                .orElseThrow();

        assertEquals(doubtful ? "its class may be in a dependency" : null, file.doubt());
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
