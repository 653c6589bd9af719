package dev.whirled.snapshot.internal.inline;

import static dev.whirled.snapshot.internal.inline.Project.around;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.format.Quoting;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaRewritingTest {
    static final List<String> AWKWARD = List.of(
            "\"",
            "\"\"\"",
            "\\",
            "\\u0022",
            "\\n",
            "$",
            "${a}",
            "$a",
            "`",
            "'",
            "*/",
            "/*",
            "//",
            "|",
            " ",
            "\n",
            "é",
            "豆",
            "🫛",
            "🇯\033[m\033[C\033[D🇵",
            "\u00a0",
            "\033[31m",
            "\033[44m",
            "\033[m",
            "inline(\"\")");

    private Project project;

    static String awkward(Random random) {
        StringBuilder output = new StringBuilder();
        for (int i = random.nextInt(12); i > 0; i--) {
            output.append(AWKWARD.get(random.nextInt(AWKWARD.size())));
        }
        return output.toString();
    }

    @BeforeEach
    void start(@TempDir Path module) {
        project = new Project(module);
    }

    @Test
    void aNewLiteralBecomesATextBlockAndLookAlikesStay() throws Exception {
        String template = around("""
                        // snapshot.inline("")
                        /* snapshot.inline("") */ char c = '"'; String s = "snapshot.inline(\\"\\")"; snapshot.inline(/* new */ @).verifyOutput("Hello, \\033[32mpeas");
                        String block = \"""
                            snapshot.inline("") \\\"""
                            \""";
                """);
        assertEquals(
                template.replace("@", """
                        \"""
                                        |Hello, peas|

                                        1:8-11 green "peas"
                                        \"""\
                        """),
                project.write(template.replace("@", "\"\"")).approveAll());
    }

    @Test
    void aTextBlockKeepsItsIndentation() throws Exception {
        String template = around("  snapshot\n   .inline(\n\"\"\"\n\n\t |@|\n\t \"\"\")\n.verifyOutput(\"new\");\n");
        assertEquals(
                template.replace("@", "new").replace("\"\n\n", "\"\n"),
                project.write(template.replace("@", "old")).approveAll());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void lineEndsAndTabsAreTheFilesOwn(String lineEnd) throws Exception {
        String template = around("\t\tsnapshot.inline(@).verifyOutput(\"a\");\n");
        assertEquals(
                template.replace("@", "\"\"\"\n\t\t\t\t|a|\n\t\t\t\t\"\"\"").replace("\n", lineEnd),
                project.write(template.replace("@", "\"\"").replace("\n", lineEnd))
                        .approveAll());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "Shift_JIS", "US-ASCII"})
    void theEncodingIsKept(String name) throws Exception {
        project.charset = Charset.forName(name);
        // In Shift_JIS, the second byte of this character is that of a backslash.
        String local = project.charset.newEncoder().canEncode('表') ? "表" : name.startsWith("ISO") ? "é" : "";
        String start = "String s = \"" + local + "\"; snapshot.inline(";
        String text = project.write(around(start + "\"\").verifyOutput(\"\\u250c\\\\\\u00e9\");\n"))
                .approveAll();
        assertTrue(text.contains(start), text);
        assertTrue(text.contains(name.startsWith("UTF") ? "|┌\\\\é|" : "|\\u250c\\\\\\u00e9|"), text);
    }

    @Test
    void gradlesEncodingAndSourceSetsAreFollowed() throws Exception {
        Files.writeString(project.module.resolve("build.gradle"), "options.encoding = 'windows-1252'");
        String source = around("snapshot.inline(\"\").verifyOutput(\"\\u250c\");\n");
        Path namesake = project.write(source).source;
        project.charset = Charset.forName("windows-1252");
        project.source = project.module.resolve("src/integrationTest/java/demo/Sample.java");
        project.classes = project.module.resolve("build/classes/java/integrationTest");
        assertTrue(project.write(source).approveAll().contains("|\\u250c|"));
        assertEquals(source, Files.readString(namesake));
    }

    @Test
    void anEncodingIsFollowedThroughAPropertyAndToAParent() throws Exception {
        Path pom = project.module.resolve("pom.xml");
        Files.writeString(pom, """
                <properties><legacy>ISO-8859-1</legacy></properties>
                <plugin><artifactId>maven-compiler-plugin</artifactId><encoding>${legacy}</encoding></plugin>
                """);
        Project child = new Project(project.module.resolve("child")).write("");
        assertEquals(StandardCharsets.ISO_8859_1, SourceEncoding.of(new byte[0], new JavaSyntax(), child.module));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"compileJava.options.encoding = 'KOI8-R'", "tasks.compileJava {\n options.encoding = 'KOI8-R'\n}"
            })
    void gradlesEncodingOfTheMainSourcesIsNotThatOfTheTests(String main) throws Exception {
        Files.writeString(
                project.module.resolve("build.gradle"), main + "\ncompileTestJava.options.encoding = 'ASCII'");
        assertEquals(StandardCharsets.US_ASCII, SourceEncoding.of(new byte[0], new JavaSyntax(), project.module));
    }

    @Test
    void aClassFindsItsLiteralsAfterAnApprovalHasMovedTheirLines() throws Exception {
        Probe run = project.write(around("snapshot.inline(\"\").verifyOutput(\"a\");\n\n".repeat(3)))
                .run();
        List<InlineSite> sites = project.sites(run);
        project.approve(sites.get(0), "0");
        project.approve(sites.get(2), "2");
        project.touch();
        assertEquals(sites, project.sites(run));
    }

    @Test
    void aSourceThatIsOnlyNewerThanItsClassGivesUpALiteralThatNoOtherEquals() throws Exception {
        Probe run = project.write(around("snapshot.inline(\"|old|\").verifyOutput(\"new\");\n"))
                .run();
        project.touch();
        project.approve(project.sites(run).get(0), "new");
        assertEquals("|new|\n", project.run().calls.get(0).value());
    }

    @Test
    void equalLiteralsOnOneLineGetTheirOwnScreens() throws Exception {
        project.write(around("""
                        snapshot.inline("").verifyOutput("a"); snapshot.inline("|x|").verifyOutput("b"); snapshot.inline("").verifyOutput("c");
                        Runnable later = () -> snapshot.inline("").verifyOutput("d");
                        snapshot.inline(\"""
                            \""").verifyOutput("e"); snapshot.inline
                            ("").verifyOutput("f");
                        later.run();
                        snapshot.run(() -> snapshot.inline("").verifyOutput("g"), () -> snapshot.inline("").verifyOutput("h"));
                        new Object() { { snapshot.inline("").verifyOutput(""); } };
                        """)).approveAll();
    }

    @Test
    void unicodeEscapesAreReadAsTheCompilerDoes() throws Exception {
        String text = project.write(around("// \\u000a snapshot.\\u0069nline(\\u0022\\uu0022).verifyOutput(\"a\"); "
                        + "// \\\\u000a snapshot.inline(\"\")\n"))
                .approveAll();
        assertFalse(text.contains("u0022"), text);
    }

    @Test
    void literalsAreApprovedInAnyOrderAndOnOtherLineEnds() throws Exception {
        project.write(
                around("snapshot.inline(\"\").verifyOutput(\"a\");\n".repeat(3)).replace("\n", "\r\n"));
        List<InlineSite> sites = project.sites(project.run());
        project.write(project.text().replace("\r", ""));
        project.approve(sites.get(1), "1");
        project.approve(sites.get(2), "2");
        project.approve(sites.get(0), "0");
        assertEquals(
                List.of("|0|\n", "|1|\n", "|2|\n"),
                project.run().calls.stream().map(InlineCall::value).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "US-ASCII"})
    void anyScreenCompilesToItself(String name) throws Exception {
        project.charset = Charset.forName(name);
        Random random = new Random(1);
        StringBuilder statements = new StringBuilder();
        for (int i = 0; i < 120; i++) {
            String output = Quoting.quote(awkward(random)).replace("\\u000a", "\\n");
            statements.append("snapshot.inline(\"\").verifyOutput(");
            output.chars().forEach(c -> statements.append(c < 0x7f ? Character.toString(c) : Quoting.escape(c)));
            statements.append(random.nextBoolean() ? ");\n" : "); ");
        }
        project.write(around(statements.toString())).approveAll();
    }
}
