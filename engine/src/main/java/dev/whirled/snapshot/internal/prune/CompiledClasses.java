package dev.whirled.snapshot.internal.prune;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a module's tests can load, whether JUnit found tests in them or not. */
final class CompiledClasses {
    private final Path module;
    private final @Nullable List<Path> classPath;
    private final Map<String, Boolean> known = new HashMap<>();

    /** Without a class path, it looks where Maven and Gradle compile to. */
    CompiledClasses(Path module, @Nullable List<Path> classPath) {
        this.module = module;
        this.classPath = classPath;
    }

    /** Tells whether there is a top-level class whose golden files have this folder. */
    boolean has(String folder) throws IOException {
        Boolean found = known.get(folder);
        if (found == null) {
            List<URL> places = new ArrayList<>();
            for (Path place : classPath == null ? usualFolders() : classPath) {
                places.add(place.toUri().toURL());
            }
            try (URLClassLoader loader = new URLClassLoader(places.toArray(URL[]::new), null)) {
                found = loader.findResource(folder.substring(0, folder.length() - 1) + ".class") != null;
            }
            known.put(folder, found);
        }
        return found;
    }

    private List<Path> usualFolders() throws IOException {
        List<Path> folders = new ArrayList<>(List.of(module.resolve("target/test-classes")));
        if (Files.isDirectory(module.resolve("build/classes"))) {
            try (Stream<Path> sourceSets = Files.walk(module.resolve("build/classes"), 2)) {
                folders.addAll(sourceSets.filter(Files::isDirectory).toList());
            }
        }
        return folders;
    }
}
