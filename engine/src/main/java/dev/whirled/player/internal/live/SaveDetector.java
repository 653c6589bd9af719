package dev.whirled.player.internal.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;

/** Tells when a file has been saved. It polls, which works on every file system and however an editor saves. */
final class SaveDetector {
    static final Duration INTERVAL = Duration.ofMillis(100);

    private final Path file;
    private String loaded;
    private String seen;
    private long lastLook = System.nanoTime();

    SaveDetector(Path file) {
        this.file = file;
        loaded = version();
        seen = loaded;
    }

    /** Returns true once for each new version, when two looks in a row have found it, so that it is complete. */
    boolean wasSaved(long now) {
        if (now - lastLook < INTERVAL.toNanos()) {
            return false;
        }
        lastLook = now;
        String before = seen;
        seen = version();
        if (seen.isEmpty() || !seen.equals(before) || seen.equals(loaded)) {
            return false;
        }
        loaded = seen;
        return true;
    }

    private String version() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException beingReplaced) {
            return "";
        }
    }
}
