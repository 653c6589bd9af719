package dev.whirled.junit.internal.review;

import dev.whirled.junit.internal.launcher.Results;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Lists and deletes obsolete golden files. */
final class Pruning {
    private Pruning() {}

    static void list(Console console, List<Results> modules) {
        List<Path> files = files(modules);
        files.forEach(file -> console.say("Obsolete: " + console.name(file)));
        if (!files.isEmpty()) {
            console.say(
                    "No test uses " + (files.size() == 1 ? "this file. To delete it" : "these files. To delete them")
                            + ": mvn whirled:prune");
        }
    }

    static void prune(Console console, List<Results> modules, boolean dryRun, Consumer<String> problems) {
        List<Path> files = files(modules);
        for (Path file : files) {
            try {
                if (!dryRun) {
                    Files.delete(file);
                    deleteEmptyFolders(file, modules);
                }
                console.say((dryRun ? "Would delete " : "Deleted ") + console.name(file));
            } catch (IOException e) {
                problems.accept("Cannot delete " + file + ": " + AtomicFiles.cause(e));
            }
        }
        if (files.isEmpty()) {
            console.say("No obsolete files.");
        }
    }

    /** Where modules share a screens folder, a file is obsolete only if all of them find it so. */
    private static List<Path> files(List<Results> modules) {
        return modules.stream()
                .flatMap(module -> module.obsolete().stream()
                        .filter(path -> modules.stream()
                                .allMatch(other -> other.equals(module)
                                        || !other.folders().screens.equals(module.folders().screens)
                                        || other.obsolete().contains(path)))
                        .map(module.folders().screens::resolve))
                .distinct()
                .toList();
    }

    private static void deleteEmptyFolders(Path file, List<Results> modules) throws IOException {
        List<Path> roots =
                modules.stream().map(module -> module.folders().screens).toList();
        for (Path folder = file.getParent(); folder != null && !roots.contains(folder); folder = folder.getParent()) {
            String[] left = folder.toFile().list();
            if (left == null || left.length > 0) {
                return;
            }
            Files.delete(folder);
        }
    }
}
