package dev.whirled.programs;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class GoogleJavaFormatTest {
    private static final Path JAR = ReleasedJars.named("google-java-format");
    private static final String UNTIDY = "class Pod{\tString   name=\"Erbsenhülse\";  \nint peas(){return 5;}}";

    @ScreenTest
    void formatsItsInput(Snapshot snapshot) {
        snapshot.verify(snapshot.command(JAR, "-").input(UNTIDY));
    }

    @ScreenTest
    void reportsASyntaxError(Snapshot snapshot) {
        snapshot.verify(snapshot.command(JAR, "-").input("class Pod { int peas = ; }\n"));
    }

    @ScreenTest
    void rewritesAFile(Snapshot snapshot) throws IOException {
        Files.writeString(snapshot.workspace().resolve("Pod.java"), UNTIDY);
        snapshot.verify(snapshot.command(JAR, "--replace", "Pod.java").files("*.java"));
    }
}
