package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the goals do to golden files, and what they leave alone. */
class StoreIT extends MavenIT {
    @Test
    void pruneDeletesOnlyWhatIsProvedUnused() throws Exception {
        project.test("MixedTest", """
                @ScreenTest void live(Snapshot s) { s.verifyOutput("kept", ""); }
                @ScreenTest @Disabled void disabled(Snapshot s) {}
                @ScreenTest void aborted(Snapshot s) { Assumptions.assumeTrue(false); }
                @ScreenTest void returnsEarly(Snapshot s) {}
                @ScreenTest private void hidden(Snapshot s) {}
                @WithScreen @RepeatedTest(2) void some(Snapshot s, RepetitionInfo i) { if (i.getCurrentRepetition() == 1) s.verifyOutput(""); }
                @ScreenTest @Tag("slow") void tagged(Snapshot s) {}
                @ScreenTest @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS) void elsewhere(Snapshot s) {}
                @WithScreen @RepeatedTest(1) void repeated(Snapshot s) { s.verifyOutput(""); }
                @Nested @Disabled class Off { @ScreenTest void inner(Snapshot s) {} }
                """);
        project.test("PackagedIT", "@ScreenTest void packaged(Snapshot s) { throw new Error(); }");
        project.write("src/other-profile/java/app/ProfileTest.java", "");
        project.surefire("<excludedGroups>slow</excludedGroups>").passes("whirled:save");
        List<String> kept = new ArrayList<>(project.screens());
        List<String> others = List.of(
                "MixedTest/disabled.frame",
                "MixedTest/aborted.frame",
                "MixedTest/returnsEarly.later.frame",
                "MixedTest/tagged.frame",
                "MixedTest/hidden.frame",
                "MixedTest/some-2.later.frame",
                "MixedTest/repeated-2.frame",
                "MixedTest/elsewhere.frame",
                "MixedTest/live.windows.frame",
                "MixedTest/Off/inner.frame",
                "MixedTest/notes.txt",
                "PackagedIT/packaged.frame",
                "ProfileTest/any.frame");
        List<String> obsolete = List.of(
                "GoneTest/a.frame", "MixedTest/Gone/a.frame", "MixedTest/gone.frame", "MixedTest/live.renamed.frame");
        for (String file : Stream.concat(others.stream(), obsolete.stream()).toList()) {
            project.write("src/test/screens/app/" + file, "");
        }
        kept.addAll(others);
        List<String> all = project.screens();

        Project.Log log = project.passes("whirled:run");
        assertEquals(
                obsolete,
                log.text()
                        .lines()
                        .filter(line -> line.startsWith("Obsolete: "))
                        .map(line -> line.split("/app/", 2)[1])
                        .toList());
        project.passes("whirled:prune", "-Dwhirled.dryRun").has("Would delete src/test/screens/app/GoneTest/a.frame");
        project.fails("whirled:prune", "-Dmaven.test.skip=true").has("may be out of date");
        project.passes("whirled:prune", "-Dtest=MixedTest#disabled").has("No obsolete files");
        assertEquals(all, project.screens());

        project.edit(
                "src/test/java/app/MixedTest.java",
                "s.verifyOutput(\"kept\", \"\");",
                "s.verifyOutput(\"kept\", \"\"); throw new Error();");
        project.fails("whirled:prune");
        kept.add("MixedTest/live.renamed.frame");
        assertEquals(kept.stream().sorted().toList(), project.screens());
    }

    @Test
    void filesAsTeamsKeepThem() throws Exception {
        addGreeting("");
        project.passes("whirled:save");
        String good = project.read(GOLDEN);
        Files.writeString(project.root.resolve(GOLDEN), good.strip().replace("\n", "\r\n"), UTF_16);
        project.passes("test");

        project.write(GOLDEN, good.replace("\n\n", "\n=======\n"));
        project.fails("test").has(GOLDEN + ":5: this is a merge-conflict marker");
        project.passes("whirled:update-all").has("(damaged)");
        assertEquals(good, project.read(GOLDEN));

        project.write(GOLDEN, "whirled-frame 4 16x3\n");
        project.fails("whirled:update-all").has(GOLDEN + ":1: the file has the newer format version 4");
        assertEquals("whirled-frame 4 16x3\n", project.read(GOLDEN));
    }

    @Test
    void aKilledUpdateLeavesEachFileOldOrNew() throws Exception {
        project.test("ManyTest", """
                @ScreenTest(width = 200, height = 100) void t(Snapshot s) {
                    for (int i = 1000; i < 1500; i++) s.verifyOutput("n" + i, "old");
                }
                """);
        project.passes("whirled:save");
        Path first = project.root.resolve("src/test/screens/app/ManyTest/t.n1000.frame");
        String old = Files.readString(first);
        project.edit("src/test/java/app/ManyTest.java", "\"old\"", "\"new\"");

        Process maven = project.start("whirled:update-all");
        while (maven.isAlive() && Files.readString(first).equals(old)) {
            Thread.sleep(1);
        }
        maven.destroyForcibly().waitFor();

        assertEquals(old.replace("old", "new"), Files.readString(first));
        assertEquals(500, project.screens().size());
        for (String file : project.screens()) {
            assertTrue(
                    Set.of(old, old.replace("old", "new")).contains(project.read("src/test/screens/app/" + file)),
                    file);
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsAClearError() throws Exception {
        addGreeting("");
        project.write("src/test/screens/app", "a file in the way");
        project.fails("whirled:save")
                .has("Cannot write", "greets.frame", "The file is as it was")
                .lacks("Approved");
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

        project.fails("whirled:save")
                .has("Cannot write", cause, "greets.frame holding old")
                .lacks(".tmp greets", ".tmp filler");
    }

    @Test
    @EnabledIfSystemProperty(named = Rigs.SLOW, matches = "true")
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
}
