package dev.whirled.junit.internal.run;

import dev.whirled.junit.internal.format.Content;
import dev.whirled.junit.internal.format.FrameFormatException;
import dev.whirled.junit.internal.format.FrameReader;
import dev.whirled.junit.internal.store.AtomicFiles;
import dev.whirled.junit.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * What became of one snapshot. Its screens stay on disk until they are needed, so a run's memory does not grow with them.
 *
 * @param path the file's path inside the screens folder
 * @param test the test, as {@code -Dtest=} selects it
 */
public record Outcome(Folders folders, String path, String test, Status status) {
    public Path golden() {
        return folders.screens.resolve(path);
    }

    public Path actual() {
        return folders.output.resolve("actual").resolve(path);
    }

    public Path diff() {
        return folders.output.resolve("diff").resolve(path + ".txt");
    }

    public Path tree() {
        return folders.output.resolve("tree").resolve(path + ".txt");
    }

    public String goldenName() {
        return folders.show(golden());
    }

    /** Returns what to do to approve this snapshot. */
    public String approveCommand() {
        if (!folders.maven) {
            return "run " + test + " again with -Dwhirled.update=true";
        }
        return updateCommand(test);
    }

    /** Returns the command that reviews some tests, or all of them, quoted for a shell where that is needed. */
    public static String updateCommand(String patterns) {
        String option = "-Dtest=" + patterns;
        String quoted = option.matches("[-\\w=#.,]+") ? option : "'" + option.replace('\'', '?') + "'";
        return patterns.isBlank() ? "mvn whirled:update-all" : "mvn whirled:update-all " + quoted;
    }

    /** Reads the kept screens and compares them with the golden file. */
    public Comparison compare() {
        try {
            byte[] written = FrameReader.load(actual());
            Content content = FrameReader.read(written, 1, 1);
            return Comparison.of(golden(), content, written);
        } catch (IOException | FrameFormatException e) {
            throw lost(e);
        }
    }

    /** Makes the kept screens the golden file. */
    public void approve() {
        try {
            AtomicFiles.write(golden(), FrameReader.load(actual()), folders.output);
        } catch (IOException e) {
            throw lost(e);
        }
    }

    private UncheckedIOException lost(Exception cause) {
        return new UncheckedIOException(
                "Cannot read " + actual() + ", which this run wrote; another build may have changed it. Run again.",
                new IOException(cause));
    }
}
