package dev.whirled.snapshot.internal.changes;

import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Knows the folders that builds write to. The {@code .frame} files there are copies and results, not golden files. */
final class BuildOutput {
    private BuildOutput() {}

    static List<Path> of(List<Folders> modules) {
        List<Path> folders = new ArrayList<>();
        for (Folders module : modules) {
            folders.add(module.output);
            if (module.maven) {
                folders.add(module.module.resolve("target"));
            }
            if (Modules.isGradle(module.module)) {
                folders.add(module.module.resolve("build"));
            }
        }
        return folders;
    }
}
