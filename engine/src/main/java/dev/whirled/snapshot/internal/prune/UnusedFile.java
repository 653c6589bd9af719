package dev.whirled.snapshot.internal.prune;

import dev.whirled.platform.internal.FileRetries;
import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.project.Sources;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.store.Backups;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A golden file that no test used.
 *
 * @param path its path inside the screens folder
 * @param doubt why it may be in use all the same; null if it is obsolete
 */
public record UnusedFile(
        Folders folders, String path, @Nullable String doubt) {
    public Path file() {
        return folders.screens.resolve(path);
    }

    /**
     * Finds them in all modules. Where several share a screens folder, a file counts only if it does in each.
     *
     * @param modules with the results of tests that ran on today's sources
     * @param filtered whether only some tests were asked for
     */
    public static List<UnusedFile> find(List<ModuleResults> modules, boolean filtered) throws IOException {
        List<Path> roots = new ArrayList<>();
        for (ModuleResults module : modules) {
            for (Folders root : module.screensFolders()) {
                if (Files.isDirectory(root.screens)) {
                    roots.add(root.screens.toRealPath());
                }
            }
        }
        Map<Path, Sources> projects = new HashMap<>();
        Map<Path, List<UnusedFile>> found = new TreeMap<>();
        for (ModuleResults module : modules) {
            Path project = Modules.rootOf(module.folders().module);
            for (Folders root : module.screensFolders()) {
                for (UnusedFile unused : new UnusedFileFinder(
                                root, module, () -> projects.computeIfAbsent(project, Sources::new))
                        .find(roots, filtered)) {
                    found.computeIfAbsent(unused.file().toRealPath(), file -> new ArrayList<>())
                            .add(unused);
                }
            }
        }
        return found.entrySet().stream()
                .filter(file -> file.getValue().size()
                        == roots.stream()
                                .filter(root -> UnusedFileFinder.isInnermost(root, file.getKey(), roots))
                                .count())
                .map(file -> Collections.max(file.getValue(), Comparator.comparing(unused -> unused.doubt != null)))
                .toList();
    }

    /** Returns the checksum that a snapshot with its screens has. */
    public String checksum() {
        try {
            return Checksums.of(FrameWriter.write(FrameReader.read(FrameReader.load(file()), 1, 1)));
        } catch (IOException | FrameFormatException | IllegalArgumentException unreadable) {
            return Checksums.NONE;
        }
    }

    /** Deletes it, and the folders that this leaves empty. A copy stays among the {@link Backups}. */
    public void delete() throws IOException {
        Backups.keep(folders, file(), path);
        FileRetries.patiently(() -> Files.delete(file()));
        Path folder = file().getParent();
        // Only an empty folder can be deleted.
        while (folder != null
                && !folder.equals(folders.screens)
                && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }
}
