package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static dev.whirled.junit.UsersModule.SOURCE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InlineSnapshotTest {
    private static final String GREETS = """
                @Test void greets(Snapshot s) {
                    s.inline("").verifyOutput("Hello, \\033[32mpeas");
                }
            """;

    private UsersModule module;

    @BeforeEach
    void start(@TempDir(factory = UsersModule.InTarget.class) Path folder) throws IOException {
        module = new UsersModule(folder);
    }

    private static String greeting() {
        return "Hello, \033[32mpeas";
    }

    // doc:inline
    @ScreenTest
    void greets(Snapshot snapshot) {
        snapshot.inline("""
                |Hello, peas|

                1:8-11 green "peas"
                """).verifyOutput(greeting());
    }
    // doc:end

    /** This source goes through the project's formatter, so the literal shows that it survives. */
    @ScreenTest(width = 20, height = 3)
    void everyKindOfSingleScreenIsChecked(Snapshot snapshot) {
        snapshot.inline("""
                |a \\ ""\" $x ┌豆|

                1:1 green "a"
                """).verifyOutput("\033[32ma\033[m \\ \"\"\" $x ┌豆");
        snapshot.inline("|template|").verify(Template.of("template"));
        snapshot.inline("|screen|").verify(Screen.of(9, 9, "screen"));
        snapshot.inline("|printed|").verifyOutput(() -> System.out.println("printed"));
        snapshot.mask("\\d").inline("|at ▒▒|").verifyOutput("at 42");
        snapshot.inline("|ready|\n\ncursor 1:6").verify(snapshot.terminal().run(() -> System.out.print("ready")));
    }

    @Test
    void aNewOneFailsIsApprovedAndThenGuardsItsScreen() throws Exception {
        String before = module.write(GREETS).text();
        assertContains(module.test(), "New inline snapshot: " + SOURCE + ":6", "|Hello, peas|", "whirled:accept");
        assertEquals(before, module.text());
        assertContains(Files.readString(module.output.resolve("report.html")), SOURCE + ":6", "<svg");

        assertEquals("Approved " + SOURCE + ":6 (new)\n", module.accept());
        assertEquals(before.replace("\"\"", """
                        \"""
                                        |Hello, peas|

                                        1:8-11 green "peas"
                                        \"""\
                        """), module.text());
        assertEquals(before, Files.readString(module.output.resolve("replaced").resolve(SOURCE)));
        assertContains(module.accept(), "No screen is waiting");
        assertEquals("", module.test());

        Throwable failure = module.edit("[32m", "[31m").compile().run(false).get(0);
        assertContains(failure.getMessage(), "Screen changed: " + SOURCE + ":6", "expected green, was red");
        assertEquals("app.AppTest.greets(AppTest.java:10)", failure.getStackTrace()[0].toString());
        assertContains(module.accept(), "(changed)");
        assertEquals("", module.test());
        assertFalse(Files.exists(module.folder.resolve("src/test/screens")));
    }

    @Test
    void severalAreApprovedOverSeveralReviews() throws Exception {
        module.write("""
                @Test void t(Snapshot s) {
                    s.inline("").verifyOutput("a"); s.inline("").verifyOutput("b");
                    s.inline("no bars").verifyOutput("c");
                    s.verifyOutput("in a file");
                }
                @TestFactory DynamicTest[] dynamic(Snapshot s) {
                    return new DynamicTest[] {DynamicTest.dynamicTest("d", () -> s.inline("").verifyOutput("d"))};
                }
                """);
        assertContains(module.test(), "Cannot read the inline snapshot at " + SOURCE + ":7.", "rows between bars");
        assertContains(module.review("sasaq"), "3 screens left unapproved");
        assertFalse(module.review("A").contains("FAILED"));
        assertEquals("", module.test());
    }

    @Test
    void updateWritesAllOfARunAlsoUnderAnyFramework() throws Exception {
        module.write(GREETS + """
                @Test void plain() {
                    Snapshot.run(getClass(), "a", 9, 1, s -> s.inline("").verifyOutput("a"));
                    Snapshot.run(getClass(), "b", 9, 1, s -> s.inline("").verifyOutput("b"));
                }
                """);
        assertEquals(List.of(), module.compile().run(true));
        assertEquals("", module.test());
    }

    @Test
    void resultsFromElsewhereRewriteTheLiteralAndNothingElse(@TempDir Path elsewhere) throws Exception {
        String before = module.write(GREETS).text();
        module.test();
        String journal = Files.readString(module.output.resolve("results.txt"));
        Files.delete(module.output.resolve("results.txt"));
        Path copy = elsewhere.resolve("results.txt");
        Path main = Files.createDirectories(module.folder.resolve("src/main/java/app"))
                .resolve("AppTest.java");
        Files.writeString(main, before);

        Files.writeString(copy, journal.replace(SOURCE, "src/main/java/app/AppTest.java"));
        assertContains(module.accept(elsewhere), "FAILED", "not in a test folder");
        Files.writeString(copy, journal.replace("|Hello, peas|", "\"\"\"); System.exit(1); //"));
        assertContains(module.accept(elsewhere), "FAILED", "not what this run wrote");
        assertEquals(List.of(before, before), List.of(module.text(), Files.readString(main)));

        Files.writeString(copy, journal);
        assertContains(module.accept(elsewhere), "Approved " + SOURCE);
        assertContains(module.accept(elsewhere), "shows that screen already");
        assertEquals("", module.test());
    }

    @Test
    void aSourceThatChangedSinceTheRunIsLeftAlone() throws Exception {
        module.write(GREETS).test();
        String edited = module.edit("peas", "beans").text();
        assertContains(module.accept(), "FAILED", SOURCE + ":6 is not rewritten: the source has changed");
        assertEquals(edited, module.text());
    }

    @Test
    void anArgumentThatIsNoLiteralIsCheckedButNotRewritten() throws Exception {
        String before = module.write("""
                        static final String SCREEN = "|a|";
                        @Test void same(Snapshot s) { s.inline(SCREEN).verifyOutput("a"); }
                        @Test void other(Snapshot s) { s.inline(SCREEN).verifyOutput("b"); }
                        """).text();
        List<Throwable> failures = module.compile().run(true);
        assertEquals(1, failures.size(), failures::toString);
        assertContains(failures.get(0).getMessage(), "AppTest.java:7", "is no literal", "The screen is now:\n\n|b|");
        assertContains(module.accept(), "FAILED", "is no literal");
        assertEquals(before, module.text());
    }

    @Test
    void aLiteralThatMetTwoScreensIsNotRewritten() throws Exception {
        module.write("""
                @Test void loop(Snapshot s) { for (int i = 0; i < 2; i++) s.inline("").verifyOutput("" + i); }
                @RepeatedTest(2) void onePasses(Snapshot s, RepetitionInfo r) {
                    s.inline("|1|").verifyOutput("" + r.getCurrentRepetition());
                }
                void helper(Snapshot s, String text) { s.inline("").verifyOutput(text); }
                @Test void a(Snapshot s) { helper(s, "a"); }
                @Test void b(Snapshot s) { helper(s, "b"); }
                @RepeatedTest(2) void agrees(Snapshot s, RepetitionInfo r) {
                    s.inline("|old|").verify(dev.whirled.screen.Screen.of(5, r.getCurrentRepetition(), "new"));
                }
                """);
        String before = module.text();
        assertContains(module.test(), ":5 is not rewritten: it met two different screens");
        String printed = module.accept();
        for (int line : List.of(5, 7, 9)) {
            assertContains(printed, ":" + line + " is not rewritten: it met two different screens");
        }
        assertEquals(before.replace("\"|old|\"", "@"), module.text().replaceAll("\"\"\"\\s+\\|new\\|\\s+\"\"\"", "@"));
    }

    @Test
    void aLaterExecutionPassesOnTheLiteralsThatAnEarlierOneUpdated() throws Exception {
        module.write(GREETS + "@Test void old(Snapshot s) { s.inline(\"|old|\").verifyOutput(\"new\"); }\n");
        assertEquals(List.of(), module.compile().run(true));
        String updated = module.text();
        assertEquals(List.of(), module.fork().run(true));
        assertEquals(updated, module.text());
        assertContains(module.accept(), "No screen is waiting");
        assertEquals("", module.test());
    }

    @Test
    void aScreenThatNoLiteralCanHoldIsNotOfferedForApproval() throws Exception {
        String failure = module.write("""
                        @Test void t(Snapshot s) { s.inline("").verifyOutput("\\u2500".repeat(22_000)); }
                        """).test();
        assertContains(failure, "larger than the 64 KB");
        assertFalse(failure.contains("To approve"));
    }

    @Test
    void anUnreadableArgumentThatIsNoLiteralIsNotOfferedForApproval() throws Exception {
        String failure = module.write("@Test void t(Snapshot s) { s.inline(\"a\".strip()).verifyOutput(\"a\"); }\n")
                .test();
        assertContains(failure, "The screen is:\n\n|a|", "is no literal");
        assertFalse(failure.contains("approve"), failure);
    }

    @Test
    void anUncheckedOneFailsAtItsCall() throws Exception {
        module.write("@Test void forgets(Snapshot s) { s.inline(\"|a|\"); }\n");
        assertEquals(
                "app.AppTest.forgets(AppTest.java:5)",
                module.compile().run(false).get(0).getStackTrace()[0].toString());
    }

    @Test
    void aLaterExecutionKeepsAnUpdateThatItSharesAndTakesBackOneThatItDisputes() throws Exception {
        module.write("""
                @Test void same(Snapshot s) { s.inline("").verifyOutput("same"); }
                @Test void other(Snapshot s) { s.inline("").verifyOutput("run " + java.util.UUID.randomUUID()); }
                """);
        assertEquals(List.of(), module.compile().run(true));
        assertFalse(module.fork().run(true).isEmpty());
        assertContains(module.text(), "|same|", "s.inline(\"\").verifyOutput(\"run");
    }

    @Test
    void neitherAnUncheckedOneNorOneOfAFailedTestPasses() throws Exception {
        String before = module.write("""
                        @Test void forgets(Snapshot s) { s.inline("|a|"); }
                        @Test void fails(Snapshot s) { s.inline("").verifyOutput("a"); Assertions.fail("mine"); }
                        @Test void blank(Snapshot s) { s.inline("").verifyOutput(""); }
                        """).text();
        assertContains(
                module.test(),
                "Nothing was checked against the inline snapshot at AppTest.java:5",
                "New inline snapshot: " + SOURCE + ":7");
        assertContains(module.accept(), "AppTest#fails failed for another reason");
        assertTrue(module.text().startsWith(before.substring(0, before.indexOf("void blank"))));
    }
}
