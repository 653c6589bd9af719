package dev.whirled.cli.internal.watch;

import static dev.whirled.cli.internal.watch.Cli.PROGRAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.cli.internal.Json;
import dev.whirled.cli.internal.watch.Cli.Listed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is read of a program, which depends on the JDK's insides. */
class WatchTest {
    @TempDir
    Path folder;

    Cli.Result run(String... arguments) throws Exception {
        return Cli.run(arguments);
    }

    /** One of the objects throws from each method that could tell its contents. */
    @Test
    void theJdksCollectionsShowWhatTheirToStringDoes() throws Exception {
        List<Listed> shown = run("frames", PROGRAMS + "Contents.java", "--vars", "value,expected", "--from", "show")
                .has(0)
                .frames()
                .stream()
                .filter(frame -> frame.get("method").equals("show"))
                .toList();

        assertEquals(70, shown.size());
        for (Listed frame : shown) {
            assertEquals(
                    Json.read((String) frame.variables().get("expected"), 1000),
                    frame.variables().get("value"));
        }
    }

    @Test
    void noWriteIsMissedAndExitEndsTheRunWithItsCode() throws Exception {
        List<Listed> frames = run("frames", PROGRAMS + "Writes.java").has(3).frames();

        assertEquals(
                List.of("00000", "01000", "01200", "01230", "01234"),
                frames.stream()
                        .map(frame -> frame.variables().get("cells"))
                        .filter(Objects::nonNull)
                        .map(cells -> cells.toString().replaceAll("\\D", ""))
                        .distinct()
                        .toList());
        assertEquals("exit", frames.get(frames.size() - 1).name());
        assertEquals("3", frames.get(frames.size() - 1).get("status").toString());
    }

    @Test
    void anUncaughtExceptionEndsOnTheLineThatThrewIt() throws Exception {
        List<Listed> frames = run("frames", PROGRAMS + "Failures.java")
                .has(
                        1,
                        "Uncaught ArithmeticException: / by zero",
                        "in divide (Failures.java:4)",
                        "in main (Failures.java:20)")
                .frames();

        assertEquals(
                List.of(
                        "worker, lambda in main, 13, NullPointerException: Cannot invoke \"String.length()\" because \"text\" is null",
                        "main, divide, 4, ArithmeticException: / by zero"),
                frames.stream()
                        .filter(frame -> frame.name().equals("uncaught"))
                        .map(frame -> frame.get("thread") + ", " + frame.get("method") + ", " + frame.get("line") + ", "
                                + frame.get("exception"))
                        .toList());
        assertEquals("uncaught", frames.get(frames.size() - 1).name());
        assertEquals(
                List.of("0", "1", "2", "3"),
                frames.stream()
                        .map(frame -> frame.variables().get("i"))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                "each round of a loop on one line");
    }

    @Test
    void eachLineAndEachReturnIsAFrame() throws Exception {
        List<Listed> frames = run("frames", PROGRAMS + "Calls.java").has(0).frames();

        assertEquals(
                "14 15 5 6 9 5 6 9 5 6 7 =1 10 =2 10 =6 16 5 6 7 =1 17 18 exit",
                String.join(
                        " ",
                        frames.stream()
                                .map(frame -> frame.name().equals("return")
                                        ? "=" + frame.get("returned")
                                        : frame.name().replace("Calls.java:", ""))
                                .toList()));
        assertEquals(Map.of("n", "2", "rest", "1", "calls", "3"), frames.get(12).variables());
        assertEquals("4", frames.get(22).get("output"));
    }

    @Test
    void optionsChooseTheStartTheVariablesTheArgumentsAndTheInput() throws Exception {
        List<Listed> frames = run(
                        "frames",
                        PROGRAMS + "shop/Till.java",
                        "--from",
                        "Price.of",
                        "--vars",
                        "count",
                        "--arg",
                        "a b",
                        "--input",
                        "5")
                .has(0)
                .frames();

        assertEquals(
                List.of("Price.java:5", "return", "Till.java:11", "exit"),
                frames.stream().map(Listed::name).toList());
        assertEquals(Map.of("count", "5"), frames.get(2).variables());
        assertEquals("a b 15", frames.get(2).get("output"));
    }

    @Test
    void twoRecordingsAreTheSame() throws Exception {
        for (String name : List.of("one.cast", "two.cast")) {
            run("record", PROGRAMS + "Hashes.java", folder.resolve(name).toString(), "--size", "100x30")
                    .has(0);
        }

        String recording = Files.readString(folder.resolve("one.cast"));
        assertEquals(recording, Files.readString(folder.resolve("two.cast")));
        assertTrue(recording.contains("Card(rank=5)"));
        assertFalse(Pattern.compile("@\\p{XDigit}{4}|0x\\p{XDigit}|\\$|timestamp")
                .matcher(recording)
                .find());
    }
}
