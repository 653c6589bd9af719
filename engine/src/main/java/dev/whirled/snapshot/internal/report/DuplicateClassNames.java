package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the other test classes of a project that a command for one would select too. */
final class DuplicateClassNames {
    private record Place(Path module, Path file) {}

    /** For each project and each name of a folder of classes, where the class files of each name are. */
    private static final Map<Path, Map<String, List<Place>>> PROJECTS = new ConcurrentHashMap<>();

    private DuplicateClassNames() {}

    static boolean inOtherPackages(Folders folders, OwningClass owner) {
        return places(folders, owner).stream().map(Place::file).distinct().count() > 1;
    }

    /** Tells whether another module has a class of the same full name. */
    static boolean inOtherModules(Folders folders, OwningClass owner) {
        String file = owner.classFile();
        return places(folders, owner).stream()
                .anyMatch(place -> Folders.slashed(place.file).equals(file) && !place.module.equals(folders.module));
    }

    private static List<Place> places(Folders folders, OwningClass owner) {
        Path root = Modules.rootOf(folders.module);
        return owner.location().isEmpty()
                ? List.of()
                : PROJECTS.computeIfAbsent(root.resolve(owner.location()), unused -> index(root, owner.location()))
                        .getOrDefault(owner.simpleName().split("\\$", 2)[0] + ".class", List.of());
    }

    private static Map<String, List<Place>> index(Path root, String location) {
        Map<String, List<Place>> places = new HashMap<>();
        for (Path module : Modules.under(root)) {
            Path classes = module.resolve(location);
            try (Stream<Path> files = Files.walk(classes)) {
                files.forEach(
                        file -> places.computeIfAbsent(String.valueOf(file.getFileName()), unused -> new ArrayList<>())
                                .add(new Place(module, classes.relativize(file))));
            } catch (IOException | UncheckedIOException notCompiled) {
                // Then it has no results either.
            }
        }
        return places;
    }
}
