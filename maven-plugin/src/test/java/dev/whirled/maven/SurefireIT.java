package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A goal runs exactly the screen tests that {@code mvn test} runs with the same options, in the same surroundings. */
@Slow
class SurefireIT extends MavenIT {
    private static final String SUREFIRE = "<artifactId>maven-surefire-plugin</artifactId>";
    private static final String DARK = """
            <executions><execution><id>dark</id><goals><goal>test</goal></goals><configuration>
              <systemPropertyVariables><theme>dark</theme></systemPropertyVariables>
            </configuration></execution></executions>""";
    private static final String SHOWS_X = "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"x\"); }";

    private void addFailsafe(String configuration) throws IOException {
        project.edit("pom.xml", "</plugins>", """
                <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version>
                  <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
                  <configuration>%s</configuration>
                </plugin></plugins>""".formatted(configuration));
    }

    @ParameterizedTest
    @ValueSource(strings = {"it.maven", "it.otherMaven"})
    void everyExecutionRunsWithItsOwnSettings(String maven) throws Exception {
        project.maven = System.getProperty(maven);
        project.edit("pom.xml", SUREFIRE, SUREFIRE + DARK);
        project.surefire("<includes><include>T*</include></includes><excludesFile>left-out.txt</excludesFile>");
        project.write("left-out.txt", "**/TiredTest.java\n")
                .test("TiredTest", SHOWS_X)
                .test("OtherTest", SHOWS_X);
        project.test("Themes", """
                @ScreenTest void t(Snapshot s) { String theme = System.getProperty("theme", "plain"); s.verifyOutput(theme, theme); }
                """);

        project.passes("whirled:save", "whirled:prune", "-Dwhirled.doubtful", "test")
                .has("No obsolete files");

        assertEquals(List.of("Themes/t.dark.frame", "Themes/t.plain.frame"), project.screens());
    }

    @Test
    void twoExecutionsWithTwoScreensForOneFileSaveNeither() throws Exception {
        project.edit("pom.xml", SUREFIRE, SUREFIRE + DARK);
        project.test(
                "ThemeTest",
                "@ScreenTest void t(Snapshot s) { s.verifyOutput(System.getProperty(\"theme\", \"plain\")); }");

        project.fails("whirled:save").has("Two different screens claim src/test/screens/app/ThemeTest/t.frame");
        project.fails("test", "-Dwhirled.update=true").has("Two different screens claim");
        assertEquals(List.of(), project.screens());

        build.passes("save", "-Dtheme=dark");
        project.fails("test", "-Dmaven.test.failure.ignore", "whirled:accept").has("Two different screens claim");
        new Project.Log(project.read("src/test/screens/app/ThemeTest/t.frame")).has("|dark");
    }

    @Test
    void patternsSelectAsSurefireDoes() throws Exception {
        project.test("MenuScreens", SHOWS_X)
                .test("AppIT", SHOWS_X)
                .test("LeftTest", SHOWS_X)
                .test(
                        "OtherTest",
                        SHOWS_X
                                + "@Nested class Inner { @ScreenTest void two(Snapshot s) { s.verifyOutput(\"2\"); } }");
        project.passes("whirled:save", "-Dtest=MenuScreens,Other*#tw*");
        assertEquals(List.of("MenuScreens/t.frame", "OtherTest/Inner/two.frame"), project.screens());
    }

    @Test
    void testsOfJUnit4AreNamedWhileTheyLackTheirEngineAndRunOnSurefire36() throws Exception {
        project.dependency("junit", "junit", "4.13.2").write("src/test/java/app/OldTest.java", """
                package app;
                public class OldTest {
                    @org.junit.Test public void t() { dev.whirled.junit.Snapshot.run(getClass(), "t", 9, 1, s -> s.verifyOutput("peas")); }
                }""");
        project.passes("whirled:run").has("The JUnit 4 tests of sample do not run", "junit-vintage-engine");

        project.edit("pom.xml", "<version>3.5.4</version>", "<version>3.6.1</version>");
        addGreeting("");
        project.fails("whirled:run").has("OldTest#t: new", "0 changed, 2 new").lacks("do not run");
    }

    @Test
    void theToolchainOfSurefireIsUsed() throws Exception {
        String other = System.getProperty("whirled.otherJdk", "");
        assumeTrue(!other.isBlank(), "No second JDK: name its home with -Dwhirled.otherJdk=DIR");
        project.write("toolchains.xml", """
                <toolchains><toolchain><type>jdk</type><provides><version>99</version></provides>
                <configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>""".formatted(other));
        project.surefire("<jdkToolchain><version>99</version></jdkToolchain>");
        project.test(
                "JavaTest",
                "@ScreenTest(width = 200) void t(Snapshot s) { s.verifyOutput(System.getProperty(\"java.home\")); }");

        project.passes("-t", "toolchains.xml", "whirled:save");

        new Project.Log(project.read("src/test/screens/app/JavaTest/t.frame"))
                .has("|" + Path.of(other).toRealPath());
    }

