package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Which tests a goal runs, and what it makes of them. */
class GoalRulesTest extends MavenIT {
    @Test
    void onlySelectedScreenTestsRun() throws Exception {
        addGreeting("");
        project.test("PlainTest", "@Test void plain() { throw new Error(); }");
        project.test("OtherTest", """
                @ScreenTest void one(Snapshot snapshot) { snapshot.verifyOutput("1"); }
                @Nested class Inner { @ScreenTest void two(Snapshot snapshot) { snapshot.verifyOutput("2"); } }
                """);
        build.passes("save", "-Dwhirled.dryRun").has("Would approve " + GOLDEN);
        build.passes("save", "-Dtests=Other*Inner#tw*");
        assertEquals(List.of("OtherTest/Inner/two.frame"), project.screens());
        build.passes("run", "-Dtests=OtherTest$Inner#two").has("1 passed");
        build.passes("save", "-Dtests=!OtherTest");
        assertEquals(List.of("GreetingTest/greets.frame", "OtherTest/Inner/two.frame"), project.screens());
        build.fails("run", "-Dtests=GretingTest")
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
        build.fails("save").has("Failed: BrokenTest#breaks", "no peas", "Failed: LateTest");
        assertEquals(List.of("GreetingTest/greets.frame"), project.screens());
    }

    @Test
    void aTestThatHasLeftItsFileFails() throws Exception {
        project.test("LeftTest", "@WithScreen @Test void t() {}").write("src/test/screens/app/LeftTest/t.frame", "");
        build.fails("run").has("LeftTest#t no longer checks a screen");
        build.passes("prune", "-Dwhirled.doubtful");
        assertEquals(List.of("LeftTest/t.frame"), project.screens());
    }

    @Test
    void aClassWithAScreenTestRunsWhole() throws Exception {
        project.test("CartTest", """
                static String cart = "empty";
                @Test @Order(1) void fills() { cart = "peas"; }
                @Nested class Shown { @ScreenTest void shows(Snapshot s) { s.verifyOutput(cart); } }
                @Nested @TestMethodOrder(MethodOrderer.OrderAnnotation.class) class Ordered {
                    static String more = "empty";
                    @Test @Order(1) void fills() { more = "beans"; }
                    @ScreenTest @Order(2) void shows(Snapshot s) { s.verifyOutput(more); }
                }
                """);
        build.passes("save", "test");
        new Project.Log(project.read("src/test/screens/app/CartTest/Shown/shows.frame")).has("|peas");
        new Project.Log(project.read("src/test/screens/app/CartTest/Ordered/shows.frame")).has("|beans");
    }

    @Test
    void aComposedAnnotationMakesAScreenTest() throws Exception {
        project.test("WideTest", """
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @ScreenTest(width = 9) @interface Wide {}
                @Wide void t() {}
                """).write("src/test/screens/app/WideTest/t.frame", "");
        build.fails("run").has("WideTest#t no longer checks a screen");
    }

    @Test
    void whereAnyClassCallsSnapshotRunEveryTestRuns() throws Exception {
        project.test(
                        "Screens",
                        "static void check(Object test, String text) { Snapshot.run(test.getClass(), \"shown\", 9, 1, s -> s.verifyOutput(text)); }")
                .test(
                        "Pages",
                        "static void check(Object test) { Screens.check(test, System.getProperty(\"word\", \"peas\")); }")
                .test("HelpedTest", "@Test void t() { Pages.check(this); }");
        build.fails("run").has("0 passed, 0 changed, 1 new");
        build.passes("save", "prune", "-Dwhirled.doubtful");
        build.fails("run", "-Dword=beans").has("0 passed, 1 changed");
    }

    @Test
    void withNoScreenTestAGoalSaysWhatOneNeeds() throws Exception {
        project.test("MenuScreens", "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"x\"); }");
        build.passes("save").has("No screen tests found", "a class that Surefire runs");
    }

    @Test
    void viewAndDebugChangeNothing() throws Exception {
        addGreeting("");
        project.test(
                "SmallTest",
                "@ScreenTest void t(Snapshot s) { s.inline(\"\").verify(Template.of(box(\"x\").name(\"small\"))); s.verifyOutput(\"x\"); }");
        build.passes("view", "debug")
                .has("GreetingTest#greets: new", "|┃Hello, peas┃   |", "2:9-12 green")
                .has(
                        "box \"card\" 13x3 at 0,0: border",
                        "text 4x1 at 8,1: content \"peas\", style green",
                        "box \"small\"",
                        "Not a single template");
        assertEquals(List.of(), project.screens());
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
        project.run(build.forked("run"), 0).has("Ran 0 of 1 screen tests, now SlowTest#waits");
    }
}
