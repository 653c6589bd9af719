package dev.whirled.cli.internal.watch;

import static dev.whirled.cli.internal.watch.Cli.PROGRAMS;
import static dev.whirled.cli.internal.watch.Cli.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to name a program and its input, and what is said when something is missing. */
class WatchOptionsTest {
    private static final String TILL = PROGRAMS + "shop/Till.java";
    private static final String CALLS = PROGRAMS + "Calls.java";

    @TempDir
    Path folder;

    @Test
    void aCompiledClassWithItsSourcesAndAFileAsInput() throws Exception {
        String input = Files.writeString(folder.resolve("in.txt"), "4\n").toString();

        run("play", "-cp", compile("-g"), "--source-path", PROGRAMS, "--stdin", input, "--arg", "peas")
                .has(0, "exit code 0", "peas 12");
    }

    @Test
    void stillTakesANumberOrALine() {
        run("still", CALLS, "12").has(0, "factorial(1) returns 1");
        run("still", CALLS, "Calls.java:17", "--from", "16", "--arrays", "bars").has(0, "Line 17 is next", "█");
    }

    @Test
    void aClassWithoutDebugInformationOrSourceIsRefused() {
        run("frames", "-cp", compile("-g:source,lines"), "--source-path", PROGRAMS, "shop.Till")
                .has(1, "lacks the names of its variables", "javac -g");
        run("frames", "-cp", compile("-g:none"), "--source-path", PROGRAMS, "Till")
                .has(1, "without debug information", "javac -g");
        run("frames", "-cp", compile("-g"), "Till").has(1, "Cannot find the source of shop.Till", "--source-path");
    }

    @Test
    void aJavaWithoutTheDebuggerIsNamed() throws Exception {
        Cli.finish(Cli.start(
                        System.getProperty("java.home"),
                        List.of("--limit-modules", "java.base,java.logging"),
                        "frames",
                        "-cp",
                        compile("-g"),
                        "Till"))
                .has(1, "jdk.jdi", "Run Whirled with a full JDK");
    }

    @Test
    void aPlaceOrAVariableThatNeverComesIsNamed() {
        run("frames", CALLS, "--from", "factorail").has(1, "has code at the method factorail", "--from");
        run("frames", TILL, "--vars", "cuont")
                .has(1, "No step had a variable named cuont", "give it some with --input");
    }

    @Test
    void optionsThatCannotApplyAreRefused() {
        run("frames", CALLS, "--from", "a b").has(1, "neither a method");
        run("frames", CALLS, "--stdin", "nowhere.txt").has(1, "there is none at nowhere.txt");
        run("frames", CALLS, "--stdin", "-", "--input", "1").has(1, "not with both");
        run("frames", "dev.whirled.cli.internal.Counter", "--vars", "n").has(1, "leave them out");
    }

    private String compile(String debug) {
        String classes = folder.resolve("classes").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                debug,
                                "-proc:none",
                                "-d",
                                classes,
                                TILL,
                                PROGRAMS + "shop/parts/Price.java"));
        return classes;
    }
}
