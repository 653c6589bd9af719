package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CommandTest {
    @TempDir
    Path folder;

    private Workbench bench;

    /** Prints what a JVM knows of its surroundings. */
    public static class Surroundings {
        public static void main(String[] arguments) {
            System.out.println(List.of(arguments) + " " + Path.of("").toAbsolutePath());
            System.out.println(System.getProperty("user.home") + " "
                    + TimeZone.getDefault().getID());
            System.err.println(Locale.getDefault() + " é");
            System.exit(1);
        }
    }

    @BeforeEach
    void setUp() {
        bench = new Workbench(folder);
    }

    private static TestCommand sh(Snapshot snapshot, String script) {
        return snapshot.command("sh", "-c", script);
    }

    /** Returns the lines of the golden file that approving a test writes, and checks that it then passes. */
    private String outcome(Consumer<Snapshot> test) throws IOException {
        bench.approve(test);
        bench.assertPasses(test);
        String file = Files.readString(bench.golden("test.frame"));
        assertTrue(file.startsWith("whirled-frame 3 command\n"), file);
        return file.substring(file.indexOf('\n') + 1, file.length() - "end\n".length());
    }

    @Test
    void holdsTheExitCodeBothStreamsAndTheNamedFiles() throws IOException {
        assertEquals("""
                exit 3
                stdout
                |a\\tb \\r|
                |\\e[1m\\xff|
                no line end
                stderr
                |oops|
                file "a.txt"
                |in <workspace>/sub|
                file "sub/b.bin" 2 bytes sha256 ffe9aaeaa2a2d5048174df0b80599ef0197ec024c4b051bc9860cff58ef7f9f3
                file "sub/é.txt" link "../a.txt"
                no file "*.log"
                """, outcome(s -> s.verify(sh(s, """
                        cat; printf '\\033[1m\\377'; echo oops >&2; mkdir sub; echo "in $PWD/sub" >a.txt
                        printf 'a\\0' >sub/b.bin; ln -s ../a.txt sub/é.txt; touch other; exit 3
                        """).input("a\tb \r\n").files("**/*.{txt,bin}", "*.log"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            printf 'a\\tb\\n'; echo no >&2; exit 0    # exit code 1 became 0
            printf 'a\\tb\\n'; echo no; exit 1        # the line "no" moved from stderr to stdout
            printf 'a b\\n'; echo no >&2; exit 1      # "\\t" became " " in stdout
            printf 'a\\tb \\n'; echo no >&2; exit 1   # " " was added at the end of a line in stdout
            printf 'a\\tb\\r\\n'; echo no >&2; exit 1 # "\\r" was added at the end of a line in stdout
            printf 'a\\tb'; echo no >&2; exit 1       # the last line end was removed in stdout
            """)
    void eachKindOfBreakFailsInWords(String broken, String words) {
        bench.approve(s -> s.verify(sh(s, "printf 'a\\tb\\n'; echo no >&2; exit 1")));
        assertContains(bench.failure(s -> s.verify(sh(s, broken))).getMessage(), "Outcome changed", words);
        bench.accept();
        bench.assertPasses(s -> s.verify(sh(s, broken)));
    }

    @Test
    void aJvmHasTheSameSurroundingsHoweverItIsStarted() throws IOException {
        String expected = "exit 1\nstdout\n|[ü, @a b] <workspace>|\n|<home> UTC|\nstderr\n|en_US é|\n";
        String main = Surroundings.class.getName();
        Path jar = folder.resolve("app.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", main);
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Surroundings.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString());
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();

        assertEquals(expected, outcome(s -> s.verify(s.command(Surroundings.class, "ü", "@a b"))));
        bench.assertPasses(s -> s.verify(s.command(jar, "ü", "@a b")));
        bench.assertPasses(s -> s.verify(s.command("java", "-jar", jar.toString(), "ü", "@a b")));
        bench.assertPasses(s -> s.verify(sh(s, "java -jar " + jar + " ü '@a b'")));
        new Workbench(folder.resolve("other"))
                .assertPasses(s -> assertContains(
                        s.command(jar)
                                .environment("TZ", "Asia/Tokyo")
                                .javaOptions("-Duser.country=GB", "-XX:+UseParallelGC")
                                .run()
                                .toString(),
                        "Asia/Tokyo",
                        "en_GB"));
    }

    @Test
    void aJvmThatCannotStartIsNeverOffered() {
        for (Consumer<Snapshot> test : List.<Consumer<Snapshot>>of(
                s -> s.verify(s.command(CommandTest.class)),
                s -> s.verify(s.command(Surroundings.class).javaOptions("-Xnonsense")),
                s -> s.verify(s.command("java", "NoSuchClass")))) {
            assertContains(bench.run(true, test).get(0).getMessage(), "cannot start");
        }
        assertContains(
                bench.failure(s -> s.verify(s.command("no-such-program"))).getMessage(), "on the PATH");
        assertContains(bench.failure(s -> s.verify(s.command("target/no.jar"))).getMessage(), "no program at");
        bench.accept();
        assertEquals(List.of(), bench.files());
    }

    @Test
    void codeInThisJvmGivesTheOutcomeOfAChild() {
        bench.approve(
                s -> s.verify(sh(s, "cat; echo $HOME UTC en_US >&2; exit 255").input("é\t\r\n")));
        Locale locale = Locale.getDefault();
        String home = System.getProperty("user.home");
        bench.assertPasses(s -> s.verify(s.command(() -> {
                    System.in.transferTo(System.out);
                    System.err.println(System.getProperty("user.home") + " "
                            + TimeZone.getDefault().getID() + " " + Locale.getDefault());
                    return -1;
                })
                .input("é\t\r\n")));
        assertEquals(List.of(locale, home), List.of(Locale.getDefault(), System.getProperty("user.home")));
        assertContains(
                bench.failure(s -> s.command(() -> 0).environment("A", "b").run())
                        .getMessage(),
                "environment() can have no effect");
    }

    @Test
    void largeInputAndOutputPassEachOther() {
        byte[] input = new byte[3 << 20];
        new Random(1).nextBytes(input);
        bench.assertPasses(s -> {
            CommandResult result =
                    sh(s, "head -c 1000000 /dev/zero >&2; cat").input(input).run();
            assertArrayEquals(input, result.stdoutBytes());
            assertEquals(1_000_000, result.stderrBytes().length);
            assertEquals(0, s.command("true").input(input).run().exitCode());
        });
        assertContains(bench.failure(s -> s.verify(s.command("yes"))).getMessage(), "more than 16 MB");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTimeOutEndsEveryDescendantAndShowsWhatWasPrinted() throws Exception {
        Path pids = folder.resolve("pids");
        String script = "(sleep 60 & echo $! >" + pids + "); sleep 60 & echo $! >>" + pids + "; echo started; wait";
        assertContains(
                bench.failure(s -> s.verify(sh(s, script).timeout(Duration.ofSeconds(1))))
                        .getMessage(),
                "did not end within 1000 ms",
                "|started|");
        for (String pid : Files.readAllLines(pids)) {
            // A process that has ended has no command line, even before it is collected.
            assertEquals(
                    Optional.empty(),
                    ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()));
        }
    }

    @Test
    void aTestsCommandsShareItsFoldersWhichEndWithIt() throws IOException {
        Path fixture = Files.createDirectories(folder.resolve("fixture/sub")).getParent();
        Files.writeString(fixture.resolve("sub/a"), "peas\n");
        List<Path> workspaces = new ArrayList<>();
        assertEquals("exit 0\nstdout\n|peas|\n|beans|\n|set|\n|<home>/.rc|\n", outcome(s -> {
            workspaces.add(s.workspace(fixture));
            sh(s, "ls -A ~ >>sub/a; echo beans >>sub/a; echo set >~/.rc; chmod a-w sub")
                    .run();
            s.verify(sh(s, "cat - ~/.rc; echo ~/.rc")
                    .directory(Path.of("sub"))
                    .input(s.workspace().resolve("sub/a")));
        }));
        assertEquals("peas\n", Files.readString(fixture.resolve("sub/a")));
        workspaces.forEach(workspace -> assertFalse(Files.exists(workspace.getParent())));
    }

    @Test
    void aProgramKeepsItsBareName() {
        bench.assertPasses(s -> assertEquals("sh\n", sh(s, "echo $0").run().stdout()));
    }

    @Test
    void aCommandThatWasNeverRunFailsTheTest() {
        assertContains(bench.failure(s -> s.command("true").input("")).getMessage(), "has run none");
    }

    @Test
    void badSettingsNameTheirCause() {
        assertContains(bench.failure(s -> s.command("true").files("../a")).getMessage(), "inside the workspace");
        assertContains(bench.failure(s -> s.command("true").files("{a")).getMessage(), "out of place");
        assertContains(
                bench.failure(s -> s.command("cat").input(folder.resolve("no")).run())
                        .getMessage(),
                "input");
        assertContains(bench.failure(s -> s.workspace(folder.resolve("no"))).getMessage(), "no fixture folder");
    }
}
