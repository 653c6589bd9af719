package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.FileNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class that has tests.
 *
 * @param name its binary name; for a nested test, that of the outermost class and a {@code $} before each other
 * @param location its folder of classes, relative to the module; empty if that is not the module's own
 * @param members what can own golden files in its folder: each such method as file names start with it, and each inner
 *     class with a slash after it. Null where a test may have any name
 */
public record OwningClass(
        String name, String location, @Nullable List<String> members) {
    public String folder() {
        return FileNames.folder(name);
    }

    /** Returns the path of its outermost class's file, inside a folder of classes. */
    public String classFile() {
        return name.split("\\$", 2)[0].replace('.', '/') + ".class";
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Tells whether a method, as file names spell it, is known to be one of its screen tests. */
    public boolean hasMember(String method) {
        return members != null && members.stream().anyMatch(method::equalsIgnoreCase);
    }
}
