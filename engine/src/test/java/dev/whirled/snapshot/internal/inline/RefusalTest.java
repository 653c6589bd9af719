package dev.whirled.snapshot.internal.inline;

import static dev.whirled.snapshot.internal.inline.Project.around;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class RefusalTest {
    private static final String CHECK = "snapshot.inline(\"\").verifyOutput(\"a\");\n";

    private Project project;

    @BeforeEach
    void start(@TempDir Path folder) {
        project = new Project(folder.resolve("module"));
    }

    private static void assertRefused(String reason, Executable attempt) {
        String message = assertThrows(InlineRefusal.class, attempt).reason();
        assertTrue(message.contains(reason), message);
    }

    private void assertEachRefused(String reason, String statements) throws Exception {
        Probe run = project.write(around(statements)).run();
        assertTrue(run.calls.size() > 0);
        for (InlineCall call : run.calls) {
            assertRefused(reason, () -> project.find(call, run));
        }
    }

    private InlineSite site() throws Exception {
        return project.sites(project.write(around(CHECK)).run()).get(0);
    }

    private static InlineSite at(String path, InlineSite site) {
        return new InlineSite(path, site.line(), site.index(), site.sourceChecksum(), site.literalChecksum());
    }

    @Test
    void anArgumentThatIsNoLiteral() throws Exception {
        assertEachRefused("no literal", """
                final String constant = "";
                snapshot.inline(constant).verifyOutput("a");
                snapshot.inline("" + "").verifyOutput("a");
                snapshot.inline("".strip()).verifyOutput("a");
                snapshot.inline(constant.isEmpty() ? "" : "|a|").verifyOutput("a");
                ((java.util.function.Consumer<String>) snapshot::inline).accept("");
                """);
    }

    @Test
    void aConstantIsNotTakenForTheLiteralBesideIt() throws Exception {
        Probe run = project.write(around("final String c = \"\"; snapshot.inline(c).verifyOutput(\"b\"); " + CHECK))
                .run();
        assertRefused("no literal", () -> project.find(run.calls.get(0), run));
        project.approve(project.find(run.calls.get(1), run), "a");
        assertTrue(project.text().contains("inline(c)") && project.text().contains("|a|"));
    }

    @Test
    void equalLiteralsOnALineWhoseOrderIsNotKnown() throws Exception {
        assertEachRefused("a line of its own", """
                if (snapshot == null) snapshot.inline("").verifyOutput("a"); else snapshot.inline("").verifyOutput("b");
                Runnable r = () -> snapshot.inline("").verifyOutput("a"); snapshot.inline("").verifyOutput("b"); r.run();
                snapshot.run(() -> { snapshot.inline("").verifyOutput("a"); snapshot.run(() -> snapshot.inline("").verifyOutput("b")); });
                snapshot.run(() -> snapshot.inline("").run(() -> snapshot.inline("").verifyOutput("b")));
                for (int i = 0; i++ < 1; snapshot.inline("").verifyOutput("a")) snapshot.inline("").verifyOutput("b");
                """);
    }

    @Test
    void aClassWithoutLines() throws Exception {
        project.debug = "-g:none";
        assertEachRefused("-g:none", CHECK);
    }

    @Test
    void aClassForAJavaWithoutTextBlocks() throws Exception {
        project.release = "11";
        assertEachRefused("compiled for Java 11", CHECK);
    }

    @Test
    void aSourceThatIsNoTest() throws Exception {
        project.source = project.module.resolve("src/main/java/demo/Sample.java");
        assertEachRefused("no test folder", CHECK);
    }

    @Test
    void aSourceThatChangedBeforeItsClassRan() throws Exception {
        Probe run = project.write(around(CHECK + CHECK)).run();
        project.write("\n" + project.text());
        project.touch();
        for (InlineCall call : run.calls) {
            assertRefused("changed since it was compiled", () -> project.find(call, run));
        }
    }

    @Test
    void aNewLiteralThatHasMovedToAnothersLine() throws Exception {
        Probe run = project.write(around(CHECK + CHECK)).run();
        project.write(around("\n" + CHECK + CHECK.replace("\"\"", "\"|a|\""))).touch();
        assertRefused("changed since it was compiled", () -> project.find(run.calls.get(1), run));
    }

    @Test
    void aSourceThatChangedBetweenTwoRunsOfItsClass() throws Exception {
        Probe run = project.write(around(CHECK)).run();
        project.sites(run);
        project.write(project.text().replace("\"a\"", "\"b\"")).touch();
        assertRefused("changed since it was compiled", () -> project.sites(run));
    }

    @Test
    void aSourceThatChangedAfterTheRun() throws Exception {
        InlineSite site = site();
        project.write(around(CHECK + CHECK));
        assertRefused("the source has changed", () -> project.approve(site, "a"));
        project.write(around(CHECK.replace("\"\"", "\"|mine|\"")));
        assertRefused("its literal has changed", () -> project.approve(site, "a"));
        Files.delete(project.source);
        assertRefused("is gone", () -> project.approve(site, "a"));
    }

    @Test
    void aScreenTooLargeForAConstant() throws Exception {
        InlineSite site = site();
        Screen large = Screen.of(200, 120, ("─".repeat(200) + "\n").repeat(120));
        assertRefused("64 KB", () -> site.rewritten(project.module, Content.of(large)));
    }

    @Test
    void resultsThatPointOutsideTheTestSources() throws Exception {
        InlineSite site = site();
        for (String path : List.of(
                "src/main/java/Sample.java",
                "src/test/../main/java/Sample.java",
                "src/test/resources/Sample.java",
                "../Sample.java",
                "../test/Sample.java",
                "e2e-tests/src/main/java/Sample.java",
                project.module.resolveSibling("Other.java").toString())) {
            Path file = project.module.resolve(path).normalize();
            Files.createDirectories(file.getParent());
            Files.writeString(file, project.text());
            assertRefused("not in a test folder", () -> project.approve(at(path, site), "a"));
        }
        Files.writeString(project.module.resolve("src/test/run.sh"), project.text());
        assertRefused("neither Java nor Kotlin", () -> project.approve(at("src/test/run.sh", site), "a"));
        assertRefused("do not say where", () -> InlineSite.parse("1 0 a b src/test/\033[2J.java"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void resultsThatPointAtALink() throws Exception {
        InlineSite site = site();
        Path outside = Files.copy(project.source, project.module.resolve("Main.java"));
        Files.createSymbolicLink(project.module.resolve("src/test/Link.java"), outside);
        assertRefused("a link leads out", () -> project.approve(at("src/test/Link.java", site), "a"));
    }

    @Test
    void resultsThatPointAtAnotherMethodOfTheSameName() throws Exception {
        String text = around("css.inline(\"\").apply();\n");
        project.write(text);
        String checksum = new SourceFile(text, StandardCharsets.UTF_8, new JavaSyntax()).checksum();
        for (int index = 0; index < 2; index++) {
            InlineSite forged =
                    new InlineSite("src/test/java/demo/Sample.java", 5, index, checksum, InlineText.checksum(""));
            assertRefused("no literal of an inline snapshot", () -> project.approve(forged, "a"));
        }
    }
}
