package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The goals for screen tests, with no terminal. */
class CycleIT extends MavenIT {
    @Test
    void newThenApprovedThenChanged() throws Exception {
        addGreeting("");
        project.fails("test")
                .has("no golden file yet", "|┃Hello, peas┃   |", "mvn whirled:review \"-Dtest=GreetingTest#greets\"");
        assertEquals(List.of(), project.screens());

        project.passes("whirled:update-all", "test").has("Approved " + GOLDEN + " (new)", "Tests run: 1, Failures: 0");
        assertFalse(Files.exists(project.root.resolve("target/whirled/report.html")));
        Files.setLastModifiedTime(project.root.resolve(GOLDEN), FileTime.fromMillis(0));
        build.passes("save").has("1 passed, 0 changed, 0 new").lacks("Approved");

        project.edit(GREETING, "GREEN", "RED");
        build.fails("test").has(Files.readString(Path.of("src/test/resources/readme-failure.txt")));
        new Project.Log(project.read("target/whirled/report.html"))
                .has("GreetingTest#greets", "expected green, was red");
        project.fails("whirled:debug", "whirled:update_all", "-Dwhirled.dryRun", "whirled:run", "-Dstyle.color=never")
                .has("box \"card\" 13x3 at 0,0: border", "Would approve " + GOLDEN)
                .has(
                        "row 2, columns 9-12 \"peas\": expected green, was red",
                        "0 passed, 1 changed, 0 new",
                        "mvn whirled:review")
                .lacks("T E S T S", "Tests run:", "Running app");
        assertEquals(0, Files.getLastModifiedTime(project.root.resolve(GOLDEN)).toMillis());

        project.passes("test", "-Dwhirled.update=true", "whirled:view", "-Dstyle.color=always")
                .has("\033[31mpeas", "1 passed");
    }

    @Test
    @Slow
    void aTestThatFailsOtherwiseOrEndsTheJvmFailsTheGoal() throws Exception {
        addGreeting("");
        project.test("BrokenTest", """
                @ScreenTest void breaks(Snapshot s) {
                    s.verifyOutput("x");
                    if (Boolean.getBoolean("exit")) System.exit(0);
                    throw new Error("no peas");
                }""");
        project.fails("whirled:save", "-Dexit").has("ended early, with exit code 0");
        assertEquals(List.of(), project.screens());
        project.fails("whirled:save").has("Failed: BrokenTest#breaks", "no peas");
        assertEquals(List.of("GreetingTest/greets.frame"), project.screens());
    }

    /** The tests and the plugin each load the engine's jar, with the Markdown parser that is packed into it. */
    @Test
    void aDocumentIsRewrittenAndACommandsFileIsApprovedAndPruned() throws Exception {
        project.write("README.md", "```console\n$ sow peas\nbeans\n```\n").test("ToolTest", """
                public static void main(String[] words) { System.out.println(words[0]); }
                @ScreenTest void readme(Snapshot s) { s.verify(s.document(java.nio.file.Path.of("README.md")).program("sow", ToolTest.class)); }
                @ScreenTest void says(Snapshot s) { s.verify(System.getProperty("name"), s.command("echo", "peas")); }
                """);
        project.passes("test", "-Dname=old", "-Dmaven.test.failure.ignore", "whirled:accept")
                .has("Tests run: 2, Failures: 2", "Approved README.md:");
        assertEquals("```console\n$ sow peas\npeas\n```\n", project.read("README.md"));
        new Project.Log(project.read("src/test/screens/app/ToolTest/says.old.frame"))
                .has("whirled-frame 3 command", "|peas|");

        project.passes("whirled:update-all", "whirled:prune", "-Dname=new", "-Dwhirled.doubtful")
                .has("2 passed");
        assertEquals(List.of("ToolTest/says.new.frame"), project.screens());
    }

    @Test
    void helpListsTheGoalsAndBadSettingsAreRefused() throws Exception {
        project.fails("whirled:help", "whirled:accept", "-Dwhirled.dryRun=yes")
                .has("whirled:update-all", "whirled:prune", "-Dwhirled.dryRun: Lists the files", "-Dtest: ")
                .has("whirled.dryRun must be true or false");
        project.fails("whirled:prune", "-Dmaven.test.skip=true").has("may be out of date");
    }
}
