package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The goals for visualizations, with no terminal. */
class VisualizationIT extends MavenIT {
    private static final String JSON = "{\"text\": \"a \\\"b\\\" * C:\\\\ 100% @#\"}";
    private static final String NOTE = "say \"so\" C:\\*";
    private static final String ECHO = "a \"b\" * C:\\ 100% @#|" + NOTE;

    @Test
    void eachGoalFindsTheOnlyVisualization() throws Exception {
        project.main("Count", """
                public class Count implements Visualization {
                    public void drive(Producer producer) {
                        for (int i = 1; i <= 3; i++) producer.send(Frame.of("tick").with("i", i).duration(java.time.Duration.ofHours(1)));
                    }
                    public Template template(Frame frame) { return Template.of("count ", frame.getInt("i")); }
                }
                """);
        project.passes(
                        "whirled:play",
                        "whirled:frames",
                        "-Dwhirled.first=2",
                        "whirled:still",
                        "-Dwhirled.frame=tick",
                        "whirled:record",
                        "-Dwhirled.file=count.cast",
                        "-Dwhirled.size=20x2")
                .has("no terminal", "count 3", "2\ttick", "count 1")
                .lacks("3\ttick");
        new Project.Log(project.read("count.cast")).has("\"version\"", "count 1");
        project.passes(
                        "whirled:run",
                        "-Dwhirled.app=app.Count",
                        "whirled:still",
                        "-Dwhirled.frame=tick",
                        "-Dwhirled.args={\"i\": 7}",
                        "-Dwhirled.template")
                .has("count 3", "content \"7\"");
        project.passes(
                        "whirled:record",
                        "-Dwhirled.file=count.gif",
                        "-Dwhirled.keepOnFailure",
                        "-Dwhirled.cellWidth=4",
                        "whirled:still",
                        "-Dwhirled.frameNumber=2",
                        "-Dwhirled.picture=count.png",
                        "whirled:play",
                        "-Dwhirled.app=Count",
                        "-Dwhirled.reload",
                        "-Dwhirled.paused",
                        "-Dwhirled.loop",
                        "-Dwhirled.position")
                .has("Recorded 3 frames", "Wrote count.png", "count 3");
        for (String picture : List.of("count.gif", "count.png")) {
            assertEquals(
                    80 * 4, ImageIO.read(project.root.resolve(picture).toFile()).getWidth());
        }
        project.fails("whirled:play", "-Dwhirled.app=app.Missing").has("app.Missing", "ended with exit code");
    }

    @Test
    @Slow
    void theProjectKeepsItsOwnPicocliAndJLineHoweverOld() throws Exception {
        project.edit("pom.xml", "<dependencies>", """
                <dependencies>
                <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>3.9.6</version></dependency>
                <dependency><groupId>org.jline</groupId><artifactId>jline-terminal</artifactId><version>3.21.0</version></dependency>
                """);
        project.main("Versions", """
                public class Versions implements Visualization {
                    public void drive(Producer producer) { producer.send(Frame.of("only")); }
                    public Template template(Frame frame) {
                        return Template.of(jar(picocli.CommandLine.class), " ", jar(org.jline.terminal.Terminal.class));
                    }
                    String jar(Class<?> type) {
                        return type.getProtectionDomain().getCodeSource().getLocation().getPath().replaceAll(".*/", "");
                    }
                }
                """);
        String theirs = "picocli-3.9.6.jar jline-terminal-3.21.0.jar";
        project.passes("whirled:play").has(theirs);
        project.passes("whirled:play", "-Dwhirled.app=src/main/java/app/Versions.java")
                .has(theirs);
    }

    @Test
    void argumentsArriveAsTheyWereGiven() throws Exception {
        addEcho();
        project.passes(
                        "whirled:still",
                        "-Dwhirled.frame=say",
                        "-Dwhirled.args=" + JSON,
                        "-Dnote=" + NOTE,
                        "-Dwhirled.appArgs=a b,--c")
                .has(ECHO + "[a b, --c]");
    }

    @Test
    @EnabledIfSystemProperty(named = Rigs.WINDOWS_JAVA, matches = ".+")
    void argumentsArriveOnWindowsToo() throws Exception {
        addEcho();
        // Maven's own command line stays out of it, since quoting that is the shell's job.
        project.edit("pom.xml", "<properties>", "<properties><whirled.args>" + JSON + "</whirled.args>");
        project.write(".mvn/maven.config", "-Dnote=" + NOTE + "\n");
        project.maven = System.getProperty("it.otherMaven");
        project.passes("whirled:still", "-Dwhirled.frame=say").has(ECHO);
        Rigs.moveToWindows(project);
        project.passes("whirled:still", "-Dwhirled.frame=say").has(ECHO);
    }

    private void addEcho() throws IOException {
        project.main("Echo", """
                public class Echo implements Visualization {
                    final String[] words;
                    public Echo(String... words) { this.words = words; }
                    public void drive(Producer producer) {}
                    public Template template(Frame frame) {
                        return Template.of(frame.get("text", String.class), "|", System.getProperty("note"), java.util.Arrays.toString(words));
                    }
                }
                """);
    }

    @Test
    void fontsAndThemesHaveMavensChoiceOfColour() throws Exception {
        project.environment.put("FORCE_COLOR", "3");
        project.passes("whirled:fonts", "-Dwhirled.font=ansi shadow", "-Dwhirled.text=Hi", "whirled:themes")
                .has("██╗", "\u001b[97");
        project.passes("whirled:themes", "--color=never").has("Theme.DARK").lacks("\u001b[97");
    }
}
