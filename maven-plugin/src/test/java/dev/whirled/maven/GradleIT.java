package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's recipe, on real Gradle. */
@EnabledIfSystemProperty(named = Rigs.GRADLE, matches = ".+")
class GradleIT extends MavenIT {
    private static final String DARK_TEST = """
            tasks.register('darkTest', Test) {
                useJUnitPlatform()
                testClassesDirs = sourceSets.test.output.classesDirs
                classpath = sourceSets.test.runtimeClasspath
                systemProperty 'theme', 'dark'
            }
            """;

    @BeforeEach
    void followTheManual() throws Exception {
        addGreeting("");
        project.test("OtherTest", """
                @ScreenTest(width = 8, height = 1) void other(Snapshot snapshot) { snapshot.verifyOutput("beans"); }
                """);
        // Gradle is offline, so Maven fetches JUnit for it.
        project.edit("pom.xml", "<dependencies>", """
                <dependencies><dependency>
                  <groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId>
                  <version>1.14.5</version><scope>test</scope>
                </dependency>
                """);
        project.passes("resources:testResources", "compiler:testCompile");
        Files.delete(project.root.resolve("pom.xml"));
        Files.move(project.root.resolve("target"), project.root.resolveSibling("target"));

        List<String> recipe = Manual.blocks("gradle-and-ides.md", "groovy");
        project.write("settings.gradle", "")
                .write("build.gradle", recipe.get(0))
                .write("whirled.gradle", recipe.get(1));
        Rigs.moveToGradle(project);
    }

    @Test
    void failsWithTheDiffThenAcceptsReviewsAndPrunes() throws Exception {
        String greets = "-Pwhirled.test=GreetingTest#greets";
        project.fails("test").has("Hello, peas", "gradle whirledReview", greets).lacks("mvn ");
        project.passes("whirledAccept", "-Dwhirled.dryRun").has("greets.frame", "other.frame");
        assertEquals(List.of(), project.screens());
        project.passes("whirledAccept", greets);
        assertEquals(List.of("GreetingTest/greets.frame"), project.screens());

        review("").has("beans");
        assertEquals(1, project.screens().size());
        review("a\n");
        assertEquals(2, project.screens().size());

        Files.delete(project.root.resolve("src/test/java/app/OtherTest.java"));
        project.passes("test", "whirledPrune");
        assertEquals(List.of("GreetingTest/greets.frame"), project.screens());

        project.edit(GOLDEN, "green", "red").write("gradlew", "");
        project.fails("test").has("red", "green", "./gradlew whirledAccept");
        project.passes("test", "-Dwhirled.update=true");
        new Project.Log(project.read(GOLDEN)).has("green");
    }

    @Test
    void twoTasksOfASubprojectKeepEachOthersScreens() throws Exception {
        String build = project.read("build.gradle");
        project.write("settings.gradle", "include 'app'")
                .write("app/build.gradle", build.replace("apply from", "//") + DARK_TEST);
        Files.move(project.root.resolve("src"), project.root.resolveSibling("src"));
        project.test("app/", "ThemeTest", """
                @ScreenTest(width = 8, height = 1)
                void shows(Snapshot snapshot) {
                    String theme = System.getProperty("theme", "light");
                    snapshot.verifyOutput(theme, theme);
                }
                """);
        project.fails("test", "darkTest", "--continue");
        project.passes("whirledStatus").has("light", "dark", "gradle whirledReview");

        project.write("app/src/test/screens", "in the way");
        project.fails("test", "-Dwhirled.update=true").has("src/test/screens");
        Files.delete(project.root.resolve("app/src/test/screens"));

        project.passes("whirledAccept");
        project.passes("test", "darkTest", "whirledPrune").lacks("Deleted");
    }

    @Test
    void twoTasksWithDifferentScreensForOneFileSaveNeither() throws Exception {
        project.write("build.gradle", project.read("build.gradle") + DARK_TEST);
        project.test("ThemeTest", """
                @ScreenTest(width = 8, height = 1)
                void shows(Snapshot snapshot) { snapshot.verifyOutput(System.getProperty("theme", "light")); }
                """);
        List<String> undisputed = List.of("GreetingTest/greets.frame", "OtherTest/other.frame");
        project.fails("test", "darkTest", "--continue");
        project.fails("whirledAccept").has("shows.frame", "different screens");
        assertEquals(undisputed, project.screens());
        project.fails("test", "darkTest", "-Dwhirled.update=true").has("shows.frame", "different screens");
        assertEquals(undisputed, project.screens());

        // The next build has another name, and that name is no input of the task.
        project.passes("test", "-Dwhirled.update=true");
        assertEquals(3, project.screens().size());
        project.passes("test");
        project.passes("test").has(":test UP-TO-DATE");
    }

