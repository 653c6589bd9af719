package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The results that one folder has for one module of this checkout.
 *
 * @param folders the module's folders, as this checkout sets them
 * @param folder where the results are
 * @param classPath where its tests' classes are
 */
public record ModuleResults(Folders folders, Path folder, TestClassPath classPath, List<TestResult> tests) {
    /** For results that are only shown or approved, which takes no class. */
    public ModuleResults(Folders folders, Path folder, List<TestResult> tests) {
        this(folders, folder, new TestClassPath(List.of()), tests);
    }

    /** Reads what tests have left in a module's own output folder. */
    public static ModuleResults of(Folders folders, TestClassPath classPath) {
        String module = folders.moduleName();
        return new ModuleResults(
                        folders, folders.output, classPath, Journal.read(folders.output, folders.show(folders.output)))
                .only(test -> test.origin().module().equals(module));
    }

    public ModuleResults only(Predicate<TestResult> wanted) {
        return new ModuleResults(
                folders, folder, classPath, tests.stream().filter(wanted).toList());
    }

    /** Returns the screens folders that the tests used, or the usual one if none ran. */
    public List<Folders> screensFolders() {
        List<Folders> used = tests.stream()
                .map(test -> test.origin().screens())
                .distinct()
                .map(folders::withScreens)
                .toList();
        return used.isEmpty() ? List.of(folders) : used;
    }

    public List<ResolvedCheck> checks() {
        return ResolvedChecks.each(folders, folder, tests);
    }

    /**
     * Tells whether a check's golden file is in a folder that this checkout keeps screens in. Results name their
     * screens folder, but only those that were made here are taken at their word.
     */
    public boolean mayWrite(ResolvedCheck check) {
        // A literal has rules of its own, which its rewriting holds.
        if (check.isInline() || madeHere(check.result().origin())) {
            return true;
        }
        try {
            return resolveLinks(check.golden()).startsWith(resolveLinks(folders.screens));
        } catch (IOException unresolvable) {
            return false;
        }
    }

    public boolean madeHere(Origin origin) {
        return folder.equals(folders.output)
                && origin.screensChecksum().equals(Origin.checksumOfScreens(folders.withScreens(origin.screens())));
    }

    private static Path resolveLinks(Path path) throws IOException {
        Path existing = path;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        return existing.toRealPath().resolve(existing.relativize(path));
    }
}
