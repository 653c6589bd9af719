package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Approving in JVMs and on disks that differ from this one's. */
class JvmIT extends MavenIT {
    private static final String VARIED = "src/test/screens/app/VariedTest/shows.frame";

    @Test
    void theSameBytesUnderAnyLocaleCharsetAndTerminal() throws Exception {
        String first = variedScreen();
        project.environment.putAll(Map.of("LC_ALL", "C", "TERM", "dumb", "NO_COLOR", "1"));
        project.run(build.forked("-Dfile.encoding=ISO-8859-1", "-Duser.language=tr", "-Duser.country=TR", "test"), 1)
                .has("|+-----", "To approve");
        project.run(build.forked("-Dfile.encoding=ISO-8859-1", "-Duser.language=tr", "-Duser.country=TR", "save"), 0);
        assertEquals(first, project.read(VARIED));
        project.run(build.forked("-Duser.language=ar", "test"), 0);
    }

    @Test
    void theSameBytesOnAnotherJdk() throws Exception {
        String other = System.getProperty("whirled.otherJdk", "");
        assumeTrue(!other.isBlank(), "No second JDK: name its home with -Dwhirled.otherJdk=DIR");
        String first = variedScreen();
        project.environment.put("JAVA_HOME", other);
        project.run(build.forked("save"), 0);
        assertEquals(first, project.read(VARIED));
    }

    @Test
    void aKilledUpdateLeavesEachFileOldOrNew() throws Exception {
        project.test("ManyTest", """
                @ScreenTest(width = 80, height = 24) void t(Snapshot s) {
                    for (int i = 1000; i < 1500; i++) s.verifyOutput("n" + i, "old");
                }
                """);
        build.passes("save");
        Path first = project.root.resolve("src/test/screens/app/ManyTest/t.n1000.frame");
        String old = Files.readString(first);
        project.edit("src/test/java/app/ManyTest.java", "\"old\"", "\"new\"");

        Process goal = project.start(build.forked("save"));
        while (goal.isAlive() && Files.readString(first).equals(old)) {
            Thread.sleep(1);
        }
        goal.destroyForcibly().waitFor();

        assertEquals(old.replace("old", "new"), Files.readString(first));
        assertEquals(500, project.screens().size());
        for (String file : project.screens()) {
            assertTrue(
                    Set.of(old, old.replace("old", "new")).contains(project.read("src/test/screens/app/" + file)),
                    file);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'head -c 9999 /dev/zero >$0/filler', No space left on device",
        "'mount -o remount,ro $0', Read-only file system"
    })
    void aFullOrReadOnlyDiskIsAClearErrorAndLosesNothing(String trouble, String cause) throws Exception {
        Assumptions.assumeTrue(
                new ProcessBuilder("sh", "-c", "unshare -rm mount -t tmpfs small /tmp")
                                .start()
                                .waitFor()
                        == 0,
                "Cannot mount a small file system in a namespace here");
        addGreeting("");
        project.write(GOLDEN, "");
        String script = "mount -t tmpfs -o size=8k small $0 && echo old >$0/greets.frame && { " + trouble
                + "; \"$@\"; code=$?; }; " + "echo left: $(ls -A $0) holding $(cat $0/greets.frame); exit $code";
        project.wrapper = List.of("unshare", "-rm", "sh", "-c", script, "src/test/screens/app/GreetingTest");

        project.run(build.forked("save"), 1)
                .has("Cannot write", cause, "greets.frame holding old")
                .lacks(".tmp greets", ".tmp filler");
    }

    @Test
    @Slow
    void largeScreensInASmallHeap() throws Exception {
        project.surefire("<argLine>-Xmx256m</argLine>");
        project.environment.merge("MAVEN_OPTS", " -Xmx256m", String::concat);
        project.test("LargeTest", """
                static String word = "豆🫛";
                record Count(int frames) implements Visualization {
                    public void drive(Producer p) { for (int i = 0; i != frames; i++) p.send(Frame.of("n").with("i", i)); }
                    public Template template(Frame f) { return Template.of(word, f.getInt("i")); }
                }
                @ScreenTest void largest(Snapshot s) { s.verifyOutput((word.repeat(20) + "\\n").repeat(25_000)); }
                @ScreenTest void longest(Snapshot s) { s.verify(new Count(2083)); }
                """);
        project.passes("whirled:save");
        project.edit("src/test/java/app/LargeTest.java", "豆🫛", "莢🌱");
        project.test("PastTest", """
                @ScreenTest(width = 100_000, height = 100_000) void wide(Snapshot s) {}
                @ScreenTest void tall(Snapshot s) { s.verifyOutput("x\\n".repeat(5_000_000)); }
                @ScreenTest void endless(Snapshot s) { s.verify(new LargeTest.Count(-1)); }
                @ScreenTest void deep(Snapshot s) {
                    Element e = text("x");
                    for (int i = 0; i < 100_000; i++) e = box(e);
                    s.verify(Template.of(e));
                }
                @ScreenTest void many(Snapshot s) {
                    Element e = text("x");
                    for (int i = 0; i < 40; i++) e = box(e, e);
                    s.verify(Template.of(e));
                }
                """);
        for (String goal : List.of("test", "whirled:run")) {
            project.fails(goal)
                    .has("|莢🌱莢🌱", "in rows 1-25000", "First difference: frame 1")
                    .has(
                            "cannot be 100000x100000",
                            "limit of 2083 frames",
                            "nested more than 500 deep",
                            "more than 1000000 elements")
                    .lacks("OutOfMemoryError", "StackOverflowError", "Corrupted");
        }
    }

    private String variedScreen() throws Exception {
        project.test("VariedTest", """
                @ScreenTest(width = 40, height = 3) void shows(Snapshot s) {
                    s.verify(Template.of(box("İı 豆 🫛 🇯🇵 👩‍🌾 é ", 1234.5, "\\033[3;8;38;2;1;2;3mx").border()));
                }
                """);
        build.passes("save");
        String saved = project.read(VARIED);
        Files.delete(project.root.resolve(VARIED));
        return saved;
    }
}
