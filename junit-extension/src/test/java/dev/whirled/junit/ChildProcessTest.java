package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.junit.internal.process.JvmOptions;
import dev.whirled.junit.internal.terminal.program.ProcFs;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "The children are shell scripts, and are looked for in /proc")
class ChildProcessTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    private final VirtualTerminal terminal = terminals.open(60, 6);

    @Test
    void fixesTheTerminalAndTheLocale() {
        assertEquals(
                3,
                terminal.launch("sh", "-c", "stty size; echo $TERM $LC_ALL >&2; exit 3")
                        .awaitExit());
        assertScreen(terminal.screen()).hasRow(0, "6 60").hasRow(1, "xterm-256color C.UTF-8");
    }

    @Test
    void passesArgumentsAsTheyAre() {
        terminal.launch("printf", "[%s]", "$HOME; *", "", "a b").awaitExit();
        assertScreen(terminal.screen()).hasRow(0, "[$HOME; *][][a b]");
    }

    @Test
    void takesADirectoryAndVariables(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pod"), "peas");
        terminal.directory(folder)
                .environment("FILE", "pod")
                .launch("sh", "-c", "cat $FILE")
                .awaitExit();
        assertScreen(terminal.screen()).hasRow(0, "peas");
    }

    @Test
    void findsARelativeProgramFromItsDirectory(@TempDir Path folder) throws IOException {
        Path script = Files.createDirectory(folder.resolve("bin")).resolve("end");
        assertTrue(Files.writeString(script, "#!/bin/sh\nexit $1\n").toFile().setExecutable(true));
        assertEquals(3, terminal.directory(folder).launch("./bin/end", "3").awaitExit());
        assertEquals(4, terminal.launch("bin/end", "4").awaitExit());
    }

    @Test
    void backspaceTakesAWholeCharacterFromTheLine() {
        terminal.launch("sh", "-c", "printf '> '; head -n 1 | od -An -tx1").await("> ");
        terminal.type("aé").press(Key.BACKSPACE, Key.ENTER).awaitExit();
        assertScreen(terminal.screen()).hasRow(1, " 61 0a");
    }

    @Test
    void argumentsAndVariablesAreUtf8InABuildWithNoLocale() {
        assertEquals(
                0, terminal.environment("LC_ALL", "C").launch(Launches.class).awaitExit());
        assertScreen(terminal.screen()).contains("intact");
    }

    @Test
    void aSignalGivesTheExitCodeThatAShellWould() {
        assertEquals(137, terminal.launch("sh", "-c", "kill -9 $$").awaitExit());
    }

    @Test
    void takesKeysAndANewSize() {
        terminal.launch("sh", "-c", "printf '> '; read line; echo [$line]; stty size")
                .await("> ");
        terminal.resize(20, 4).type("豆 peax").press(Key.BACKSPACE, Key.ENTER).awaitExit();
        assertEquals("> 豆 pea\n[豆 pea]\n4 20\n", terminal.screen().toString());
    }

    @Test
    void answersQueries() {
        terminal.launch("sh", "-c", "stty raw -echo; printf 'ab\\033[6n'; head -c 6 | tail -c 4")
                .awaitExit();
        assertScreen(terminal.screen()).hasRow(0, "ab1;3R");
    }

    @Test
    void showsAllTheOutputBeforeTheExitCode() {
        terminal.launch("seq", "50000").awaitExit();
        assertScreen(terminal.screen()).hasRow(4, "50000");
    }

    @Test
    void ctrlCInterrupts() {
        terminal.launch("sh", "-c", "trap 'exit 7' INT; echo ready; read line").await("ready");
        assertEquals(7, terminal.press(Key.ctrl('c')).awaitExit());
    }

    @Test
    void ctrlBackslashQuits() {
        assumeTrue(ProcFs.isUsable());
        terminal.launch("bash", "-c", "ulimit -c 0; exec cat");
        assertEquals(131, terminal.type("a\n").press(Key.ctrl('\\')).awaitExit());
    }

    @Test
    void namesTheSettingsOfTheTtyThatAreLeftOn() {
        assumeTrue(ProcFs.isUsable());
        terminal.launch("stty", "raw", "-echo");
        assertFails(AssertionError.class, assertScreen(terminal)::hasNoModesLeftOn, "stty -echo", "stty -icanon");
        assertScreen(terminal.launch("sh", "-c", "stty -echo; stty echo")).hasNoModesLeftOn();
    }

    @Test
    void awaitNewTakesNeitherAnEarlierOutputNorTheEcho() {
        terminal.cleanEnvironment()
                .environment("PS1", "> ")
                .launch("bash", "--norc")
                .await(">");
        List<String> commands = List.of("", "", "clear; ");
        for (int i = 0; i < commands.size(); i++) {
            terminal.type(commands.get(i) + "sleep 0.05; echo $((" + i + "+70)) done\n")
                    .awaitNew("done");
            assertScreen(terminal.session().look().screen()).contains((i + 70) + " done");
        }
        terminal.paste("sleep 0.05; echo $((8*10)) done").press(Key.ENTER).awaitNew(Pattern.compile("do.e"));
        assertScreen(terminal.session().look().screen()).contains("80 done");
    }

    @Test
    void launchesOnOneCleanTerminalShareTheHome() {
        terminal.cleanEnvironment().launch("sh", "-c", "echo peas > ~/pod").awaitExit();
        assertScreen(terminal.launch("sh", "-c", "cat ~/pod")).hasRow(0, "peas");
    }

    @Test
    void launchesAMainClassThatExits() {
        assertEquals(4, terminal.launch(Exits.class, "peas").awaitExit());
        assertScreen(terminal.screen()).hasRow(0, "peas on a console: true");
    }

    @Test
    void killsDescendantsThatIgnoreSignalsOrHaveLostTheirParent() throws IOException {
        assumeFalse("false".equals(System.getProperty("whirled.internal.proc")));
        String script =
                "trap '' TERM HUP; set -m; (sleep 600 & echo $!); sleep 600 & echo $!; echo $$; echo ready; wait";
        String[] numbers = terminal.launch("sh", "-c", script)
                .await("ready")
                .screen()
                .toString()
                .split("\n", -1);
        terminals.close();
        for (int i = 0; i < 3; i++) {
            assertTrue(hasEnded(Long.parseLong(numbers[i])), numbers[i]);
        }
    }

    @Test
    void aJvmTakesOptionsAndAClassPathOfAnyLength() {
        String before = System.getProperty("java.class.path");
        System.setProperty("java.class.path", before + ":/no \"such\" #folder\\é".repeat(8000));
        try {
            terminal.javaOptions("-Dpeas=a b").launch(PrintsProperty.class, "peas");
        } finally {
            System.setProperty("java.class.path", before);
        }
        assertEquals("a b, #folder\\é", terminal.screen().toString().strip());
        assertEquals(0, terminal.awaitExit());
        assertFails(IllegalArgumentException.class, () -> terminal.launch("echo", "x".repeat(1 << 17)), "in a file");
    }

    @Test
    void aCleanEnvironmentHasThePathAndAnEmptyHomeThatGoesWithTheTest() {
        terminal.cleanEnvironment()
                .environment("PEA", "1")
                .resize(200, 20)
                .launch("env")
                .awaitExit();
        Map<String, String> variables = terminal.screen()
                .toString()
                .lines()
                .filter(line -> line.matches("\\w+=.*"))
                .collect(Collectors.toMap(line -> line.split("=", 2)[0], line -> line.split("=", 2)[1]));
        variables.keySet().removeAll(Set.of("TMPDIR", "PWD"));
        assertEquals(Set.of("PATH", "HOME", "TERM", "COLORTERM", "LANG", "LC_ALL", "PEA"), variables.keySet());
        File home = new File(variables.get("HOME"));
        assertEquals(0, home.list().length);
        terminals.close();
        assertFalse(home.exists());
    }

    @Test
    void aJvmInACleanEnvironmentHasTheEmptyHomeToo() {
        terminal.cleanEnvironment().launch(PrintsHome.class).awaitExit();
        assertEquals("true []", terminal.screen().toString().strip());
        terminal.launch(JvmOptions.JAVA, "-cp", System.getProperty("java.class.path"), PrintsHome.class.getName())
                .awaitExit();
        assertScreen(terminal).hasRow(1, "true []");
    }

    @Test
    void aJvmGetsTheOptionsThatACommandsDoes() {
        terminal.javaOptions("--add-opens=java.base/java.lang=ALL-UNNAMED", "--enable-preview");
        assertEquals(0, terminal.launch(Launches.class, "options").awaitExit());
        assertScreen(terminal).contains("true true");
    }

    @Test
    void withoutProcAChildThatIsStartingIsNotIdleAndHasItsSize() {
        String before = System.setProperty("whirled.internal.proc", "false");
        try {
            terminal.launch("sh", "-c", "size=$(stty size); sleep 0.3; echo $size; read x");
            assertScreen(terminal.screen()).hasRow(0, "6 60");
            terminals.close();
        } finally {
            System.setProperty("whirled.internal.proc", Objects.requireNonNullElse(before, "true"));
        }
    }

    /** Such a child counts as at rest with no pause at all, so any byte that was still on its way would show here. */
    @Test
    void theScreenOfAChildThatIsBlockedOnInputIsNeverStale() {
        assumeFalse("false".equals(System.getProperty("whirled.internal.proc")));
        terminal.launch("sh", "-c", "while read x; do echo [$x]; done");
        for (int i = 0; i < 100; i++) {
            assertScreen(terminal.type(i + "\n").screen()).contains("[" + i + "]");
        }
    }

    /** On a busy machine, a child that has answered and sleeps again can have its answer still on the way. */
    @Test
    @EnabledForJreRange(max = JRE.JAVA_19, disabledReason = "It needs Thread.suspend")
    void aLateReaderOfThePtyIsNoSignOfAnIdleChild() throws Exception {
        terminal.launch("sh", "-c", "echo go; while read x; do echo [$x]; done")
                .await("go")
                .awaitIdle();
        List<Thread> readers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("whirled-pty-output"))
                .toList();
        Thread.class.getMethod("suspend").invoke(readers.get(0));
        Method resume = Thread.class.getMethod("resume");
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        Future<?> resumed = timer.schedule(() -> resume.invoke(readers.get(0)), 200, TimeUnit.MILLISECONDS);
        timer.shutdown();
        assertScreen(terminal.paste("late\n").screen()).contains("[late]");
        resumed.get();
    }

    @Test
    void namesAProgramThatCannotStart() {
        assertFails(UncheckedIOException.class, () -> terminal.launch("ls -l"), "Cannot launch \"ls -l\"", "no shell");
    }

    private static boolean hasEnded(long pid) throws IOException {
        try {
            return Files.readString(Path.of("/proc/" + pid + "/stat")).contains(") Z ");
        } catch (NoSuchFileException collected) {
            return true;
        }
    }

    static final class Exits {
        private Exits() {}

        @SuppressWarnings("SystemConsoleNull")
        public static void main(String[] arguments) {
            System.out.println(arguments[0] + " on a console: " + (System.console() != null));
            System.exit(4);
        }
    }

    static final class PrintsProperty {
        private PrintsProperty() {}

        public static void main(String[] arguments) {
            String classPath = System.getProperty("java.class.path");
            System.out.println(
                    System.getProperty(arguments[0]) + "," + classPath.substring(classPath.lastIndexOf(' ')));
        }
    }

    static final class PrintsHome {
        private PrintsHome() {}

        public static void main(String[] arguments) {
            String home = System.getProperty("user.home");
            System.out.println(home.equals(System.getenv("HOME")) + " " + List.of(new File(home).list()));
        }
    }

    static final class PrintsOptions {
        private PrintsOptions() {}

        public static void main(String[] arguments) {
            System.out.print(String.class.getModule().isOpen("java.lang", PrintsOptions.class.getModule()) + " "
                    + ManagementFactory.getRuntimeMXBean().getInputArguments().contains("--enable-preview"));
        }
    }

    static final class Launches {
        private Launches() {}

        public static void main(String[] arguments) {
            VirtualTerminal inner = new Terminals().open(9, 2).environment("PEA", "豆");
            if (arguments.length > 0) {
                inner.launch(PrintsOptions.class).awaitExit();
                System.out.println(inner.screen());
                return;
            }
            inner.launch("sh", "-c", "echo \"$0$PEA\"", "é").awaitExit();
            assertScreen(inner.screen()).hasRow(0, "é豆");
            System.out.println("intact");
        }
    }
}