    @Test
    void theBuildCacheBringsBackNoScreenOfOtherCode() throws Exception {
        project.write("settings.gradle", "buildCache.local.directory = new File(rootDir, '../cache')")
                .write("gradle.properties", "org.gradle.caching=true");
        project.passes("test", "-Dwhirled.update=true");
        String approved = project.read(GOLDEN);
        project.passes("test");
        project.edit(GREETING, "peas", "bugs");
        project.fails("test");
        project.edit(GREETING, "bugs", "peas");
        project.passes("test", "whirledAccept").has("No screen is waiting");
        assertEquals(approved, project.read(GOLDEN));

        project.passes("clean", "test", "whirledStatus").has(":test FROM-CACHE", "2 passed");
        // These are the inputs of the first run, whose golden files no cache holds.
        AtomicFiles.deleteTree(project.root.resolve("src/test/screens"));
        project.passes("clean", "test", "-Dwhirled.update=true");
        assertEquals(approved, project.read(GOLDEN));
    }

    @Test
    void aSubprojectThatIsBuiltUnderTheRootKeepsItsGoldenFiles() throws Exception {
        project.write("settings.gradle", "include 'app'")
                .write(
                        "app/build.gradle",
                        project.read("build.gradle").replace("apply from", "//")
                                + "layout.buildDirectory = rootProject.layout.buildDirectory.dir('app')");
        Files.move(project.root.resolve("src"), project.root.resolve("app/src"));
        project.fails("test");
        assertTrue(Files.exists(project.root.resolve("build/app/whirled/report.html")));
        project.passes("whirledAccept").has("Approved app/" + GOLDEN);
        Files.delete(project.root.resolve("app/src/test/java/app/OtherTest.java"));
        project.passes("test", "whirledPrune").has("Deleted app/src/test/screens/app/OtherTest/other.frame");
        assertEquals(List.of(), project.screens());
    }

    @ParameterizedTest
    @CsvSource({
        "src/test/resources/junit-platform.properties, whirled.screens=golden",
        "moved.gradle, test.systemProperties['whirled.screens'] = 'golden'"
    })
    void aChangeInAMovedScreensFolderRunsTheTestsAgain(String file, String setting) throws Exception {
        project.write("moved.gradle", "")
                .write("build.gradle", project.read("build.gradle") + "apply from: 'moved.gradle'")
                .write(file, setting);
        project.passes("test", "-Dwhirled.update=true");
        project.passes("test");
        project.edit("golden/app/GreetingTest/greets.frame", "green", "red");
        project.fails("test").has("expected red, was green");
        project.passes("whirledAccept").has("Approved golden/app/GreetingTest/greets.frame");
    }

    /** It is the recipe of 0.1.0, but for the versions of JUnit, without which it did not resolve. */
    @Test
    void theFirstRecipeStillApproves() throws Exception {
        project.write("whirled.gradle", """
                tasks.test {
                    useJUnitPlatform()
                    inputs.files(fileTree("src/test/screens"))
                    systemProperty("whirled.update", System.getProperty("whirled.update", "false"))
                }
                """);
        project.fails("test");
        assertEquals(List.of(), project.screens());
        project.passes("test", "-Dwhirled.update=true");
        assertEquals(2, project.screens().size());
    }

    private Project.Log review(String answers) throws Exception {
        Process gradle = project.start("whirledReview");
        try {
            try (OutputStream input = gradle.getOutputStream()) {
                input.write(answers.getBytes(UTF_8));
            }
            assertTrue(gradle.waitFor(10, TimeUnit.MINUTES), "Gradle did not end");
        } finally {
            gradle.destroyForcibly();
        }
        Path log = project.root.resolveSibling("log");
        return new Project.Log(Files.readString(log));
    }
}
