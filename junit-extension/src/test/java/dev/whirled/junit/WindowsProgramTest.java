package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a Windows JVM. Wine's ConPTY gives no output, so a child can only be judged by its exit code. */
@EnabledIfSystemProperty(named = "whirled.windowsJava", matches = ".+")
class WindowsProgramTest {
    @Test
    void findsAScriptByABackslashAndReplacesALineThatEndsInCrLf(@TempDir Path folder) throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("pea pod")).resolve("run.cmd"), "@exit /b 7\r\n");
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        System.getProperty("whirled.windowsJava"),
                        "-cp",
                        System.getProperty("java.class.path").replace(File.pathSeparatorChar, ';'),
                        OnWindows.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.getOutputStream().close();
        process.waitFor();
        assertContains(new String(Files.readAllBytes(output), UTF_8), "exit 7, screen [kept]");
    }

    static final class OnWindows {
        private OnWindows() {}

        public static void main(String[] arguments) {
            Terminals terminals = new Terminals();
            int code = terminals
                    .open(20, 3)
                    .directory(Path.of("pea pod"))
                    .launch(".\\run.cmd")
                    .awaitExit();
            terminals.close();
            CapturedOutput printed = Terminals.capture(9).run(() -> {
                System.out.println("debug 1");
                System.out.println("kept");
            });
            System.out.println("exit " + code + ", screen ["
                    + printed.replaceAll("debug.*\n", "").screen() + "]");
        }
    }
}
