package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The list, on disk, of the snapshots that did not pass in this run, and the report made from it. A run may be several
 * JVMs: each adds its part when it ends, and the first of a new run drops what an earlier one left.
 */
public final class Journal {
    static final String FILE = "changes.txt";

    /** Surefire gives every fork of one build the same time stamp, on its command line. */
    private static final Pattern SUREFIRE_STAMP = Pattern.compile("(\\S+)-jvmRun\\d+");

    private Journal() {}

    /** Adds outcomes and writes the report, or removes it when nothing is left to show. */
    @SuppressWarnings("try") // The lock is held for its effect.
    public static synchronized void publish(Folders folders, List<Outcome> outcomes) {
        Path journal = folders.output.resolve(FILE);
        try (FileChannel channel = FileChannel.open(
                        Files.createDirectories(folders.output).resolve(".lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                var lock = channel.lock()) {
            String run = runId();
            Map<String, Outcome> changes = new TreeMap<>();
            List<String> lines = Files.exists(journal) ? Files.readAllLines(journal) : List.of();
            if (!lines.isEmpty() && lines.get(0).equals(run)) {
                lines.stream()
                        .skip(1)
                        .map(line -> parse(folders, line))
                        .forEach(earlier -> changes.put(earlier.path(), earlier));
            }
            outcomes.forEach(outcome -> changes.put(outcome.path(), outcome));
            changes.values().removeIf(outcome -> outcome.status() == Status.PASSED);
            if (changes.isEmpty()) {
                Files.deleteIfExists(report(folders));
                Files.deleteIfExists(journal);
                return;
            }
            StringBuilder text = new StringBuilder(run).append('\n');
            changes.values().forEach(outcome -> text.append(line(outcome)).append('\n'));
            AtomicFiles.write(journal, text.toString().getBytes(StandardCharsets.UTF_8), folders.output);
            String page = Report.of(new ArrayList<>(changes.values()));
            AtomicFiles.write(report(folders), page.getBytes(StandardCharsets.UTF_8), folders.output);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write the report in " + folders.output + ": " + AtomicFiles.cause(e), e);
        }
    }

    public static Path report(Folders folders) {
        return folders.output.resolve("report.html");
    }

    /** Writes an outcome as one line. Only its last part, the test, can hold a space. */
    public static String line(Outcome outcome) {
        return outcome.status() + " " + outcome.checksum() + " " + outcome.path() + " " + outcome.test();
    }

    public static Outcome parse(Folders folders, String line) {
        String[] parts = line.split(" ", 4);
        return new Outcome(folders, parts[2], parts[3], Status.valueOf(parts[0]), parts[1]);
    }

    private static String runId() {
        Matcher stamp = SUREFIRE_STAMP.matcher(System.getProperty("sun.java.command", ""));
        if (stamp.find()) {
            return stamp.group(1);
        } else if (System.getProperty("org.gradle.test.worker") != null) {
            return "gradle "
                    + ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
        }
        return UUID.randomUUID().toString();
    }
}
