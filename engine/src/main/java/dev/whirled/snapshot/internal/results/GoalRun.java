package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the JVMs that a Maven goal starts tell it besides their results, through a folder that lasts as long as the goal.
 * Its name is the build's name in the results.
 */
public final class GoalRun {
    /** The system property that names the folder. Not for users. */
    public static final String PROPERTY = "whirled.internal.goal";

    /** The system property that tells whether Surefire runs a failed test again. */
    public static final String RERUNS = "whirled.internal.reruns";

    /** What a note is about. */
    public enum Kind {
        /** Left by the goal: keep each template's tree. */
        WANTS_TREES,
        /** Left by the goal: run no test, and tell their names. */
        WANTS_NAMES,
        BEGAN,
        ENDED,
        /** A screen test that was found. */
        FOUND,
        /** The name and members of a class that has tests. */
        CLASS,
        /** A module's folder and its output folder. */
        OUTPUT,
        RAN,
        /** A test's name, and what its files start with. */
        SKIPPED,
        /** A test's name, what its files start with, the trace, and the failure's id. */
        FAILED,
        /** The id of a failure of the goal's own making: a changed screen that is to be run again, or an emptied suite. */
        EXCUSED,
        /** The id of a failure whose test has run again. */
        REPLACED,
        /** A golden file and its template's tree. */
        TREE
    }

    private static final int LONGEST_TRACE = 150;

    private final Path folder;

    public GoalRun(Path folder) {
        this.folder = folder;
    }

    /** Returns the goal that started this JVM, if any. */
    public static @Nullable GoalRun ofThisJvm() {
        String folder = System.getProperty(PROPERTY);
        return folder == null ? null : new GoalRun(Path.of(folder));
    }

    public String build() {
        return String.valueOf(folder.getFileName());
    }

    public boolean has(Kind kind) {
        return Files.exists(fileOf(kind));
    }

    public void note(Kind kind, String... fields) {
        String line = Stream.of(fields).map(JournalLines::escape).collect(Collectors.joining("\t", "", "\n"));
        try {
            Journal.locked(
                    folder,
                    () -> Files.write(
                            fileOf(kind),
                            line.getBytes(StandardCharsets.UTF_8),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND));
        } catch (IOException e) {
            throw Journal.cannotWrite(folder, e);
        }
    }

    public void noteFailure(String test, String prefix, @Nullable Throwable failure, String id) {
        StringWriter trace = new StringWriter();
        if (failure != null) {
            failure.printStackTrace(new PrintWriter(trace));
        }
        String shortened = trace.toString()
                .lines()
                .filter(line -> !line.matches(
                        "\\s+at (org\\.(junit|apache\\.maven)\\.|java\\.base/|dev\\.whirled\\.junit\\.internal\\.).*"))
                .limit(LONGEST_TRACE)
                .collect(Collectors.joining("\n"));
        note(Kind.FAILED, test, prefix, shortened, id);
    }

    /** Returns the note of each failure whose test has not run again. */
    public List<List<String>> failures() {
        Set<String> replaced =
                notes(Kind.REPLACED).stream().map(note -> note.get(0)).collect(Collectors.toSet());
        return notes(Kind.FAILED).stream()
                .filter(note -> !replaced.contains(note.get(3)))
                .toList();
    }

    /** Counts the tests that Surefire has reason to hold for failed. */
    public int redTests() {
        return notes(Kind.FAILED).size()
                + notes(Kind.EXCUSED).size()
                - notes(Kind.REPLACED).size();
    }

    /** Returns the fields of each note of a kind. */
    public List<List<String>> notes(Kind kind) {
        try {
            return !has(kind)
                    ? List.of()
                    : Files.readAllLines(fileOf(kind)).stream()
                            .map(JournalLines::fields)
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read " + Folders.slashed(fileOf(kind)) + ": " + AtomicFiles.cause(e), e);
        }
    }

    private Path fileOf(Kind kind) {
        return folder.resolve(kind.name());
    }
}
