package dev.whirled.snapshot.internal.tools;

import dev.whirled.snapshot.internal.project.Sources;
import dev.whirled.snapshot.internal.results.ForeignResults;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the module here that each test of some foreign results belongs to. The module's name does not settle it: every
 * project's root has the empty name, and so have modules that lie beside their parent.
 */
final class ModuleMatcher {
    final List<ModuleResults> modules = new ArrayList<>();

    /** Why screens that wait have no module. */
    final Set<String> notices = new LinkedHashSet<>();

    private final Map<String, Map<Path, Folders>> byName = new HashMap<>();
    private final Map<Path, Sources> sources = new HashMap<>();

    ModuleMatcher(List<Folders> here, ForeignResults results) {
        for (Folders module : here) {
            byName.computeIfAbsent(module.moduleName(), unused -> new LinkedHashMap<>())
                    .putIfAbsent(module.module, module);
        }
        results.read().forEach(this::place);
    }

    private void place(Path folder, List<TestResult> tests) {
        Map<Folders, List<TestResult>> placed = new LinkedHashMap<>();
        for (TestResult test :
                tests.stream().filter(result -> !result.isVerdictOnly()).toList()) {
            String name = test.origin().module();
            List<Folders> named =
                    List.copyOf(byName.getOrDefault(name, Map.of()).values());
            List<Folders> matched =
                    named.stream().filter(module -> has(module, test.owner())).toList();
            if (matched.isEmpty() && test.owner().location().isEmpty()) {
                // It came from a jar, so no module need have it.
                matched = named;
            }
            matched = preferring(matched, module -> holds(folder, module));
            if (matched.size() == 1) {
                placed.computeIfAbsent(matched.get(0), unused -> new ArrayList<>())
                        .add(test);
            } else if (test.needsAttention()) {
                notices.add(
                        "The results have screens of "
                                + (named.isEmpty()
                                        ? "the module " + (name.isEmpty() ? "." : name)
                                                + ", which is not among those here. Run this from the project's root."
                                        : matched.isEmpty()
                                                ? test.owner().name()
                                                        + ", which is not among the classes here. Run this from the root of the project and the commit that they were made in."
                                                : test.owner().name()
                                                        + ", which could belong to several modules here. Run this in its module, with the results of that alone."));
            }
        }
        placed.forEach((module, its) -> modules.add(new ModuleResults(module, folder, its)));
    }

    private boolean has(Folders module, OwningClass owner) {
        return Files.isDirectory(module.screens.resolve(owner.folder()))
                || module.module
                        .resolve(owner.location())
                        .resolve(owner.classFile())
                        .toFile()
                        .isFile()
                || sources.computeIfAbsent(module.module, Sources::new)
                        .declare(FileNames.folder(owner.name().split("\\$", 2)[0]));
    }

    /** Tells whether results lie as they would in a module, as in {@code core/target/whirled}. */
    private static boolean holds(Path results, Folders module) {
        Path parent = module.module.getParent();
        return parent != null && module.output.startsWith(parent) && results.endsWith(parent.relativize(module.output));
    }

    private static List<Folders> preferring(List<Folders> modules, Predicate<Folders> better) {
        List<Folders> preferred = modules.stream().filter(better).toList();
        return preferred.isEmpty() ? modules : preferred;
    }
}
