package dev.whirled.snapshot.internal.changes;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Pairs the golden files of two folders by their paths. */
final class FolderFiles {
    private FolderFiles() {}

    static List<FilePair> between(Path before, Path after) {
        Map<String, GoldenFile> old = in(before);
        Map<String, GoldenFile> now = in(after);
        if (old.isEmpty() && now.isEmpty()) {
            throw new IllegalArgumentException("Neither " + Folders.slashed(before) + " nor " + Folders.slashed(after)
                    + " has a .frame file. Name two folders of golden files, such as " + Folders.USUAL_SCREENS + ".");
        }
        Set<String> names = new TreeSet<>(old.keySet());
        names.addAll(now.keySet());
        return names.stream()
                .map(name -> new FilePair(old.get(name), now.get(name)))
                .toList();
    }

    /** Links to files are followed, since {@code git difftool --dir-diff} makes its folders of them. */
    private static Map<String, GoldenFile> in(Path folder) {
        Map<String, GoldenFile> found = new HashMap<>();
        try {
            Path root = folder.toRealPath();
            List<Path> built = BuildOutput.of(Modules.under(root).stream()
                    .map(module -> Folders.ofTool(module, null, null))
                    .toList());
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(FileNames.EXTENSION) && Files.isRegularFile(file))
                        .filter(file -> built.stream().noneMatch(file::startsWith))
                        .forEach(file -> {
                            String name = Folders.slashed(root.relativize(file));
                            found.put(name, GoldenFile.at(name, file));
                        });
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot list all of " + Folders.slashed(folder) + ": " + AtomicFiles.cause(e), e);
        }
        return found;
    }
}
