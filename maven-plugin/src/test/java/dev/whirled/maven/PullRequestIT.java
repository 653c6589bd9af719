package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** What only Maven can show of the goals for pull requests: their properties, and where their output goes. */
class PullRequestIT extends MavenIT {
    private static final String SCREEN = "whirled-frame 2 4x1\n|peas|\nend\n";

    private void git(String... arguments) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false"));
        command.addAll(List.of(arguments));
        try {
            assertEquals(
                    0,
                    new ProcessBuilder(command)
                            .directory(project.root.toFile())
                            .start()
                            .waitFor());
        } catch (IOException noGit) {
            Assumptions.abort("Git is not installed");
        }
    }

    @Test
    void theGoalsWriteWithNoTestRun() throws Exception {
        project.write(GOLDEN, SCREEN).write("old/app/GreetingTest/greets.frame", SCREEN);
        git("init", "-q");
        git("add", "src", "old");
        git("commit", "-q", "--no-verify", "-m", "first");
        project.edit(GOLDEN, "peas", "pods");

        project.passes(
                        "whirled:diff",
                        "-Dwhirled.since=HEAD",
                        "-Dwhirled.format=markdown",
                        "-Dwhirled.file=target/a.md")
                .lacks("maven-compiler-plugin");
        new Project.Log(project.read("target/a.md"))
                .has("#### `" + GOLDEN + "`", "+ 1 |pods|")
                .lacks("[INFO]");
        project.passes("whirled:diff", "whirled:status", "-Dwhirled.old=old", "-Dwhirled.new=src/test/screens")
                .has("changed: app/GreetingTest/greets.frame", "There are no results");
    }
}
