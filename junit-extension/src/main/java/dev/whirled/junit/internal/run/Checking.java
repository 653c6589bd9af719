package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Shelves;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.LetterCase;
import java.nio.file.Path;
import java.util.List;

/** Holds one snapshot against its golden file, and keeps its screens if that file does not hold them. */
final class Checking {
    private Checking() {}

    static Check check(Folders folders, Shelves shelves, String path, Content content) {
        Path golden = folders.screens.resolve(path);
        byte[] written = FrameWriter.write(content);
        Comparison comparison = Comparison.of(golden, content, written);
        if (comparison.status == Status.PASSED) {
            return Check.bare(path, Status.PASSED);
        } else if (comparison.status == Status.NEW) {
            LetterCase.checkNoTwin(folders, path);
        } else if (comparison.status == Status.OUTDATED && content.program() != null) {
            // The check did not wait for the program's end, so an upgrade must not store how it stood.
            return check(folders, shelves, path, content.withoutProgram());
        }
        if (!comparison.heldInFull) {
            AtomicFiles.write(shelves.claim().actual(path), written, folders.output);
        }
        return new Check(
                path,
                comparison.status,
                Check.checksum(written),
                comparison.golden,
                comparison.status.passes() ? List.of() : content.notes(),
                null);
    }
}
