package dev.whirled.snapshot.internal.changes;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A golden file before and after. One side is null if the file is new or removed. */
record FilePair(@Nullable GoldenFile before, @Nullable GoldenFile after) {
    GoldenFile oldFile() {
        return Objects.requireNonNull(before);
    }

    GoldenFile newFile() {
        return Objects.requireNonNull(after);
    }

    String name() {
        return (after == null ? oldFile() : after).name();
    }
}
