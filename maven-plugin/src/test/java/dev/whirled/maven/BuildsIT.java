package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds as they really are. */
@Slow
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

    @Test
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
                <argLine>@{late} -XX:TieredStopAtLevel=1 "-Dfrom.line=a b"</argLine>
                <systemPropertyVariables><from.pom>${project.artifactId}</from.pom></systemPropertyVariables>
                <environmentVariables><FROM_ENV>env</FROM_ENV></environmentVariables>
                <workingDirectory>${project.build.directory}</workingDirectory>
                <runOrder>failedfirst</runOrder>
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
        project.passes("whirled:save", "test", "-Dfrom.user=user");
        // That of mvn test, and none of the goal's.
        assertEquals(1, project.root.toFile().list((folder, name) -> name.startsWith(".surefire-")).length);
        new Project.Log(project.read("src/test/screens/app/SettingsTest/shows.frame"))
                .has("|yes,a b,sample,user,env,target,true ");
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
        project.passes("whirled:save");
        assertEquals(15, project.screens().size());
        build.passes("test");
    }
}
