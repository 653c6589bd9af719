package dev.whirled.cli.internal.app;

import dev.whirled.animation.Visualization;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's class path, written as for {@code java -cp}. */
public final class ClassPath {
    private final List<Path> entries = new ArrayList<>();
    private final ClassLoader loader;

    public ClassPath(@Nullable String text) {
        for (String entry : text == null ? new String[0] : text.split(File.pathSeparator, -1)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                entries.addAll(files(Path.of(entry.substring(0, entry.length() - 1)), 1, ".jar"));
            } else {
                entries.add(Path.of(entry));
            }
        }
        loader = new OwnJLineFirst(entries.stream().map(ClassPath::url).toArray(URL[]::new));
    }

    /** The jar hides its picocli and Jackson under other names, which JLine's native code does not allow. */
    private static final class OwnJLineFirst extends URLClassLoader {
        private final boolean hasJLine;

        /** Under a Maven goal this class is loaded apart, with libraries that the visualization must not see. */
        OwnJLineFirst(URL[] entries) {
            super(entries, Visualization.class.getClassLoader());
            hasJLine = findResource("org/jline/terminal/Terminal.class") != null;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!hasJLine || !name.startsWith("org.jline.")) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        }

        @Override
        public @Nullable URL getResource(String name) {
            return hasJLine && name.contains("jline") ? findResource(name) : super.getResource(name);
        }
    }

    public List<Path> entries() {
        return entries;
    }

    public ClassLoader loader() {
        return loader;
    }

    /** Returns the names of the classes in the folders. Jars hold libraries, and are not searched. */
    public List<String> classNames() {
        return entries.stream()
                .flatMap(folder ->
                        files(folder, Integer.MAX_VALUE, ".class").stream().map(folder::relativize))
                .map(file -> file.toString().replaceFirst("\\.class$", "").replace(File.separatorChar, '.'))
                .distinct()
                .toList();
    }

    private static List<Path> files(Path folder, int depth, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the class path folder " + folder + ": " + e, e);
        }
    }

    private static URL url(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("Not a class path entry: " + entry, e);
        }
    }
}
