package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.store.FileNames;
import java.util.ArrayList;
import java.util.List;

/** The parts of a golden file's path, as in {@code folder/method-2.name.frame}, whose variant is {@code -2.name}. */
record GoldenName(String path, String folder, String method, String variant) {
    static GoldenName of(String path) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String name = path.substring(folder.length(), path.length() - FileNames.EXTENSION.length());
        String method = name.split("[-.]", 2)[0];
        return new GoldenName(path, folder, method, name.substring(method.length()));
    }

    /** Returns what the paths of all its method's files start with. */
    String test() {
        return folder + method;
    }

    /** Returns the folder and all that hold it, down to the empty one. */
    List<String> enclosing() {
        List<String> folders = new ArrayList<>(List.of(""));
        for (int slash = folder.indexOf('/'); slash >= 0; slash = folder.indexOf('/', slash + 1)) {
            folders.add(0, folder.substring(0, slash + 1));
        }
        return folders;
    }
}
