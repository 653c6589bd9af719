package dev.whirled.junit.internal.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.internal.replace.Replacement;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChildSettingsTest {
    @TempDir
    Path folder;

    private String agent(String mainClass) throws IOException {
        Path jar = folder.resolve(mainClass + ".jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", mainClass);
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return "-javaagent:" + jar;
    }

    @Test
    void aChildGetsAccessPreviewAndCoverageButNoDebugger() throws IOException {
        String jacoco = agent("org.jacoco.agent.rt.PreMain");
        assertEquals(
                List.of(
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                        "--enable-preview",
                        jacoco + "=destfile=build/a.exec,append=false,destfile="
                                + new File("build/a.exec").getAbsolutePath() + ",append=true"),
                JvmOptions.inheritedFrom(List.of(
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--add-exports=java.base/sun.nio.ch=app",
                        "--add-opens=app/app.cli=ALL-UNNAMED",
                        "--enable-preview",
                        "-agentlib:jdwp=transport=dt_socket,server=y",
                        "-Xmx1g",
                        agent("some.Debugger"),
                        jacoco + "=output=tcpserver",
                        jacoco + "=destfile=build/a.exec,append=false")));
    }

    @Test
    void windowsPathsGetOneKindOfSlash() {
        String text = """
                C:\\T\\w-1\\workspace\\my files\\a.txt and C:\\T\\w-1\\home\\b; D:\\c
                {"a":"C:\\\\T\\\\w-1\\\\workspace\\\\a\\n"} file:///c:/T/w-1/workspace/a
                """;
        for (Replacement name : FolderNames.of("C:\\T\\w-1", '\\')) {
            text = name.applyTo(text);
        }
        assertEquals("""
                <workspace>/my files/a.txt and <home>/b; D:\\c
                {"a":"<workspace>/a\\n"} file:///<workspace>/a
                """, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "*.txt a.txt true",
                "*.txt b/a.txt false",
                "**/*.txt a.txt true",
                "**/*.txt b/c/a.txt true",
                "** .a/b true",
                "./a?[0-9] ab1 true",
                "[!a] a false",
                "{a,b}.c b.c true",
                "a.c abc false",
                "\\[a] [a] true",
                "A a false"
            })
    void globs(String glob, String path, boolean matches) {
        assertEquals(matches, new Glob(glob).matches(path));
    }
}
