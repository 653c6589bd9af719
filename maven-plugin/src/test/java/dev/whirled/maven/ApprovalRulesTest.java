package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is approved, and what is left alone. */
class ApprovalRulesTest extends MavenIT {
    private static final String SOURCE = "src/test/java/app/WordsTest.java";

    @Test
    void onlyWhatTheLastRunOfEachTestLeftIsApproved() throws Exception {
        addWords("");
        build.fails("test");
        build.passes("accept", "-Dwhirled.dryRun").has("Would approve");
        assertEquals(List.of(), project.screens());
        build.passes("accept");

        build.fails("test", "-Dword=other");
        build.passes("test", "-Dtests=WordsTest#one");
        String two = "src/test/screens/app/WordsTest/two.frame";
        project.edit(two, "here", "mine");
        build.fails("accept").has(two + " has changed since").lacks("one.frame");
        new Project.Log(project.read(two)).has("|mine");

        // A run that never ends still withdraws what its tests left before, and a test that is gone leaves nothing.
        build.fails("test", "-Dword=third");
        project.edit(SOURCE, "one(Snapshot s) {", "one(Snapshot s) { Runtime.getRuntime().halt(0);");
        project.run(build.forked("test", "-Dtests=WordsTest#one"), 0);
        project.edit(
                SOURCE,
                "two(Snapshot s) { s.verifyOutput(System.getProperty(\"word\", \"here\"));",
                "three(Snapshot s) {");
        build.passes("test", "-Dtests=WordsTest#three", "accept").lacks("Approved");
    }

    @Test
    void filesAsTeamsKeepThem() throws Exception {
        addGreeting("");
        build.passes("save");
        String good = project.read(GOLDEN);
        Files.writeString(project.root.resolve(GOLDEN), good.strip().replace("\n", "\r\n"), UTF_16);
        build.passes("test");

        project.write(GOLDEN, good.replace("\n\n", "\n=======\n"));
        build.fails("test").has(GOLDEN + ":5: this is a merge-conflict marker");
        build.passes("save").has("(damaged)");
        assertEquals(good, project.read(GOLDEN));

        project.write(GOLDEN, "whirled-frame 4 16x3\n");
        build.fails("save").has(GOLDEN + ":1: the file has the newer format version 4");
        assertEquals("whirled-frame 4 16x3\n", project.read(GOLDEN));
    }

    @Test
    void aFolderThatCannotBeWrittenIsAClearError() throws Exception {
        addGreeting("");
        project.write("src/test/screens/app", "a file in the way");
        build.fails("save")
                .has("Cannot write", "greets.frame", "The file is as it was")
                .lacks("Approved");
    }

    @Test
    void aRunOfSomeTestsLeavesTheOthersInTheReport() throws Exception {
        addWords("");
        addGreeting("");
        build.fails("test");
        build.fails("test", "-Dtests=GreetingTest");
        new Project.Log(project.read("target/whirled/report.html")).has("3 screens to review");
    }

    @Test
    void aTestThatIsSkippedNowLeavesNothingToApprove() throws Exception {
        addWords("");
        build.fails("test");
        project.edit(SOURCE, "void one", "@Disabled void one");
        build.fails("test");
        build.passes("accept");
        assertEquals(List.of("WordsTest/two.frame"), project.screens());
    }
}
