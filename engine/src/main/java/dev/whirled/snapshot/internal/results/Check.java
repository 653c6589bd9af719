package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.LetterCase;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot, as results hold it. Its screens are in a file of their own, so memory does not grow with them.
 *
 * @param path the golden file's path inside the screens folder
 * @param actual the checksum of the screens as they would be approved, so that nothing else ever is
 * @param golden the checksum of the golden file that they were compared with
 * @param notes what a reader should know about the screens, and the file does not say
 * @param literal what an inline snapshot has in place of files. Its path is made up
 */
public record Check(
        String path,
        Status status,
        String actual,
        String golden,
        List<String> notes,
        @Nullable Literal literal) {

    public static Check bare(String path, Status status) {
        return new Check(path, status, Checksums.NONE, Checksums.NONE, List.of(), null);
    }

    /** Compares a snapshot with its golden file, and keeps it among the files unless that file holds it. */
    public static Check ofFile(Folders folders, ResultFiles files, String path, Content content) {
        Path golden = folders.screens.resolve(path);
        byte[] written = FrameWriter.write(content);
        Comparison comparison = Comparison.of(golden, content, written);
        if (comparison.status == Status.PASSED) {
            return bare(path, Status.PASSED);
        } else if (comparison.status == Status.NEW) {
            LetterCase.checkNoCaseClash(folders, path);
        } else if (comparison.status == Status.OUTDATED && content.program() != null) {
            // The check did not wait for the program's end, so an upgrade must not store how it stood.
            return ofFile(folders, files, path, content.withoutProgram());
        }
        if (!comparison.heldInFull) {
            AtomicFiles.write(files.claim().actual(path), written, folders.output);
        }
        return new Check(
                path,
                comparison.status,
                Checksums.of(written),
                comparison.golden,
                comparison.status.passes() ? List.of() : content.notes(),
                null);
    }

    public static Check inline(String path, Status status, List<String> notes, Literal literal) {
        String golden = status == Status.NEW ? Checksums.NONE : InlineText.checksum(literal.value());
        return new Check(path, status, InlineText.checksum(literal.actual()), golden, notes, literal);
    }

    /** Returns the golden file. For an inline snapshot it is a mere name, which no screens folder has a part in. */
    public Path fileIn(Folders folders) {
        return (literal == null ? folders.screens : folders.output.resolve("inline")).resolve(path);
    }

    public Check approved() {
        return new Check(path, Status.APPROVED, actual, golden, List.of(), literal);
    }

    /** Returns it as it was before an approval that has been taken back. */
    public Check undone() {
        return new Check(
                path, golden.equals(Checksums.NONE) ? Status.NEW : Status.CHANGED, actual, golden, notes, literal);
    }
}
