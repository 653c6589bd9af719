package dev.whirled.maven;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A goal runs every module that Maven was asked for. The modules' parent is a module beside them. */
class ModuleSelectionIT extends MavenIT {
    private static final String WORDS = "lib/src/main/java/lib/Words.java";

    @BeforeEach
    void addModules() throws Exception {
        project.write(
                "parent/pom.xml",
                project.read("pom.xml").replace("<repositories>", "<packaging>pom</packaging><repositories>"));
        project.edit("pom.xml", "<artifactId>sample</artifactId>", """
                <artifactId>all</artifactId><packaging>pom</packaging>
                <modules><module>parent</module><module>a</module><module>lib</module><module>b</module></modules>""");
        for (String name : List.of("a", "lib", "b")) {
            String dependency = name.equals("b")
                    ? "<dependency><groupId>sample</groupId><artifactId>lib</artifactId><version>1</version></dependency>"
                    : "";
            project.write(name + "/pom.xml", """
                    <project>
                      <modelVersion>4.0.0</modelVersion>
                      <parent>
                        <groupId>sample</groupId><artifactId>sample</artifactId><version>1</version>
                        <relativePath>../parent</relativePath>
                      </parent>
                      <artifactId>%s</artifactId>
                      <dependencies>%s</dependencies>
                    </project>
                    """.formatted(name, dependency));
        }
        project.write(WORDS, "package lib; public class Words { public static String word() { return \"peas\"; } }");
        project.test("b/", "WordsTest", "@ScreenTest void says(Snapshot s) { s.verifyOutput(lib.Words.word()); }");
        addGreeting("a/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"it.maven", "it.otherMaven"})
    void everySelectedModuleRuns(String maven) throws Exception {
        project.maven = System.getProperty(maven);
        project.passes("-T2", "whirled:update-all")
                .has("Approved a/" + GOLDEN, "Approved b/src/test/screens/app/WordsTest/says.frame");

        project.edit(WORDS, "peas", "beans");
        project.fails("whirled:run", "-pl", "a,lib,b", "-T2").has("1 passed, 1 changed", "|beans");

        project.edit(WORDS, "beans", "corn");
        project.fails("whirled:run", "-pl", "b", "-am", "-Dtest=WordsTest").has("0 passed, 1 changed", "|corn");
    }
}
