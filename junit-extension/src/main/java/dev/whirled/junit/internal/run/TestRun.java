package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.report.RepeatedDiffs;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the tests of one run share: its settings, their modules, and their claims to files. */
final class TestRun {
    final RunSettings settings;
    final RepeatedDiffs repeatedDiffs = new RepeatedDiffs();

    private final String suite;
    private final Map<Path, ResultWriter> modules = new ConcurrentHashMap<>();
    private final Map<String, Claim> claims = new ConcurrentHashMap<>();

    /** What no test can be failed for any more, and fails the run instead. A golden file stands for a try that a later one may make good. */
    private final Map<Object, Throwable> laterFailures = new LinkedHashMap<>();

    private record Claim(String path, Object holder, String test, String id) {}

    /** {@code suite} tells this run from others in the JVM that it does not replace. */
    TestRun(RunSettings.Parameters parameters, String suite) {
        settings = new RunSettings(parameters);
        this.suite = suite;
    }

    ResultWriter moduleOf(Class<?> testClass) {
        Folders folders = RunSettings.foldersOf(testClass, settings.parameters);
        synchronized (modules) {
            ResultWriter module = modules.get(folders.module);
            if (module == null) {
                module = new ResultWriter(
                        folders,
                        BuildIdentity.origin(folders, settings.goal, suite),
                        settings,
                        testClass.getClassLoader());
                modules.put(folders.module, module);
            }
            return module;
        }
    }

    /**
     * Gives a file to one snapshot, ignoring letter case as some file systems do. Invocations of one method may share
     * a file by their key; the results tell whether their screens agree.
     */
    void claim(Folders folders, String path, Object holder, String test, String id) {
        Claim other = claims.putIfAbsent(keyOf(folders, path), new Claim(path, holder, test, id));
        boolean samePath = other != null && other.path.equals(path);
        if (other == null
                || (samePath && !other.holder.equals(holder) && other.test.equals(test) && !other.id.equals(id))) {
            return;
        }
        String sharing = samePath
                ? " would share the file " + folders.show(folders.screens.resolve(path))
                : " have files that differ only by letter case, which Windows and macOS take for one: " + other.path
                        + " and " + path;
        throw new IllegalStateException(
                other.test.equals(test)
                        ? "Two snapshots of " + test + sharing
                                + ". Give each a name of its own, as in snapshot.verify(\"after\", ...)."
                        : "The tests " + other.test + " and " + test + sharing + ". Rename one of them.");
    }

    void release(Folders folders, String path) {
        claims.remove(keyOf(folders, path));
    }

    boolean isClaimed(Folders folders, String path) {
        return claims.containsKey(keyOf(folders, path));
    }

    synchronized void failLater(Object cause, Throwable failure) {
        laterFailures.putIfAbsent(cause, failure);
    }

    synchronized void cancelLaterFailures(Folders folders, List<Check> checks) {
        for (int i = 0; i < checks.size() && !laterFailures.isEmpty(); i++) {
            laterFailures.remove(checks.get(i).fileIn(folders));
        }
    }

    /** Leaves the results so far, and throws for what has gone wrong outside any test. */
    synchronized void publish() {
        List<Throwable> problems = new ArrayList<>(laterFailures.values());
        laterFailures.clear();
        for (ResultWriter module : modules.values()) {
            module.publish(problems);
        }
        if (!problems.isEmpty()) {
            // JUnit reports it as a failure to close a context, with this as the cause.
            problems.forEach(problem -> System.err.println(problem.getMessage()));
            Throwable first = problems.get(0);
            problems.stream().filter(other -> !other.equals(first)).distinct().forEach(first::addSuppressed);
            throw Failures.rethrow(first);
        }
    }

    private static String keyOf(Folders folders, String path) {
        return folders.screens + "/" + path.toLowerCase(Locale.ROOT);
    }
}
