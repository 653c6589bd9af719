package dev.whirled.snapshot.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
