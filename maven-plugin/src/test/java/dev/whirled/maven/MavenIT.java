package dev.whirled.maven;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project of its own. */
abstract class MavenIT {
    static final String GREETING = "src/test/java/app/GreetingTest.java";
    static final String GOLDEN = "src/test/screens/app/GreetingTest/greets.frame";

    Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "These tests start Maven's shell script");
        project = new Project(folder);
    }

    void addGreeting(String module) throws IOException {
        project.test(module, "GreetingTest", """
                @ScreenTest(width = 16, height = 3)
                void greets(Snapshot snapshot) {
                    snapshot.verify(Template.of(box("Hello, ", text("peas").color(GREEN)).name("card").border()));
                }
                """);
    }
}
