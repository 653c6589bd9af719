package dev.whirled.junit;

import static dev.whirled.junit.Messages.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DocumentTest {
    @TempDir(factory = UsersModule.InTarget.class)
    Path folder;

    private UsersModule module;
    private Path readme;

    @BeforeEach
    void setUp() throws IOException {
        module = new UsersModule(folder);
        readme = folder.resolve("README.md");
        use("programs(\"cat\", \"sleep\")");
    }

    private void use(String settings) throws IOException {
        module.write("""
                public static void main(String[] words) { System.out.println(words[0]); System.err.println("é"); System.exit(3); }
                @Test void readme(Snapshot s) {
                    s.replace("secret\\\\d+", "<secret>");
                    s.verify(s.document(java.nio.file.Path.of("%s")).%s);
                }
                """.formatted(readme, settings));
    }

    private String test(String commands) throws Exception {
        Files.writeString(readme, "```console\n" + commands + "```\n");
        return module.test();
    }

    @Test
    void commandsShareOneShellAndApprovalRewritesTheirOutput() throws Exception {
        use("program(\"app\", AppTest.class).programs(\"cat\", \"mkdir\")");
        String before = """
                ```console
                $ brew install app
                ```

                ```console
                $ mkdir sub && cd sub; NAME='a  b'
                $ app "$NAME"
                old

                $ echo $? secret12; pwd
                ```

                > ```console
                > $ echo 'took 5 ms' >f; cat f \\
                >     f | cat
                > took [..] ms
                > ```

                ```console skip
                $ app never
                ```
                """;
        Files.writeString(readme, before);
        assertContains(
                module.test(),
                "Output changed: README.md:7",
                "- 1 |old|",
                "+ 1 |a  b|",
                "Output changed: README.md:14");
        assertContains(module.accept(), "Approved README.md:7", "Approved README.md:14");
        assertEquals(
                before.replace("old\n", "a  b\né\n[exit 3]\n")
                        .replace("pwd\n", "pwd\n3 <secret>\n<workspace>/sub\n")
                        .replace("[..] ms\n", "[..] ms\n> took 5 ms\n"),
                Files.readString(readme));
        assertEquals("", module.test());
    }

    @Test
    void whatTheShellRefusesIsNeverApproved() throws Exception {
        assertContains(test("$ cat /dev/null; ls\n"), "README.md:2 was refused by the shell", "sh: ls:", "not found");
        assertContains(test("$ cat 'open\n"), "README.md:2 was refused by the shell");
        assertContains(test("$ cat </dev/null\n$ exit 1\n"), "README.md:3 has ended the shell");
        module.accept();
        assertEquals("```console\n$ cat </dev/null\n$ exit 1\n```\n", Files.readString(readme));
    }

    @Test
    void aDocumentInWhichNothingRanFails() throws Exception {
        assertContains(test("$ echo cat\ncat\n"), "Nothing ran in README.md");
    }

    @Test
    void aProgramThatWouldNotBeTheOneThatRunsFails() throws Exception {
        use("program(\"test\", AppTest.class)");
        assertContains(test("$ test a\n"), "built in");
        use("program(\"app\", String.class)");
        assertContains(test("$ app\n...\n[exit 1]\n"), "cannot start");
        use("programs(\"no-such-program\")");
        assertContains(test("$ no-such-program\n"), "on the PATH");
    }

    @Test
    void aCommandThatHangsNamesItsLine() throws Exception {
        use("programs(\"sleep\").timeout(java.time.Duration.ofSeconds(1))");
        assertContains(test("$ :\n$ echo waiting; sleep 60\n"), "README.md:3 did not end", "|waiting|");
    }

    @Test
    void aFolderGivesATestForEachFileWithItsOwnWorkspace() throws Exception {
        Path cases = Files.createDirectories(folder.resolve("cases/more")).getParent();
        String text = "```console\n$ echo a >>f; cat f\na\n```\n";
        Files.writeString(cases.resolve("one.md"), text);
        Files.writeString(cases.resolve("two.md"), text);
        Files.writeString(cases.resolve("more/three.md"), text.replace("\na\n", "\nb\n"));
        module.write("""
                @TestFactory java.util.stream.Stream<DynamicTest> cases(Snapshot s) {
                    return s.documents(java.nio.file.Path.of("%s"), document -> document.programs("cat"));
                }
                """.formatted(cases));
        List<Throwable> failures = module.compile().run(false);
        assertEquals(1, failures.size());
        assertContains(failures.get(0).getMessage(), "cases/more/three.md:2");
        assertEquals(List.of(), module.compile().run(true));
        assertEquals(text, Files.readString(cases.resolve("more/three.md")));
    }

    @Test
    void anOutcomeCanBeInline() throws Exception {
        module.write("""
                @Test void a(Snapshot s) { s.inline("").verify(s.command("printf", "a\\\\tb")); }
                """);
        assertContains(module.test(), "New inline snapshot");
        module.accept();
        assertContains(module.text(), "exit 0", "|a\\\\tb|", "no line end");
        assertEquals("", module.test());
    }
}
