package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's samples for other test frameworks and for Kotlin, on the real ones. */
@Slow
class FrameworksIT extends MavenIT {
    private static final String PAGE = "other-frameworks.md";

    @Test
    void testNg() throws Exception {
        inPlaceOfJupiter("org.testng", "testng", "7.11.0");
        project.write("src/test/java/app/TestNgGreetingTest.java", sample("TestNgGreetingTest.java"));
        cycle("TestNgGreetingTest");
    }

    @Test
    void junit4() throws Exception {
        inPlaceOfJupiter("junit", "junit", "4.13.2");
        project.write(
                "src/test/java/app/OldGreetingTest.java",
                sample("TestNgGreetingTest.java")
                        .replace("org.testng.annotations", "org.junit")
                        .replace("TestNg", "Old"));
        cycle("OldGreetingTest");
    }

    @Test
    void testNgBesideJupiterOnSurefire36() throws Exception {
        project.dependency("org.testng", "testng", "7.11.0")
                .edit("pom.xml", "<version>3.5.4</version>", "<version>3.6.1</version>")
                .write("src/test/java/app/TestNgGreetingTest.java", sample("TestNgGreetingTest.java"));
        project.fails("whirled:run").has("TestNgGreetingTest#greets: new");
    }

    @Test
    void theEngineThatTheManualNamesRunsJUnit4BesideJupiter() throws Exception {
        project.edit(
                        "pom.xml",
                        "</dependencies>",
                        Manual.blocks("goals.md", "xml").get(0) + "</dependencies>")
                .write(
                        "src/test/java/app/OldTest.java",
                        "package app; public class OldTest { @org.junit.Test public void t() {} }");
        addGreeting("");
        project.passes("whirled:save", "test").has("Tests run: 2, Failures: 0").lacks("do not run");
    }

    @Test
    void kotlinWithKotestAndJupiter() throws Exception {
        project.edit("pom.xml", "<dependencies>", Manual.blocks(PAGE, "xml").get(1) + """
                <dependencies><dependency>
                  <groupId>io.kotest</groupId><artifactId>kotest-runner-junit5-jvm</artifactId><version>6.0.7</version><scope>test</scope>
                </dependency>
                """);
        project.edit("pom.xml", "<plugins>", """
                <testSourceDirectory>src/test/kotlin</testSourceDirectory>
                <plugins><plugin>
                  <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>2.2.21</version>
                  <configuration><jvmTarget>17</jvmTarget></configuration>
                  <executions><execution><goals><goal>test-compile</goal></goals></execution></executions>
                </plugin>
                """);
        project.edit("pom.xml", "<properties>", "<properties><kotlin.compiler.daemon>false</kotlin.compiler.daemon>");
        project.surefire("<includes><include>**/*Test</include><include>**/*Spec</include></includes>");
        for (String name : List.of("GreetingSpec.kt", "KotlinGreetingTest.kt", "OddNamesTest.kt", "InlineTest.kt")) {
            project.write("src/test/kotlin/" + name, sample(name));
        }

        project.fails("test").has("Hello, peas", "whirled:review");
        project.passes("whirled:accept");
        List<String> saved = project.screens();
        assertEquals(
                List.of(
                        "GreetingSpec/greets+the+peas.frame",
                        "KotlinGreetingTest/greets+the+peas.frame",
                        "OddNamesTest/Help/12_shows_a_hint_a9b260cc.frame",
                        // Kotlin has added the module's name.
                        "OddNamesTest/hidden_sample_7ed0e415.frame"),
                saved);
        new Project.Log(project.read("src/test/kotlin/InlineTest.kt"))
                .has("|new|", "green")
                .lacks("|old|");
        project.passes("test", "whirled:prune").has("Tests run: 5, Failures: 0, Errors: 0");
        assertEquals(saved, project.screens());
    }

    private void cycle(String testClass) throws Exception {
        List<String> saved = List.of(testClass + "/greets.frame");
        project.fails("test").has("Tests run: 1, Failures: 1", "Hello, peas", "-Dtest=" + testClass + "#greets");
        assertEquals(List.of(), project.screens());
        project.passes("whirled:accept", "-Dtest=" + testClass + "#greets");
        assertEquals(saved, project.screens());
        project.passes("test").has("Tests run: 1, Failures: 0");
        project.passes("whirled:prune");
        assertEquals(saved, project.screens());

        project.edit("src/test/java/app/" + testClass + ".java", "peas", "beans");
        project.fails("whirled:run").has("Hello, peas", "Hello, beans");
        project.passes("test", "-Dwhirled.update=true");
        new Project.Log(project.read("src/test/screens/app/" + saved.get(0))).has("beans");
    }

    private void inPlaceOfJupiter(String group, String artifact, String version) throws IOException {
        String framework =
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency>"
                        .formatted(group, artifact, version);
        project.write(
                "pom.xml",
                project.read("pom.xml")
                        .replaceFirst(
                                "(?s)<dependency>\\s*<groupId>org.junit.jupiter.*?</dependency>",
                                framework + Manual.blocks(PAGE, "xml").get(0)));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/frameworks", name));
    }
}
