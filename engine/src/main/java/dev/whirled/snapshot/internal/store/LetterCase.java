package dev.whirled.snapshot.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a file system that tells letter case apart from holding two files that others would take for one. */
public final class LetterCase {
    private LetterCase() {}

    /** Refuses a missing file whose path, or one of whose folders, exists in another case. */
    public static void checkNoCaseClash(Folders folders, String path) {
        Path at = folders.screens;
        for (String part : path.split("/", -1)) {
            if (!Files.exists(at.resolve(part))) {
                String[] siblings = at.toFile().list();
                for (String sibling : siblings == null ? new String[0] : siblings) {
                    if (sibling.equalsIgnoreCase(part) && !sibling.equals(part)) {
                        throw new IllegalStateException(folders.show(at.resolve(part)) + " would differ from " + sibling
                                + " only by letter case, which Windows and macOS take for one file. If the test or snapshot"
                                + " was renamed, rename that too; otherwise give one of them another name.");
                    }
                }
                return;
            }
            at = at.resolve(part);
        }
    }
}
