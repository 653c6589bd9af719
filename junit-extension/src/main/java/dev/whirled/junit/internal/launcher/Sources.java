package dev.whirled.junit.internal.launcher;

import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The source files of a whole multi-module project, compiled in this build or not. */
final class Sources extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<String> classFolders = new ArrayList<>();

    private Sources(Path root) {
        this.root = root;
    }

    static Sources around(Path module) throws IOException {
        Path root = module;
        for (Path at = module; at != null; at = at.getParent()) {
            root = Files.exists(at.resolve("pom.xml")) ? at : root;
        }
        Sources sources = new Sources(root);
        Files.walkFileTree(root, sources);
        return sources;
    }

    /** Tells whether some source file is named for the class whose golden files have this folder. */
    boolean hasClass(String folder) {
        return !folder.isEmpty() && classFolders.stream().anyMatch(source -> source.endsWith("/" + folder));
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = String.valueOf(folder.getFileName());
        boolean foreign = name.startsWith(".") || name.equals("node_modules");
        return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String path = Folders.slashed(root.relativize(file));
        if (path.matches(".*\\.(java|kt|groovy|scala)")) {
            classFolders.add("/" + FileNames.folder(path.substring(0, path.lastIndexOf('.'))));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
        return FileVisitResult.CONTINUE;
    }
}
