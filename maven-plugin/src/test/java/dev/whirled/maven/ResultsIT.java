package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Approving from results, with no test run. */
class ResultsIT extends MavenIT {

    @Test
    void aZipFromAnotherCheckoutIsApprovedInEachModule(@TempDir Path elsewhere) throws Exception {
        project.edit(
                "pom.xml",
                "<repositories>",
                "<packaging>pom</packaging><modules><module>a</module><module>b</module></modules><repositories>");
        for (String name : List.of("a", "b")) {
            project.write(name + "/pom.xml", """
                    <project><modelVersion>4.0.0</modelVersion><artifactId>%s</artifactId>
                    <parent><groupId>sample</groupId><artifactId>sample</artifactId><version>1</version></parent></project>
                    """.formatted(name));
            addWords(name + "/");
        }
        project.fails("test", "-fae", "-Dword=CI").has("mvn whirled:accept -pl \"b\" \"-Dtest=WordsTest#one\"");
        Path zip = elsewhere.resolve("results.zip");
        String root = project.root.toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-cMf",
                        zip.toString(),
                        "-C",
                        root,
                        "a/target/whirled",
                        "-C",
                        root,
                        "b/target/whirled");
        new Project.Log(project.read("a/target/whirled/results.txt")).lacks(root);
        Project home = new Project(elsewhere);
        for (String file : List.of(
                "pom.xml",
                "a/pom.xml",
                "b/pom.xml",
                "a/src/test/java/app/WordsTest.java",
                "b/src/test/java/app/WordsTest.java")) {
            home.write(file, project.read(file));
        }

        home.passes("whirled:accept", "-Dwhirled.results=../results.zip", "-Dtest=*#one")
                .lacks("two.frame", "maven-compiler-plugin");

        new Project.Log(home.read("a/src/test/screens/app/WordsTest/one.frame")).has("|CI ");
        new Project.Log(home.read("b/src/test/screens/app/WordsTest/one.frame")).has("|CI ");
    }

    @ScreenTest(width = 80, height = 30)
    void theReviewShowsWhatATestRunLeft(Snapshot snapshot) throws Exception {
        addGreeting("");
        String surefire = "<artifactId>maven-surefire-plugin</artifactId>";
        project.edit("pom.xml", surefire, surefire + """
                <executions><execution><id>later</id><phase>verify</phase><goals><goal>test</goal></goals><configuration>
                  <systemPropertyVariables><whirled.output>target/later</whirled.output></systemPropertyVariables>
                </configuration></execution></executions>""");
        build.fails("test");
        awaitEnd(inTerminal(snapshot, "", "whirled:review").await("1 of 1").type("a"), 0)
                .has("Approved " + GOLDEN);
    }

    @Test
    void theResultsLieInTheBuildFolderAndGoWithIt() throws Exception {
        addGreeting("");
        project.edit("pom.xml", "<build>", "<build><directory>out</directory>");
        project.passes("test", "-Dmaven.test.failure.ignore", "whirled:status", "clean", "whirled:accept")
                .has(
                        "Report:     out/whirled/report.html",
                        "0 changed, 1 new",
                        "no results of screen tests in out/whirled")
                .lacks("whirled.output");
        assertEquals(List.of(), project.screens());
        assertFalse(Files.exists(project.root.resolve("target")));
    }
}
