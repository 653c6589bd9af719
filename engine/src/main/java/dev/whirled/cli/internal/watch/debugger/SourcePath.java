package dev.whirled.cli.internal.watch.debugger;

import dev.whirled.cli.internal.watch.model.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the sources of classes.
 *
 * @param files the sources of single classes, by class name, wherever they lie
 * @param roots the folders that hold sources in the folders of their packages
 */
public record SourcePath(Map<String, Path> files, List<Path> roots) {
    /** Returns the source of a class, given the file name that is stored in the class. */
    Optional<Path> find(String className, String fileName) {
        if (files.containsKey(className)) {
            return Optional.of(files.get(className));
        } else if (!fileName.matches("[\\p{javaJavaIdentifierPart}&&\\P{Cc}][^/\\\\:\\p{Cc}]*\\.java")) {
            return Optional.empty();
        }
        String folder = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
        return roots.stream()
                .map(root -> root.resolve(folder + fileName))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static SourceFile read(Path file) {
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            return new SourceFile(
                    String.valueOf(file.getFileName()),
                    text.replaceFirst("^\ufeff", "").lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
        }
    }
}
