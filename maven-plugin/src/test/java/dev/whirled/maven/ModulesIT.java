package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Projects with module descriptors, which make Surefire divide the jars between two paths. */
@Slow
class ModulesIT extends MavenIT {
    @Test
    void theEngineIsAModuleAndTheExtensionIsOnTheClassPath() throws Exception {
        addProgram("null", "jline-terminal", "3.30.17");
        project.write("src/main/java/module-info.java", "module app { requires dev.whirled; }");
        saveAndPass();
    }

    @Test
    void theTestsAreAModuleToo() throws Exception {
        addProgram("dev.whirled.junit", "jline", "3.26.3");
        project.edit(
                "pom.xml",
                "<artifactId>whirled-engine</artifactId>",
                "<artifactId>whirled-engine</artifactId><exclusions><exclusion><groupId>org.jline</groupId>"
                        + "<artifactId>*</artifactId></exclusion></exclusions>");
        project.write("src/main/java/module-info.java", "module app { requires dev.whirled; }");
        project.write("src/test/java/module-info.java", """
                open module app {
                    requires dev.whirled.junit;
                    requires org.jline;
                    requires kotlin.stdlib;
                    requires org.slf4j;
                }
                """);
        saveAndPass();
    }

    private void saveAndPass() throws Exception {
        project.write("src/test/resources/junit-platform.properties", "whirled.screens=golden");
        project.test("PlainTest", "@Test void plain() { System.out.println(\"not a screen test\"); }");
        project.fails("whirled:run")
                .has("Hello, peas", "golden/app/ProgramTest/title.frame", "██╗")
                .lacks("not a screen test", "IllegalAccess");
        project.passes("whirled:accept", "test")
                .has("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0", "not a screen test");
        assertEquals(
                Set.of("child.frame", "prompt.frame", "title.frame"),
                Set.of(project.root.resolve("golden/app/ProgramTest").toFile().list()));
        assertEquals(List.of(), project.screens());
    }

    private void addProgram(String extensionsModule, String jline, String version) throws IOException {
        project.main("Hello", """
                public class Hello {
                    public static void main(String[] args) { dev.whirled.text.Output.stdout().println("Hello, peas"); }
                }
                """);
        project.edit("pom.xml", "<dependencies>", """
                <dependencies>
                <dependency><groupId>org.jline</groupId><artifactId>%s</artifactId><version>%s</version></dependency>
                <dependency>
                  <groupId>org.jetbrains.pty4j</groupId><artifactId>pty4j</artifactId><version>0.13.12</version><scope>test</scope>
                </dependency>
                """.formatted(jline, version));
        project.test("ProgramTest", """
                @ScreenTest(width = 30, height = 7)
                void title(Snapshot snapshot) {
                    Assertions.assertEquals("dev.whirled", Template.class.getModule().getName());
                    Assertions.assertEquals("%s", String.valueOf(Snapshot.class.getModule().getName()));
                    snapshot.verify(Template.of(text("Hi").titleFont("default")));
                }
                @ScreenTest(width = 16, height = 2)
                void prompt(Snapshot snapshot) {
                    VirtualTerminal terminal = snapshot.terminal();
                    terminal.run(() -> org.jline.terminal.TerminalBuilder.terminal().writer().append("by JLine").flush()).awaitExit();
                    ScreenAssert.assertScreen(terminal.screen()).hasRow(0, "by JLine");
                    snapshot.verify(terminal.screen());
                }
                @ScreenTest(width = 16, height = 2)
                void child(Snapshot snapshot) {
                    snapshot.verify(snapshot.terminal().timeout(java.time.Duration.ofMinutes(1)).launch(Hello.class).await("peas").screen());
                }
                """.formatted(extensionsModule));
    }
}
