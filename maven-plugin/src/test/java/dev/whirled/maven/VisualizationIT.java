package dev.whirled.maven;

import org.junit.jupiter.api.Test;

/** The goals for visualizations, with no terminal. */
class VisualizationIT extends MavenIT {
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
        project.passes("whirled:play").has("no terminal", "count 3");
        project.passes("whirled:run", "-Dwhirled.app=app.Count").has("count 3");
        project.passes("whirled:frames", "-Dwhirled.first=2").has("2\ttick").lacks("3\ttick");
        project.passes("whirled:still", "-Dwhirled.frame=tick").has("count 1");
        project.passes("whirled:still", "-Dwhirled.frame=tick", "-Dwhirled.args={\"i\": 7}", "-Dwhirled.template")
                .has("content \"7\"");
        project.passes("whirled:record", "-Dwhirled.file=count.cast", "-Dwhirled.size=20x2");
        new Project.Log(project.read("count.cast")).has("\"version\"", "count 1");
        project.fails("whirled:play", "-Dwhirled.app=app.Missing").has("app.Missing", "ended with exit code");
    }

    @Test
    void fontsAndThemes() throws Exception {
        project.passes("whirled:fonts", "-Dwhirled.font=ansi shadow", "-Dwhirled.text=Hi", "whirled:themes")
                .has("██╗", "Theme.DARK");
    }
}
