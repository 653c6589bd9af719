package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The files that results keep beside their journal, each under its golden file's path in the screens folder. */
public final class ResultFiles {
    private final Path folder;
    private final Origin origin;

    public ResultFiles(Path folder, Origin origin) {
        this.folder = folder;
        this.origin = origin;
    }

    public Path actual(String path) {
        return subfolder("actual").resolve(path);
    }

    public Path diff(String path) {
        return subfolder("diff").resolve(path + ".txt");
    }

    /** Returns the file with a template's element tree, which only the debug goal asks for. */
    public Path tree(String path) {
        return subfolder("tree").resolve(path + ".txt");
    }

    public void keepTree(String path, String tree) {
        AtomicFiles.write(claim().tree(path), tree.getBytes(StandardCharsets.UTF_8), folder);
    }

    public Path trace(String path) {
        return subfolder("trace").resolve(path);
    }

    /** Comes before the first write. The first screens folder to get here has the subfolders without a suffix. */
    public ResultFiles claim() {
        try {
            if (!Files.exists(marker())) {
                Journal.locked(folder, () -> {
                    if (!Files.exists(marker())) {
                        AtomicFiles.write(marker(), label().getBytes(StandardCharsets.UTF_8), folder);
                    }
                });
            }
            return this;
        } catch (IOException e) {
            throw Journal.cannotWrite(folder, e);
        }
    }

    /** Deletes all that a test left. What cannot be deleted is merely untidy, as nothing refers to it any more. */
    public void clear(TestResult result) {
        result.checks().forEach(check -> clear(check.path()));
        result.traces().forEach(path -> trace(path).toFile().delete());
    }

    public void clear(String path) {
        actual(path).toFile().delete();
        diff(path).toFile().delete();
    }

    private Path subfolder(String name) {
        byte[] label = label().getBytes(StandardCharsets.UTF_8);
        try {
            boolean first = !Files.isRegularFile(marker()) || Arrays.equals(label, FrameReader.load(marker()));
            return folder.resolve(first ? name : name + "-" + FileNames.checksum(label));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + Folders.slashed(marker()) + ": " + AtomicFiles.cause(e), e);
        }
    }

    private Path marker() {
        return folder.resolve("shelves.txt");
    }

    private String label() {
        return origin.module() + " " + origin.screens();
    }
}
