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

        project.passes("whirled:update-all").has("Approved " + GOLDEN + " (new)");
        project.passes("test");
        assertFalse(Files.exists(project.root.resolve("target/whirled/report.html")));
        Files.setLastModifiedTime(project.root.resolve(GOLDEN), FileTime.fromMillis(0));
        project.passes("whirled:update_all").has("1 passed, 0 changed, 0 new").lacks("Approved");

        project.edit(GREETING, "GREEN", "RED");
        String words = "row 2, columns 9-12 \"peas\": expected green, was red";
        project.fails("test").has(Files.readString(Path.of("src/test/resources/readme-failure.txt")));
        new Project.Log(project.read("target/whirled/report.html"))
                .has("GreetingTest#greets", "expected green, was red");
        project.fails("whirled:run")
                .has(words, "0 passed, 1 changed, 0 new", "mvn whirled:review")
                .lacks("T E S T S", "Tests run:", "Running app");
        project.passes("whirled:view").has("GreetingTest#greets: changed", "|┃Hello, peas┃   |", "2:9-12 red");
        project.passes("whirled:view", "-Dstyle.color=always").has("\033[31mpeas");
        project.passes("whirled:debug")
                .has("box \"card\" 13x3 at 0,0: border", "text 4x1 at 8,1: content \"peas\", style red");
        assertEquals(0, Files.getLastModifiedTime(project.root.resolve(GOLDEN)).toMillis());

        project.passes("test", "-Dwhirled.update=true");
        project.passes("whirled:run").has("1 passed");
    }

    @Test
    void onlySelectedScreenTestsRun() throws Exception {
        addGreeting("");
        project.test("OtherTest", """
                @Test void plain() { throw new Error("not a screen test"); }
                @ScreenTest void one(Snapshot snapshot) { snapshot.verifyOutput("1"); }
                @Nested class Inner { @ScreenTest void two(Snapshot snapshot) { snapshot.verifyOutput("2"); } }
                """);
        project.passes("whirled:save", "-Dwhirled.dryRun").has("Would approve " + GOLDEN);
        project.passes("whirled:save", "-Dtest=Other*#tw*");
        assertEquals(List.of("OtherTest/Inner/two.frame"), project.screens());
        project.passes("whirled:run", "-Dtest=OtherTest$Inner#two").has("1 passed");
        project.passes("whirled:save", "-Dtest=!OtherTest");
        assertEquals(List.of("GreetingTest/greets.frame", "OtherTest/Inner/two.frame"), project.screens());
        project.fails("whirled:run", "-Dtest=GretingTest")
                .has("No screen test matches -Dtest=GretingTest", "GreetingTest#greets");
    }

    @Test
    void nothingIsSavedForATestThatFailsOtherwise() throws Exception {
        addGreeting("");
        project.test(
                "BrokenTest",
                "@ScreenTest void breaks(Snapshot s) { s.verifyOutput(\"x\"); throw new Error(\"no peas\"); }");
        project.test(
                "LateTest",
                "@ScreenTest void fine(Snapshot s) { s.verifyOutput(\"x\"); } @AfterAll static void end() { throw new Error(); }");
        project.fails("whirled:update-all").has("Failed: BrokenTest#breaks", "no peas", "Failed: LateTest");
        assertEquals(List.of("GreetingTest/greets.frame"), project.screens());

        project.edit("src/test/java/app/BrokenTest.java", "throw new Error(\"no peas\")", "System.exit(0)");
        project.fails("whirled:run").has("ended early, with exit code 0");
    }

    @Test
    void testsThatSurefireDoesNotRun() throws Exception {
        String body = "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"x\"); }";
        project.test("MenuScreens", body).test("AppIT", body);
        project.passes("whirled:save").has("No screen tests found", "a class that Surefire runs");
        project.passes("whirled:save", "-Dtest=MenuScreens");
        assertEquals(List.of("MenuScreens/t.frame"), project.screens());
    }

    @Test
    void aLongRunShowsProgressButNotOnTheProgramsScreen() throws Exception {
        project.test("SlowTest", """
                @ScreenTest void waits(Snapshot snapshot) throws Exception {
                    VirtualTerminal terminal = snapshot.terminal().run(() -> System.in.read());
                    while (!java.nio.file.Files.readString(java.nio.file.Path.of("../log")).contains("Ran 0")) Thread.sleep(50);
                    ScreenAssert.assertScreen(terminal.screen()).doesNotContain("Ran");
                }
                """);
        project.passes("whirled:run").has("Ran 0 of 1 screen tests, now SlowTest#waits");
    }

    @Test
    void helpListsTheGoals() throws Exception {
        project.passes("whirled:help")
                .has("whirled:update-all", "whirled:prune", "-Dwhirled.dryRun: Lists the files", "-Dtest: ");
    }
}
