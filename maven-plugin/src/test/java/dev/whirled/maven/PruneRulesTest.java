package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What becomes of golden files that no test checks. */
class PruneRulesTest extends MavenIT {
    @Test
    void pruneDeletesOnlyWhatIsProvedUnused() throws Exception {
        project.test("MixedTest", """
                @ScreenTest void live(Snapshot s) { s.verifyOutput("kept", ""); }
                @ScreenTest @Disabled void disabled(Snapshot s) {}
                @ScreenTest void aborted(Snapshot s) { Assumptions.assumeTrue(false); }
                @ScreenTest void returnsEarly(Snapshot s) {}
                @ScreenTest private void hidden(Snapshot s) {}
                @WithScreen @RepeatedTest(2) void some(Snapshot s, RepetitionInfo i) { if (i.getCurrentRepetition() == 1) s.verifyOutput(""); }
                @ScreenTest @Tag("slow") void tagged(Snapshot s) {}
                @ScreenTest @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS) void elsewhere(Snapshot s) {}
                @WithScreen @RepeatedTest(1) void repeated(Snapshot s) { s.verifyOutput(""); }
                @Nested @Disabled class Off { @ScreenTest void inner(Snapshot s) {} }
                """);
        project.test("PackagedIT", "@ScreenTest void packaged(Snapshot s) { throw new Error(); }");
        project.write("src/other-profile/java/app/ProfileTest.java", "");
        build.passes("save");
        List<String> kept = new ArrayList<>(project.screens());
        List<String> others = List.of(
                "MixedTest/disabled.frame",
                "MixedTest/aborted.frame",
                "MixedTest/returnsEarly.later.frame",
                "MixedTest/tagged.frame",
                "MixedTest/hidden.frame",
                "MixedTest/some-2.later.frame",
                "MixedTest/repeated-2.frame",
                "MixedTest/elsewhere.frame",
                "MixedTest/live.windows.frame",
                "MixedTest/Off/inner.frame",
                "MixedTest/live.renamed.frame",
                "MixedTest/notes.txt",
                "PackagedIT/packaged.frame",
                "ProfileTest/any.frame");
        List<String> obsolete = List.of("GoneTest/a.frame", "MixedTest/Gone/a.frame", "MixedTest/gone.frame");
        for (String file : Stream.concat(others.stream(), obsolete.stream()).toList()) {
            project.write("src/test/screens/app/" + file, "");
        }
        kept.addAll(others);
        List<String> all = project.screens();

        Project.Log log = build.passes("run");
        assertEquals(
                obsolete,
                log.text()
                        .lines()
                        .filter(line -> line.startsWith("Obsolete: "))
                        .map(line -> line.split("/app/", 2)[1])
                        .toList());
        build.passes("prune", "-Dwhirled.dryRun").has("Would delete src/test/screens/app/GoneTest/a.frame");
        build.passes("prune", "-Dtests=MixedTest#disabled").has("No obsolete files");
        assertEquals(all, project.screens());

        project.edit(
                "src/test/java/app/MixedTest.java",
                "s.verifyOutput(\"kept\", \"\");",
                "s.verifyOutput(\"kept\", \"\"); throw new Error();");
        build.fails("prune", "-Dwhirled.doubtful");
        kept.remove("MixedTest/repeated-2.frame");
        assertEquals(kept.stream().sorted().toList(), project.screens());
    }

    @Test
    void aRenameIsNamedAndItsBaselineKeptUntilItIsApproved() throws Exception {
        addGreeting("");
        build.passes("save");
        project.edit(GREETING, "greets", "welcomes");

        build.fails("prune").has("Looks renamed: " + GOLDEN, "Nothing is pruned while new screens wait");
        build.fails("accept", "run", "-Dwhirled.strict").has("Obsolete: " + GOLDEN, "whirled.strict forbids");
        build.fails("prune", "-Dwhirled.screens=").has("whirled.screens is empty");
        build.passes("prune").has("Deleted " + GOLDEN);

        assertEquals(List.of("GreetingTest/welcomes.frame"), project.screens());
        new Project.Log(project.read("target/whirled/replaced/app/GreetingTest/greets.frame")).has("Hello, peas");
    }

    @Test
    void whatAPassingTestDidNotCheckIsDoubtfulUntilTheUserSaysOtherwise() throws Exception {
        project.test("Inner", """
                static void check(Snapshot s) { if (Boolean.getBoolean("wide")) s.verifyOutput("wide", "w"); }""")
                .test("Outer", "static void check(Snapshot s) { Inner.check(s); }")
                .test("DeepTest", "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"x\"); Outer.check(s); }");
        build.passes("save", "-Dwide");
        String file = "src/test/screens/app/DeepTest/t.wide.frame";

        build.passes("run", "prune", "-Dwhirled.strict").has("Doubtful: " + file, "No obsolete files");
        build.passes("run", "-Dwhirled.doubtful");
        build.fails("run", "-Dwhirled.strict", "-Dwhirled.doubtful").has("1 golden file is obsolete or doubtful");
        assertEquals(2, project.screens().size());

        build.passes("prune", "-Dwhirled.doubtful").has("Deleted " + file);
    }

    @Test
    void theGoalAndTheCommandLineAgree() throws Exception {
        project.test("SomeTest", """
                @WithScreen @RepeatedTest(2) void t(Snapshot s) { s.verifyOutput("x"); }
                @BeforeEach void second(RepetitionInfo i) { Assumptions.assumeFalse(Boolean.getBoolean("skip") && i.getCurrentRepetition() == 2); }
                """).test("PlainTest", "@Test void plain() {}").test("EmptyTest", "");
        build.passes("save");
        for (String type : List.of("SomeTest", "PlainTest", "EmptyTest")) {
            project.write("src/test/screens/app/" + type + "/gone.frame", "");
        }
        String goal = build.passes("prune", "-Dskip", "-Dwhirled.doubtful", "-Dwhirled.dryRun")
                .text();
        project.run(build.forked("test", "-Dskip=true"), 0);

        String command = project.run(build.commandLine("prune", "--doubtful", "--dry-run"), 0)
                .text();

        assertEquals(
                3,
                command.lines()
                        .filter(line -> line.matches("Would delete .*/gone.frame"))
                        .count(),
                command);
        assertEquals(
                command.lines().toList(),
                goal.lines().filter(line -> line.startsWith("Would")).toList());
    }
}
