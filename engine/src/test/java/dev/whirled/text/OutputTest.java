package dev.whirled.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.text.internal.style.ColorSupport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    private static final StyledText RED = Style.parse("red").apply("豆");

    private final StringWriter written = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "'',                                 ANSI_16,    true,  false",
        "TERM=xterm-256color,                ANSI_256,   true,  false",
        "TERM=xterm COLORTERM=truecolor,     TRUE_COLOR, true,  false",
        "TERM=xterm NO_COLOR=1,              NONE,       true,  false",
        "TERM=xterm NO_COLOR=,               ANSI_16,    true,  false",
        "TERM=dumb COLORTERM=truecolor,      NONE,       false, false",
        "TERM=dumb FORCE_COLOR=1,            ANSI_16,    true,  true",
        "NO_COLOR=1 FORCE_COLOR=3,           TRUE_COLOR, true,  true",
        "TERM=xterm-256color FORCE_COLOR=0,  NONE,       true,  false"
    })
    void readsTheEnvironment(String variables, ColorDepth depth, boolean stylesOnTerminal, boolean stylesInPipe) {
        Map<String, String> env = new HashMap<>();
        for (String variable : variables.split(" ", -1)) {
            env.put(variable.replaceFirst("=.*", ""), variable.replaceFirst(".*=", ""));
        }
        assertEquals(depth, ColorSupport.depth(env));
        assertEquals(stylesOnTerminal, ColorSupport.writesStyles(env, true));
        assertEquals(stylesInPipe, ColorSupport.writesStyles(env, false));
    }

    @Test
    void aStreamIsPlainUnlessColorsAreForced() {
        Output output = Output.of(written);
        output.print(RED);
        output.overwrite("status");
        output.colorDepth(ColorDepth.ANSI_16).print(RED);
        output.colorDepth(ColorDepth.ANSI_16).plain().println("\u001b[1m\u001b[2Ja");
        assertEquals("豆\u001b[31m豆\u001b[0ma" + System.lineSeparator(), written.toString());
    }

    @Test
    void isOpenUntilAWriteFails() {
        PrintStream pipe = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Output output = Output.of(pipe).plain();
        output.println("read");
        assertTrue(output.isOpen());
        pipe.close();
        output.println("not read");
        assertFalse(output.isOpen());
    }

    @Test
    void aPrintableIsGivenTheWidth() {
        Printable width = available -> StyledText.of(Integer.toString(available));
        Output.of(written).println(width);
        Output.of(written).asTerminal(33, 5).println(width);
        assertEquals(List.of("80", "33"), written.toString().lines().toList());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void tellsAPipedStdoutFromAStderrOnATerminalInAnyLocale() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "Needs script(1) to make a terminal");
        ProcessBuilder script = new ProcessBuilder(
                "/usr/bin/script", "-qec", "stty cols 101 rows 33; \"$JAVA\" \"$MAIN\" </dev/null | cat", "/dev/null");
        Map<String, String> env = script.environment();
        env.keySet().retainAll(List.of("PATH"));
        env.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        env.put("CLASSPATH", System.getProperty("java.class.path"));
        env.putAll(Map.of("MAIN", Probe.class.getName(), "TERM", "xterm", "LC_ALL", "C"));
        Process process = script.redirectErrorStream(true).start();
        String seen = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), seen);
        assertTrue(seen.contains("out 豆 false 80x24"), seen);
        assertTrue(seen.contains("err \u001b[31m豆\u001b[0m true 101x33"), seen);
    }

    static final class Probe {
        public static void main(String[] args) {
            report("out ", Output.stdout());
            report("err ", Output.stderr());
        }

        private static void report(String name, Output output) {
            output.println(
                    StyledText.of(name, RED, " " + output.isTerminal() + " " + output.width() + "x" + output.height()));
        }
    }
}
