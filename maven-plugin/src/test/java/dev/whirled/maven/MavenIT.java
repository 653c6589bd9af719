package dev.whirled.maven;

import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project of its own. */
abstract class MavenIT {
    static final String GREETING = "src/test/java/app/GreetingTest.java";
    static final String GOLDEN = "src/test/screens/app/GreetingTest/greets.frame";

    Project project;
    Build build;

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "These tests start Maven's shell script");
        project = new Project(folder);
        build = new Build(project);
    }

    /** Starts Maven on a pseudo-terminal, between two readings of the terminal's modes. */
    VirtualTerminal inTerminal(Snapshot snapshot, String redirection, String... arguments) {
        List<String> command = project.command(arguments);
        command.add("--quiet");
        return inTerminal(snapshot, redirection, command);
    }

    /** The same for any command. */
    VirtualTerminal inTerminal(Snapshot snapshot, String redirection, List<String> command) {
        VirtualTerminal terminal =
                snapshot.terminal().timeout(Duration.ofMinutes(2)).directory(project.root);
        project.environment.forEach(terminal::environment);
        String script = "trap : INT; before=$(stty -g); \"$@\" " + redirection + "; code=$?; "
                + "[ $before = $(stty -g) ] && modes=restored || modes=changed; echo \"exit $code, modes $modes.\"";
        List<String> words = new ArrayList<>(List.of("-c", script, "sh"));
        words.addAll(command);
        return terminal.launch("sh", words.toArray(String[]::new));
    }

    /** Waits for the end, and returns what is left on the screen. */
    static Project.Log awaitEnd(VirtualTerminal terminal, int exitCode) {
        terminal.await(", modes ").awaitExit();
        Assertions.assertTrue(terminal.screen().cursor().orElseThrow().visible());
        return new Project.Log(terminal.screen().toString()).has("exit " + exitCode + ", modes restored.");
    }

    void addGreeting(String module) throws IOException {
        project.test(module, "GreetingTest", """
                @ScreenTest(width = 16, height = 3)
                void greets(Snapshot snapshot) {
                    snapshot.verify(Template.of(box("Hello, ", text("peas").color(GREEN)).name("card").border()));
                }
                """);
    }

    void addWords(String module) throws IOException {
        project.test(module, "WordsTest", """
                @ScreenTest void one(Snapshot s) { s.verifyOutput(System.getProperty("word", "here")); }
                @ScreenTest void two(Snapshot s) { s.verifyOutput(System.getProperty("word", "here")); }
                """);
    }
}
