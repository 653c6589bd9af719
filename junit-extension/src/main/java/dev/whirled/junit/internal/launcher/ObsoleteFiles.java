package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Outcome;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the golden files that this run proves unused. In any doubt, a file is not obsolete. */
final class ObsoleteFiles {
    /** A test may name a snapshot after the system that it runs on. */
    private static final Pattern OPERATING_SYSTEM = Pattern.compile(
            "(?i)windows|linux|macos|darwin|unix|posix|bsd|solaris|sunos|(?<![a-z])(win|mac|osx|aix)(?![a-z])");

    private final Folders folders;
    private final Selection selection;
    private final Set<String> used;
    private final Set<String> kept = new HashSet<>();
    private final Set<String> finished;
    private @Nullable Set<String> compiled;
    private @Nullable Sources sources;

    ObsoleteFiles(Folders folders, Selection selection, Recorder recorder) {
        this.folders = folders;
        this.selection = selection;
        // By letter case alone, a used file could look like an unused one.
        used = recorder.outcomes().stream()
                .map(Outcome::path)
                .map(ObsoleteFiles::lower)
                .collect(Collectors.toSet());
        finished = recorder.checkingPrefixes();
        recorder.unsoundPrefixes().forEach(prefix -> kept.add(lower(prefix)));
        selection.others().forEach(test -> kept.add(lower(test.prefix())));
        // A test that checked nothing may have returned early, on this system only.
        recorder.silentPrefixes().forEach(prefix -> kept.add(lower(prefix)));
        selection.selected().stream()
                .map(TestName::prefix)
                .filter(prefix -> !finished.contains(prefix))
                .forEach(prefix -> kept.add(lower(prefix)));
    }

    List<String> find() throws IOException {
        if (!Files.isDirectory(folders.screens)) {
            return List.of();
        }
        Path root = folders.screens.toRealPath();
        List<String> obsolete = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted().toList()) {
                String path = Folders.slashed(root.relativize(file));
                if (path.endsWith(FileNames.EXTENSION)
                        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && isObsolete(path)) {
                    obsolete.add(path);
                }
            }
        }
        return obsolete;
    }

    private boolean isObsolete(String path) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String name = path.substring(folder.length());
        String method = folder + name.split("[-.]", 2)[0];
        List<String> enclosing = enclosing(folder);
        if (used.contains(lower(path))
                || kept.contains(lower(method))
                || enclosing.stream().map(ObsoleteFiles::lower).anyMatch(kept::contains)) {
            return false;
        }
        if (finished.contains(method)) {
            return !OPERATING_SYSTEM.matcher(name.substring(name.indexOf('.'))).find();
        } else if (selection.isFiltered()) {
            return false;
        } else if (selection.classFolders().contains(folder)) {
            return !selection.hasMethod(folder, method.substring(folder.length()));
        }
        compiled = compiled == null ? selection.compiledFolders() : compiled;
        if (compiled.contains(folder)) {
            return false;
        } else if (enclosing.stream().anyMatch(selection.classFolders()::contains)) {
            return true;
        }
        // The file may still belong to a dependency, or to a source that another profile or module compiles.
        if (enclosing.stream().skip(1).anyMatch(ObsoleteFiles::isOnClassPath)) {
            return false;
        }
        sources = sources == null ? Sources.around(folders.module) : sources;
        return folders.screens.startsWith(folders.module) && enclosing.stream().noneMatch(sources::hasClass);
    }

    /** Returns a folder and all that hold it, down to the empty one. */
    private static List<String> enclosing(String folder) {
        List<String> folders = new ArrayList<>(List.of(""));
        for (int slash = folder.indexOf('/'); slash >= 0; slash = folder.indexOf('/', slash + 1)) {
            folders.add(folder.substring(0, slash + 1));
        }
        return folders;
    }

    private static boolean isOnClassPath(String folder) {
        return ClassLoader.getSystemResource(folder.substring(0, folder.length() - 1) + ".class") != null;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
