package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.results.Owner;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one module's tests.
 *
 * @param results of tests that ran on today's sources
 * @param classes those that tests were found in, whether any ran or not
 * @param unproved what the files start with of the tests and classes that were skipped, or failed before any check
 * @param filtered whether only some tests were asked for
 * @param classPath the folders and jars that the tests ran with; null where only the module's own are known
 */
public record Evidence(
        Folders folders,
        List<TestResult> results,
        List<Owner> classes,
        Set<String> unproved,
        boolean filtered,
        @Nullable List<Path> classPath) {

    /** Returns the screens folders that the tests used, or the usual one if none ran. */
    List<Folders> roots() {
        List<Folders> used = results.stream()
                .map(result -> result.origin().screens())
                .distinct()
                .map(folders::withScreens)
                .toList();
        return used.isEmpty() ? List.of(folders) : used;
    }
}
