package dev.whirled.snapshot.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "pom.xml,          target/test-classes,     target/whirled",
        "build.gradle.kts, build/classes/java/test, build/whirled",
        "src/test/A.java,  build/classes/java/test, build/whirled",
        "build.gradle,     out/test/classes,        target/whirled"
    })
    void theModuleIsFoundFromItsClasses(String marker, String classes, String output) throws IOException {
        Path module = root.resolve("app");
        Files.createDirectories(module.resolve("src/test"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(module.resolve(marker));
        Files.createDirectories(module.resolve(classes));

        assertEquals(module, Modules.of(module.resolve(classes), null));
        assertEquals(module, Modules.of(module.resolve(classes), root));
        assertEquals(module.resolve(output), new Folders(module, null, null).output);
    }

    @ParameterizedTest
    @CsvSource({
        "target/test-classes,        ,                 target/whirled",
        "out/test-classes,           ,                 out/whirled",
        "../all/app/test-classes,    ,                 ../all/app/whirled",
        "out/classes/tests,          out/maven-status, out/whirled",
        "bin/tests,                  ,                 target/whirled",
        "test-classes,               ,                 target/whirled"
    })
    void theResultsLieInMavensBuildFolder(String classes, String state, String output) throws IOException {
        Path module = Files.createDirectories(root.resolve("app"));
        Files.createFile(module.resolve("pom.xml"));
        Files.createDirectories(module.resolve(state == null ? classes : state));

        assertEquals(
                module.resolve(output).normalize(), new Folders(module, module.resolve(classes), null, null).output);
    }

    @Test
    void theCommandLineTakesTheBuildFolderWithResults() throws IOException {
        Files.createFile(root.resolve("pom.xml"));
        for (String folder : List.of("target/test-classes", "out/test-classes", "out/whirled")) {
            Files.createDirectories(root.resolve(folder));
        }
        Files.createFile(root.resolve("out/whirled/results.txt"));

        assertEquals(root.resolve("out/whirled"), Folders.ofTool(root, null, null).output);
    }

    @Test
    void mavenKnowsBetterWhenTheBuildFolderIsElsewhere() throws IOException {
        Path module = Files.createDirectories(root.resolve("app"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(module.resolve("pom.xml"));
        assertEquals(module, Modules.of(root.resolve("out/app/test-classes"), module));
    }

    @Test
    void anOverrideIsTakenFromTheModule() {
        assertEquals(root.resolve("golden"), new Folders(root, "golden", null).screens);
    }
}
