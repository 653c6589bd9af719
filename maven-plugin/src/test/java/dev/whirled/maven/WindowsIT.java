package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Maven, Surefire and the goals on a Windows JVM, with a golden file from here. */
@EnabledIfSystemProperty(named = Rigs.WINDOWS_JAVA, matches = ".+")
class WindowsIT extends MavenIT {
    @ScreenTest(width = 100, height = 24)
    void failsThenViewsAndReviewsInTheConsole(Snapshot snapshot) throws Exception {
        addGreeting("");
        project.maven = System.getProperty("it.otherMaven");
        project.passes("whirled:save");
        String golden = project.read(GOLDEN);
        Rigs.moveToWindows(project);

        project.edit(GOLDEN, "green", "red");
        project.fails("test")
                .has(GOLDEN, "expected red, was green", "mvn whirled:review \"-Dtest=GreetingTest#greets\"")
                .lacks("screens\\app");
        awaitEnd(inTerminal(snapshot, "", "whirled:view"), 0).has("┃Hello, peas┃");

        VirtualTerminal review = inTerminal(snapshot, "", "whirled:review");
        review.await("┃Hello, peas┃").await("accept all").type("a");
        awaitEnd(review, 0).has("Approved " + GOLDEN);
        assertEquals(golden, project.read(GOLDEN));
    }
}
