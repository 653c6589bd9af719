package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds as they really are. */
class BuildsIT extends MavenIT {
    private void addModule(String name, String dependency) throws Exception {
        project.write(name + "/pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>sample</groupId><artifactId>sample</artifactId><version>1</version></parent>
                  <artifactId>%s</artifactId>
                  <dependencies>%s</dependencies>
                </project>
                """.formatted(name, dependency));
    }

    @ParameterizedTest
    @ValueSource(strings = {"it.maven", "it.otherMaven"})
    void fromTheRootOfSeveralModules(String maven) throws Exception {
        project.maven = System.getProperty(maven);
        project.edit(
                "pom.xml",
                "<repositories>",
                "<packaging>pom</packaging><modules><module>lib</module><module>one</module><module>two</module></modules><repositories>");
        addModule("lib", "");
        addModule(
                "one",
                "<dependency><groupId>sample</groupId><artifactId>lib</artifactId><version>1</version></dependency>");
        addModule("two", "");
        project.write(
                "lib/src/main/java/lib/Words.java",
                "package lib; public class Words { public static String peas() { return \"peas\"; } }");
        project.test("one/", "WordsTest", "@ScreenTest void says(Snapshot s) { s.verifyOutput(lib.Words.peas()); }");
        addGreeting("two/");

        project.passes("-T2", "whirled:update-all")
                .has("Approved one/src/test/screens/app/WordsTest/says.frame", "Approved two/" + GOLDEN);
        project.passes("-T2", "test");
        project.passes("whirled:run", "-Dtest=WordsTest").has("1 passed");
        project.passes("whirled:run", "-pl", "two").has("1 passed");
    }

    @Test
    @EnabledIfSystemProperty(named = Rigs.SLOW, matches = "true")
    void testsFromADependency() throws Exception {
        project.edit(
                "pom.xml",
                "<repositories>",
                "<packaging>pom</packaging><modules><module>kit</module><module>user</module></modules><repositories>");
        project.surefire("<dependenciesToScan><dependency>sample:kit</dependency></dependenciesToScan>");
        addModule("kit", "");
        addModule(
                "user",
                "<dependency><groupId>sample</groupId><artifactId>kit</artifactId><version>1</version><type>test-jar</type></dependency>");
        project.edit(
                "kit/pom.xml",
                "</project>",
                "<build><plugins><plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version><executions><execution><goals><goal>test-jar</goal></goals></execution></executions></plugin></plugins></build></project>");
        addGreeting("kit/");
        project.passes("whirled:save").has("Approved user/" + GOLDEN);
        project.passes("package", "whirled:prune").has("2 passed", "No obsolete files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.10.5", "6.1.3"})
    @EnabledIfSystemProperty(named = Rigs.SLOW, matches = "true")
    void otherJUnits(String version) throws Exception {
        addGreeting("");
        project.edit("pom.xml", "5.14.5", version);
        project.fails("test").has("no golden file yet");
        assertTrue(Files.exists(project.root.resolve("target/whirled/report.html")));
        project.passes("whirled:save");
        project.passes("test");
        project.fails("whirled:run", "-Dtest=Nothing").has("GreetingTest#greets");
    }

    @Test
    void theGoalsRenderWhatSurefireRenders() throws Exception {
        project.edit("pom.xml", "<properties>", "<properties><late>-Dlate=yes</late>");
        project.surefire("""
                <argLine>@{late} "-Dfrom.line=a b"</argLine>
                <systemPropertyVariables><from.pom>${project.artifactId}</from.pom></systemPropertyVariables>
                <environmentVariables><FROM_ENV>env</FROM_ENV></environmentVariables>
                <workingDirectory>${project.build.directory}</workingDirectory>
                <excludedGroups>slow</excludedGroups>
                <excludes><exclude>**/LeftOutTest.java</exclude></excludes>
                """);
        project.test("LeftOutTest", "@ScreenTest void excluded(Snapshot s) { throw new Error(); }");
        project.test("SettingsTest", """
                @ScreenTest @Tag("slow") void slow(Snapshot s) { throw new Error(); }
                @ScreenTest void shows(Snapshot s) {
                    s.verifyOutput(String.join(",", System.getProperty("late"), System.getProperty("from.line"),
                        System.getProperty("from.pom"), System.getProperty("from.user"), System.getenv("FROM_ENV"),
                        new java.io.File("").getAbsoluteFile().getName(), "" + getClass().desiredAssertionStatus()));
                }
                """);
        project.passes("whirled:save", "-Dfrom.user=user");
        new Project.Log(project.read("src/test/screens/app/SettingsTest/shows.frame"))
                .has("|yes,a b,sample,user,env,target,true ");
        project.passes("test", "-Dfrom.user=user");
    }

    @Test
    void parallelTestsInTwoForksShareOneReport() throws Exception {
        project.surefire("""
                <forkCount>2</forkCount><reuseForks>false</reuseForks>
                <properties><configurationParameters>
                  junit.jupiter.execution.parallel.enabled=true
                  junit.jupiter.execution.parallel.mode.default=concurrent
                </configurationParameters></properties>
                """);
        for (String name : List.of("ATest", "BTest", "CTest")) {
            project.test(
                    name,
                    "@WithScreen @RepeatedTest(5) void t(Snapshot s, TestInfo i) { s.verifyOutput(i.getDisplayName()); }");
        }
        project.fails("test");
        new Project.Log(project.read("target/whirled/report.html")).has("15 screens to review");
        project.fails("test", "-Dtest=BTest");
        new Project.Log(project.read("target/whirled/report.html")).has("15 screens to review");
        project.passes("whirled:save");
        assertEquals(15, project.screens().size());
        project.passes("test");
    }

    @Test
    void aNamedModuleWithItsOwnScreensFolder() throws Exception {
        project.main(
                "Card", "public class Card { static Template of() { return Template.of(text(\"Hi\").titleFont()); } }");
        project.write("src/main/java/module-info.java", "module app { requires dev.whirled; }");
        project.write("src/test/resources/junit-platform.properties", "whirled.screens=golden");
        project.test("CardTest", "@ScreenTest void shows(Snapshot s) { s.verify(Card.of()); }");
        project.fails("test").has("no golden file yet: golden/app/CardTest/shows.frame", "██╗");
        project.passes("whirled:save");
        project.passes("test");
        assertEquals(List.of(), project.screens());
    }

    @Test
    void theSameBytesUnderAnyLocaleCharsetAndTerminal() throws Exception {
        approveVariedScreen();
        String first = project.read("src/test/screens/app/VariedTest/shows.frame");
        Files.delete(project.root.resolve("src/test/screens/app/VariedTest/shows.frame"));
        project.environment.putAll(Map.of("LC_ALL", "C", "TERM", "dumb", "NO_COLOR", "1"));
        project.surefire("<argLine>-Dfile.encoding=ISO-8859-1 -Duser.language=tr -Duser.country=TR</argLine>");

        project.fails("test").has("|+-----", "To approve");
        project.passes("whirled:save");
        assertEquals(first, project.read("src/test/screens/app/VariedTest/shows.frame"));
        project.passes("test", "-Duser.language=ar");
    }

    @Test
    void theSameBytesOnAnotherJdk() throws Exception {
        String other = System.getProperty("whirled.otherJdk", "");
        assumeTrue(!other.isBlank(), "No second JDK: name its home with -Dwhirled.otherJdk=DIR");
        approveVariedScreen();
        String first = project.read("src/test/screens/app/VariedTest/shows.frame");
        Files.delete(project.root.resolve("src/test/screens/app/VariedTest/shows.frame"));
        project.environment.put("JAVA_HOME", other);
        project.passes("whirled:save");
        assertEquals(first, project.read("src/test/screens/app/VariedTest/shows.frame"));
    }

    private void approveVariedScreen() throws Exception {
        project.test("VariedTest", """
                @ScreenTest(width = 40, height = 3) void shows(Snapshot s) {
                    s.verify(Template.of(box("İı 豆 🫛 🇯🇵 👩‍🌾 é ", 1234.5, "\\033[3;8;38;2;1;2;3mx").border()));
                }
                """);
        project.passes("whirled:save");
    }
}
