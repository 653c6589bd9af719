package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.whirled.snapshot.internal.summary.SummaryOutput;
import dev.whirled.snapshot.internal.tools.ResultTools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Five screens turn from green to red, one of them inline. A sixth has a further difference. */
class GroupedChangesTest {
    private UsersModule module;
    private String failures;

    @BeforeEach
    void changeTheColour(@TempDir(factory = UsersModule.InTarget.class) Path folder) throws Exception {
        module = new UsersModule(folder).write("""
                static final String HEADER = "\\033[32mAcme\\033[m";
                @Test void a(Snapshot s) { s.verifyOutput(HEADER); }
                @Test void b(Snapshot s) { s.verifyOutput("b " + HEADER); }
                @Test void c(Snapshot s) { s.verifyOutput("named", "\\n" + HEADER); }
                @Test void d(Snapshot s) { s.verifyOutput(HEADER + " " + HEADER); }
                @Test void e(Snapshot s) { s.inline("").verifyOutput(HEADER + " e"); }
                @Test void surprise(Snapshot s) { s.verifyOutput(HEADER + " 1 item"); }
                """);
        assertEquals(List.of(), module.compile().run(true));
        failures = module.edit("[32m", "[31m").edit("1 item", "0 item").test();
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private List<String> waiting() {
        return all("(?<=AppTest#)\\w+(?=: changed)", module.tools(null, ResultTools::status));
    }

    @Test
    void everyToolTellsTheChangeOnce() throws Exception {
        assertEquals(3, all("~ \\d", failures).size(), failures);
        assertEquals(2, all("green became red, as in AppTest#", failures).size(), failures);
        assertContains(
                module.tools(null, ResultTools::status),
                "green became red in 5 screens:\n  AppTest#a: changed",
                "\nAppTest#surprise: changed");
        String page = Files.readString(module.output.resolve("report.html"));
        assertContains(page, "green became red in 5 screens", "AppTest#a,AppTest#b,AppTest#c,AppTest#d,AppTest#e&");
    }

    @Test
    void oneKeyAcceptsTheGroupAndNotTheSurprise() {
        String printed = module.review("sa");
        assertContains(
                printed,
                "green became red in 5 screens:\nAppTest#a, AppTest#b, AppTest#c (c.named.frame), AppTest#d, ",
                "green became red, \"1\" became \"0\"\n",
                "2 of 2: a to accept these 5, o to open");
        assertEquals(2, all("Screen changed", printed).size(), printed);
        assertEquals(List.of("surprise"), waiting());
    }

    @Test
    void anOpenedGroupIsAnsweredScreenByScreen() {
        assertContains(module.review("osoasg"), "2 of 2, screen 3 of 5: a to accept, g to accept these 3");
        assertEquals(List.of("b", "surprise"), waiting());
    }

    @Test
    void aScreenWithAWarningOfItsOwnStandsAlone() throws Exception {
        module.edit("\"b \" + HEADER", "\"b \" + HEADER + \"\\033Pq~\\033\\\\\"")
                .test();
        assertContains(
                module.review("sss"),
                "green became red, with another difference",
                "which Whirled does not support",
                "green became red in 4 screens");
    }

    @Test
    void aLiteralThatEndsInAColouredBlankJoinsTheFilesAndATestIsNamedOnce() throws Exception {
        module.write("""
                static final String BAR = "\\033[7m Acme \\033[m";
                @Test void f(Snapshot s) { s.verifyOutput("x", BAR); s.verifyOutput("y", BAR); }
                @Test void g(Snapshot s) { s.inline("").verifyOutput(BAR); }
                """);
        assertEquals(List.of(), module.compile().run(true));
        module.edit("[7m Acme", "[7m Zenith").test();
        assertContains(
                module.review("s"),
                "\"Acme\" became \"Zenith\" in 3 screens:\nAppTest#f (f.x.frame, f.y.frame), AppTest#g (AppTest.java:7)");
    }

    @Test
    void statusWritesTheSameGroupsAsMarkdownAndAsThePage() throws Exception {
        assertContains(
                status("markdown", null),
                "Screens: 0 passed, 6 changed, 0 new",
                "way (1)\n\n#### `AppTest#surprise (src/test/screens/app/AppTest/surprise.frame)`",
                "#### `green became red` in 5 screens",
                "- `AppTest#e (src/test/java/app/AppTest.java:10)`",
                "`mvn whirled:review \"-Dwhirled.results=results.zip\"`");
        assertEquals(Files.readString(module.output.resolve("report.html")), status("html", null));

        Path moved = Files.move(module.output, module.folder.resolve("from-ci"));
        assertContains(status("markdown", null), "## No results");
        assertContains(status("html", moved), "green became red in 5 screens", "-Dwhirled.results=from-ci");
    }

    private String status(String format, Path results) throws Exception {
        module.tools(results, tools -> tools.status(SummaryOutput.of(format, "status.out", module.folder)));
        return Files.readString(module.folder.resolve("status.out"));
    }

    @Test
    void theReportOffersNoCommandThatWouldApproveMoreThanTheGroup() throws Exception {
        module.edit("s.verifyOutput(HEADER); }", "s.verifyOutput(HEADER); s.verifyOutput(\"x\", \"new\"); }")
                .test();
        String page = Files.readString(module.output.resolve("report.html"));
        assertContains(page, "To approve these with one key: <code>mvn whirled:review<");
        assertFalse(page.contains("-Dtest=AppTest#a,"));
        assertEquals(
                2,
                all("To approve all 2 screens of this test: <code>[^<]*AppTest#a&", page)
                        .size());
    }
}
