package dev.whirled.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times {@code whirled:view} against {@code test} for one test, on a project with the README's pom. */
final class ViewGoal {
    private ViewGoal() {}

    static void measure(int rounds) throws IOException, InterruptedException {
        try (Scratch project = Scratch.create()) {
            String lines = Files.readString(Path.of("../README.md"))
                    .split("```xml\n", 2)[1]
                    .split("```", 2)[0];
            project.write(
                    "pom.xml",
                    "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>"
                            + lines + "</project>");
            project.write("src/test/java/One.java", """
                    class One {
                        @dev.whirled.junit.ScreenTest
                        void shows(dev.whirled.junit.Snapshot snapshot) {
                            snapshot.verify(dev.whirled.template.Template.of("Hello, peas").border());
                        }
                    }
                    """);
            maven(project, "whirled:save", "Approved").milliseconds();
            Command test = maven(project, "test", "Tests run: 1,");
            Command view = maven(project, "whirled:view", "Hello, peas");
            test.milliseconds();
            Samples testing = new Samples();
            Samples viewing = new Samples();
            for (int round = 0; round < rounds; round++) {
                testing.add(test.milliseconds());
                viewing.add(view.milliseconds());
            }
            System.out.println("mvn whirled:view " + viewing + " ms, mvn test " + testing + " ms: "
                    + Samples.format(viewing.over(testing)) + "x\n");
        }
    }

    private static Command maven(Scratch project, String goal, String proof) {
        return new Command(project.folder(), List.of("mvn", "-B", goal, "-Dtest=One"), proof);
    }
}
