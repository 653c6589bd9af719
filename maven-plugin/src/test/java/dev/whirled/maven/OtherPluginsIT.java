package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Tools that run the tests on other code, or skip them. */
@Slow
class OtherPluginsIT extends MavenIT {
    @Test
    void pitLeavesNothingToApprove() throws Exception {
        project.main("Sum", "public class Sum { static int of(int a, int b) { return a + b; } }")
                .test("SumTest", "@ScreenTest void t(Snapshot s) { s.verifyOutput(\"sum \" + Sum.of(3, 2)); }")
                .edit("pom.xml", "</plugins>", """
                        <plugin>
                          <groupId>org.pitest</groupId><artifactId>pitest-maven</artifactId><version>1.30.2</version>
                          <dependencies><dependency>
                            <groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.3</version>
                          </dependency></dependencies>
                          <configuration>
                            <targetClasses>app.Sum</targetClasses><targetTests>app.*</targetTests>
                            <timeoutConstant>60000</timeoutConstant><jvmArgs>-Dwhirled.update=${update}</jvmArgs>
                          </configuration>
                        </plugin></plugins>""");
        project.passes("whirled:save");
        String golden = "src/test/screens/app/SumTest/t.frame";
        String approved = project.read(golden);
        for (String update : new String[] {"-Dupdate=false", "-Dupdate=true"}) {
            project.passes("pitest:mutationCoverage", "whirled:accept", update)
                    .has("Generated 2 mutations Killed 2", "No screen is waiting");
            assertEquals(approved, project.read(golden));
        }
    }

    @Test
    void theBuildCacheKnowsTheGoldenFilesAndTheResults() throws Exception {
        addGreeting("");
        project.passes("whirled:save");
        project.maven = System.getProperty("it.otherMaven");
        project.write(".mvn/extensions.xml", """
                        <extensions><extension>
                          <groupId>org.apache.maven.extensions</groupId>
                          <artifactId>maven-build-cache-extension</artifactId><version>1.2.3</version>
                        </extension></extensions>""")
                .write(
                        ".mvn/maven-build-cache-config.xml",
                        Manual.blocks("goals.md", "xml").get(1))
                .write(".mvn/maven.config", "-Dmaven.build.cache.location=" + project.root.resolveSibling("cache"));
        project.passes("package");
        project.edit(GOLDEN, "green", "red");
        project.fails("package").has("expected red, was green");

        project.edit(GOLDEN, "red", "green").edit(GREETING, "peas", "bugs");
        project.fails("package").has("bugs");
        project.edit(GREETING, "bugs", "peas");
        project.passes("package").has("Skipping plugin execution (cached): surefire:test");
        project.passes("whirled:accept").has("No screen is waiting");
    }
}