    @Test
    void constructorsSuitesAndRerunsAreAsUnderMvnTest() throws Exception {
        project.edit("pom.xml", "<dependencies>", """
                <dependencies><dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-suite</artifactId>
                <version>1.14.5</version><scope>test</scope></dependency>""");
        project.surefire("<rerunFailingTestsCount>1</rerunFailingTestsCount>");
        project.write(
                "src/test/resources/junit-platform.properties",
                "junit.jupiter.extensions.testinstantiation.extensioncontextscope.default=test_method");
        project.write("src/test/java/app/BuiltTest.java", """
                package app;
                import dev.whirled.junit.*;
                @WithScreen class BuiltTest {
                    final Snapshot s;
                    BuiltTest(Snapshot s) { this.s = s; }
                    @org.junit.jupiter.api.Test void t() { s.verifyOutput("x"); }
                }""");
        project.test("Member", SHOWS_X).write("src/test/java/app/AllTest.java", """
                package app;
                import org.junit.platform.suite.api.*;
                @Suite @SelectClasses({Member.class, BuiltTest.class}) class AllTest {}""");
        project.test("Plain", "@Test void t() {}").test("Mixed", "@Test void plain() {} @Tag(\"slow\") " + SHOWS_X);
        for (String member : List.of("Plain", "Mixed")) {
            project.write("src/test/java/app/" + member + "SuiteTest.java", """
                    package app;
                    import org.junit.platform.suite.api.*;
                    @Suite @SelectClasses(%s.class) class %<sSuiteTest {}""".formatted(member));
        }
        project.test("FlakyTest", """
                static int tries;
                @ScreenTest void t(Snapshot s) { s.verifyOutput("try " + ++tries); Assertions.assertEquals(2, tries); }
                """);

        project.passes("whirled:save", "whirled:prune", "-DexcludedGroups=slow")
                .has("3 passed", "No obsolete files")
                .lacks("PlainSuiteTest");

        assertEquals(List.of("BuiltTest/t.frame", "FlakyTest/t.frame", "Member/t.frame"), project.screens());
        new Project.Log(project.read("src/test/screens/app/FlakyTest/t.frame")).has("|try 2");
    }

    @Test
    void withRerunsAGoalEndsAsMvnTestDoes() throws Exception {
        project.surefire("<rerunFailingTestsCount>2</rerunFailingTestsCount>");
        project.test("FlakyTest", """
                static int tries;
                static Snapshot kept;
                @ScreenTest void t(Snapshot s) {
                    kept = s;
                    s.verifyOutput(System.getProperty("tries", "good").split(",")[tries++]);
                    Assertions.assertNotEquals("fail", System.getProperty("tries", "good").split(",")[tries - 1]);
                }
                @AfterAll static void late() {
                    try { if (Boolean.getBoolean("late")) kept.verifyOutput("late", ""); } catch (IllegalStateException unseen) {}
                }
                """);
        String golden = "src/test/screens/app/FlakyTest/t.frame";
        project.passes("whirled:save");

        project.passes("whirled:save", "-Dtries=bad,good").has("1 passed, 0 changed");
        project.fails("whirled:run", "-Dtries=bad,good", "-Dsurefire.failOnFlakeCount=1")
                .has("flake");
        project.fails("whirled:run", "-Dlate").has("is over, so its Snapshot checks nothing more");
        project.fails("whirled:save", "-Dtries=fail,bad,fail").has("1 test failed for another reason");
        new Project.Log(project.read(golden)).has("|good");

        project.passes("whirled:save", "-Dtries=fail,next,next");
        new Project.Log(project.read(golden)).has("|next");
    }

    @Test
    void aGoalInTheTestPhaseRunsOnceAndMissesNoFileThatATestHasLeft() throws Exception {
        String whirled = "<artifactId>whirled-maven-plugin</artifactId>";
        project.edit("pom.xml", SUREFIRE, SUREFIRE + DARK)
                .edit(
                        "pom.xml",
                        whirled,
                        whirled
                                + "<executions><execution><phase>test</phase><goals><goal>run</goal></goals></execution></executions>");
        project.test("LeftTest", """
                @WithScreen @Test void t() {}
                """).write("src/test/screens/app/LeftTest/t.frame", "");

        project.fails("whirled:run").has("LeftTest#t no longer checks a screen");
    }

    @Test
    void failsafesScreensAreItsOwnAndShareTheReport() throws Exception {
        addFailsafe(
                "<includes><include>*E2E</include></includes><systemPropertyVariables><port>80</port></systemPropertyVariables>");
        project.test(
                "AppE2E", "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"\" + System.getProperty(\"port\")); }");
        addGreeting("");

        Project.Log log = project.fails("verify", "-Dmaven.test.failure.ignore", "whirled:review");
        log.has(
                "A review needs a terminal",
                "mvn whirled:accept",
                "To approve: mvn whirled:accept \"-Dtest=AppE2E#t\"");
        new Project.Log(project.read("target/whirled/report.html")).has("2 screens to review");
        build.passes("accept", "-Dtests=AppE2E#t");
        assertEquals(List.of("AppE2E/t.frame"), project.screens());

        project.passes("verify", "-Dmaven.test.failure.ignore");
        new Project.Log(project.read("target/whirled/report.html")).has("1 screen to review", "GreetingTest");
        build.passes("save", "prune", "-Dwhirled.doubtful");
        new Project.Log(project.read("src/test/screens/app/AppE2E/t.frame")).has("|80 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<version>2.12.4</version><configuration><forkMode>once</forkMode></configuration>",
                "<version>3.5.4</version><configuration><skipTests>true</skipTests></configuration>",
                "<version>3.5.4</version><executions><execution><id>default-test</id><phase>none</phase></execution></executions>"
            })
    void theGoalsWorkWhereMvnTestRunsNothing(String surefire) throws Exception {
        addGreeting("");
        project.edit("pom.xml", SUREFIRE + " <version>3.5.4</version>", SUREFIRE + surefire);

        project.passes("whirled:save").has("Approved " + GOLDEN);
    }
}
