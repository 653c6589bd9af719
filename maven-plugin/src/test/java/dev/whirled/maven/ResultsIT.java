package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Approving from results, with no test run. */
class ResultsIT extends MavenIT {
    private static final String SOURCE = "src/test/java/app/WordsTest.java";

    private void addWords(String module) throws IOException {
        project.test(module, "WordsTest", """
                @ScreenTest void one(Snapshot s) { s.verifyOutput(System.getProperty("word", "here")); }
                @ScreenTest void two(Snapshot s) { s.verifyOutput(System.getProperty("word", "here")); }
                """);
    }

    @Test
    void onlyWhatTheLastRunOfEachTestLeftIsApproved() throws Exception {
        addWords("");
        project.fails("test");
        project.passes("whirled:accept", "-Dwhirled.dryRun")
                .has("Would approve")
                .lacks("maven-compiler-plugin");
        project.fails("whirled:accept", "-Dwhirled.dryRun=yes").has("whirled.dryRun must be true or false");
        assertEquals(List.of(), project.screens());
        project.passes("whirled:accept");

        project.fails("test", "-Dword=other");
        project.passes("test", "-Dtest=WordsTest#one");
        String two = "src/test/screens/app/WordsTest/two.frame";
        project.edit(two, "here", "mine");
        project.fails("whirled:accept").has(two + " has changed since").lacks("one.frame");
        new Project.Log(project.read(two)).has("|mine");

        // A run that never ends still withdraws what its tests left before, and a test that is gone leaves nothing.
        project.fails("test", "-Dword=third");
        project.edit(SOURCE, "one(Snapshot s) {", "one(Snapshot s) { Runtime.getRuntime().halt(0);");
        project.fails("test", "-Dtest=WordsTest#one");
        project.edit(
                SOURCE,
                "two(Snapshot s) { s.verifyOutput(System.getProperty(\"word\", \"here\"));",
                "three(Snapshot s) {");
        project.passes("test", "-Dtest=WordsTest#three", "whirled:accept").lacks("Approved");
    }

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
                .lacks("two.frame");

        new Project.Log(home.read("a/src/test/screens/app/WordsTest/one.frame")).has("|CI ");
        new Project.Log(home.read("b/src/test/screens/app/WordsTest/one.frame")).has("|CI ");
    }

    @Test
    void aRenameIsNamedAndItsBaselineKeptUntilItIsApproved() throws Exception {
        addGreeting("");
        project.passes("whirled:save");
        project.edit(GREETING, "greets", "welcomes");

        project.fails("whirled:prune").has("Looks renamed: " + GOLDEN, "Nothing is pruned while new screens wait");
        project.fails("whirled:accept", "whirled:run", "-Dwhirled.strict")
                .has("Obsolete: " + GOLDEN, "whirled.strict forbids");
        project.fails("whirled:prune", "-Dwhirled.screens=").has("whirled.screens is empty");
        project.passes("whirled:prune").has("Deleted " + GOLDEN);

        assertEquals(List.of("GreetingTest/welcomes.frame"), project.screens());
        new Project.Log(project.read("target/whirled/replaced/app/GreetingTest/greets.frame")).has("Hello, peas");
    }

    @ScreenTest(width = 80, height = 30)
    void theReviewShowsWhatATestRunLeft(Snapshot snapshot) throws Exception {
        addGreeting("");
        String surefire = "<artifactId>maven-surefire-plugin</artifactId>";
        project.edit("pom.xml", surefire, surefire + """
                <executions><execution><id>later</id><phase>verify</phase><goals><goal>test</goal></goals><configuration>
                  <systemPropertyVariables><whirled.output>target/later</whirled.output></systemPropertyVariables>
                </configuration></execution></executions>""");
        project.fails("test");

        VirtualTerminal terminal = inTerminal(snapshot, "", "whirled:view", "--color=never");
        awaitEnd(terminal, 0).has("2:9-12 green");
        awaitEnd(inTerminal(snapshot, "", "whirled:review").await("1 of 1").type("a"), 0)
                .has("Approved " + GOLDEN);
    }
}
