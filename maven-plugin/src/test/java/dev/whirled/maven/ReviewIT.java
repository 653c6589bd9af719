package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenAssert;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import dev.whirled.junit.WithScreen;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.List;

/** The review and the view, in a terminal. */
@WithScreen(width = 80, height = 30)
class ReviewIT extends MavenIT {
    private VirtualTerminal review(Snapshot snapshot) throws Exception {
        build.passes("view");
        return inTerminal(snapshot, "", build.commandLine("review"));
    }

    private void addNewScreens() throws Exception {
        project.test("NewTest", """
                @ScreenTest(width = 4, height = 1) void t(Snapshot s) {
                    for (String name : "a b c d".split(" ")) s.verifyOutput(name, name);
                }
                """);
    }

    @ScreenTest
    void showsOldBesideNewAndSavesWhatIsAccepted(Snapshot snapshot) throws Exception {
        addGreeting("");
        build.passes("save");
        project.edit(GREETING, "GREEN", "RED");
        addNewScreens();

        VirtualTerminal terminal = review(snapshot).await("1 of 5");
        snapshot.verify(terminal.screen().crop(0, 0, 64, 10).withoutCursor());
        terminal.type("a")
                .await("2 of 5")
                .press(Key.ENTER)
                .type("s")
                .await("3 of 5")
                .type("a")
                .await("4 of 5")
                .type("q");

        awaitEnd(terminal, 0).has("Approved " + GOLDEN, "3 screens left unapproved");
        new Project.Log(project.read(GOLDEN)).has("red");
        assertEquals(List.of("GreetingTest/greets.frame", "NewTest/t.b.frame"), project.screens());

        terminal = review(snapshot).await("1 of 3");
        awaitEnd(terminal.type("s").await("2 of 3").type("A"), 0);
        assertEquals(
                List.of("GreetingTest/greets.frame", "NewTest/t.b.frame", "NewTest/t.c.frame", "NewTest/t.d.frame"),
                project.screens());
    }

    @ScreenTest
    void showsAGroupOnce(Snapshot snapshot) throws Exception {
        String source = "src/test/java/app/PagesTest.java";
        project.test("PagesTest", """
                void page(Snapshot s, String text) { s.verifyOutput("\\033[32mAcme\\033[m " + text); }
                @ScreenTest(width = 16, height = 1) void home(Snapshot s) { page(s, "home"); }
                @ScreenTest(width = 16, height = 1) void help(Snapshot s) { page(s, "help"); }
                @ScreenTest(width = 16, height = 1) void total(Snapshot s) { page(s, "total 12"); }
                @ScreenTest void small(Snapshot s) { s.inline("").verifyOutput("\\033[32mAcme"); }
                """);
        build.passes("save");
        project.edit(source, "[32m", "[31m").edit(source, "total 12", "total 0");

        VirtualTerminal terminal = review(snapshot)
                .await("green became red, \"12\" became \"0\"")
                .type("s")
                .await("accept these 3");
        snapshot.verify(terminal.screen().crop(0, 0, 72, 9).withoutCursor());
        terminal.type("o").await("screen 1 of 3").type("g");

        awaitEnd(terminal, 0).has("1 screen left unapproved");
        new Project.Log(project.read(source)).has("1:1-4 red \"Acme\"");
    }

    @ScreenTest
    void tellsOfDifferencesThatAreOutOfView(Snapshot snapshot) throws Exception {
        project.test(
                "WideTest", "@ScreenTest(height = 40) void t(Snapshot s) { s.verifyOutput(\"was\\033[40;70Hwas\"); }");
        build.passes("save");
        project.edit("src/test/java/app/WideTest.java", "\"was", "\"top")
                .edit("src/test/java/app/WideTest.java", "Hwas", "Hend");
        VirtualTerminal terminal = review(snapshot).await("1 row differs out of view");
        ScreenAssert.assertScreen(terminal.screen()).contains("top").doesNotContain("end");
        awaitEnd(terminal.type("d").await("end").type("q"), 0);
    }

    @ScreenTest
    @Slow
    void neitherEarlyKeysNorADumbTerminalAccept(Snapshot snapshot) throws Exception {
        addNewScreens();
        project.wrapper = List.of("sh", "-c", "read start; exec \"$@\"", "sh");
        awaitEnd(review(snapshot).paste("\ngit add -A\nA").await("1 of 4").type("q"), 0);
        project.wrapper = List.of();
        project.environment.put("TERM", "dumb");
        awaitEnd(inTerminal(snapshot, "", "whirled:update-all"), 1).has("cannot show a review");
        assertEquals(List.of(), project.screens());
    }

    @ScreenTest
    @Slow
    void endOfInputNeverAccepts(Snapshot snapshot) throws Exception {
        addNewScreens();
        awaitEnd(review(snapshot).await("1 of 4").press(Key.ctrl('d')), 0);
        awaitEnd(review(snapshot).await("1 of 4").press(Key.ctrl('c')), 130);
        awaitEnd(
                inTerminal(snapshot, "</dev/null", "whirled:update-all")
                        .await("1 of 4")
                        .type("q"),
                0);
        assertEquals(List.of(), project.screens());

        awaitEnd(inTerminal(snapshot, "", "whirled:update-all", "-B"), 0);
        assertEquals(4, project.screens().size());
    }

    @ScreenTest
    @Slow
    void viewSpellsStylesOutWhereMavenHasNoColour(Snapshot snapshot) throws Exception {
        addGreeting("");
        awaitEnd(inTerminal(snapshot, "", "whirled:view", "--color=never"), 0).has("2:9-12 green");
    }

    @ScreenTest
    void viewShowsColourAndPlaysAnimations(Snapshot snapshot) throws Exception {
        addGreeting("");
        project.test("TickTest", """
                @ScreenTest(width = 30, height = 5) void ticks(Snapshot s) {
                    s.verify(new Visualization() {
                        public void drive(Producer p) {
                            for (String name : "tick tock".split(" ")) p.send(Frame.of(name).duration(java.time.Duration.ofHours(1)));
                        }
                        public Template template(Frame f) { return Template.of("at " + f.name() + ", console " + (System.console() != null && Runtime.version().feature() < 22)); }
                    });
                }
                """);
        VirtualTerminal terminal =
                inTerminal(snapshot, "", "whirled:view", "-Dwhirled.play").await("at tick, console false");
        awaitEnd(terminal.press(Key.RIGHT).await("at tock").type("q"), 0).has("GreetingTest#greets: new");
        ScreenAssert.assertScreen(terminal.screen()).hasStyle("peas", Style.NONE.color(Color.GREEN));
        assertEquals(List.of(), project.screens());
    }
}
