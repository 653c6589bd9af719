package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * What became of one snapshot. Its screens stay on disk until they are needed, so a run's memory does not grow with them.
 *
 * @param path the file's path inside the screens folder
 * @param test the test, as {@code -Dtest=} selects it
 * @param checksum that of the kept screens, so that what another build writes there is never shown or approved as these
 */
public record Outcome(Folders folders, String path, String test, Status status, String checksum) {
    /** The checksum of a snapshot whose screens were not kept. */
    static final String NOT_KEPT = "-";

    Outcome approved() {
        return new Outcome(folders, path, test, Status.PASSED, checksum);
    }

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
        // The goals know Surefire's settings only.
        boolean failsafe = TestClass.isForFailsafe(test.split("[$#]", 2)[0]);
        return failsafe ? "mvn verify -Dwhirled.update=true " + quoted("-Dit.test=" + test) : updateCommand(test);
    }

    /** Returns the command that reviews some tests, or all of them, quoted for a shell where that is needed. */
    public static String updateCommand(String patterns) {
        return "mvn whirled:update-all" + (patterns.isBlank() ? "" : " " + quoted("-Dtest=" + patterns));
    }

    private static String quoted(String option) {
        return option.matches("[-\\w=#.,]+") ? option : "'" + option.replace('\'', '?') + "'";
    }

    /** Reads the kept screens and compares them with the golden file. */
    public Comparison compare() {
        return compare(kept());
    }

    private Comparison compare(byte[] written) {
        try {
            return Comparison.of(golden(), FrameReader.read(written, 1, 1), written);
        } catch (FrameFormatException e) {
            throw new IllegalStateException("Whirled cannot read what it wrote: " + e.describe(actual().toString()), e);
        }
    }

    /** Makes the kept screens the golden file. */
    public void approve() {
        byte[] written = kept();
        if (compare(written).status == Status.TOO_NEW) {
            throw new UncheckedIOException(
                    new IOException(golden() + " has a newer format version now, and is left as it is."));
        }
        AtomicFiles.write(golden(), written, folders.output);
    }

    private byte[] kept() {
        try {
            byte[] bytes = FrameReader.load(actual());
            if (!FileNames.checksum(bytes).equals(checksum)) {
                throw new IOException("The checksum differs");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    actual()
                            + " is not what this run wrote: another build, or a module with the same output folder, has changed it. Run again.",
                    e);
        }
    }
}
