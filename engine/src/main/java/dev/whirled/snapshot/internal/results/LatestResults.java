package dev.whirled.snapshot.internal.results;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Takes results in the order of their making, and keeps those that no later run has replaced. */
public final class LatestResults {
    private final Map<String, TestResult> results = new LinkedHashMap<>();

    /** For each method of each class, the keys of its results by the build and task that made them. */
    private final Map<String, Map<String, Map<List<String>, Set<String>>>> keys = new HashMap<>();

    private boolean damaged;

    /** Tells whether results were lost to a damaged or cut-off journal. */
    public boolean isDamaged() {
        return damaged;
    }

    /** Returns the results. A golden file belongs to the last build that checked it. */
    public List<TestResult> results() {
        Map<String, String> lastBuilds = new HashMap<>();
        for (TestResult result : results.values()) {
            result.checks()
                    .forEach(check ->
                            lastBuilds.put(result.fileOf(check), result.origin().build()));
        }
        return results.values().stream()
                .map(result -> result.with(result.checks().stream()
                        .filter(check -> result.origin().build().equals(lastBuilds.get(result.fileOf(check))))
                        .toList()))
                .toList();
    }

    void add(TestResult result) {
        Origin origin = result.origin();
        String owner = result.owner().name();
        start(origin, owner, result.method());
        // Within a build, only a rerun in the same JVM replaces a result. Other forks and executions add to it.
        String key =
                String.join("\t", origin.build(), origin.jvm(), origin.module(), owner, result.method(), result.id());
        results.remove(key);
        results.put(key, result);
        keys.computeIfAbsent(origin.module() + "\t" + owner, unused -> new HashMap<>())
                .computeIfAbsent(result.method(), unused -> new HashMap<>())
                .computeIfAbsent(List.of(origin.build(), origin.task()), unused -> new HashSet<>())
                .add(key);
    }

    /** Drops what earlier builds left of a method; with an empty one, of a class and those in it. */
    void start(Origin origin, String className, String method) {
        String owner = origin.module() + "\t" + className;
        if (!method.isEmpty()) {
            // The verdict on a class as a whole is under the empty method.
            for (String name : List.of(method, "")) {
                drop(origin, keys.getOrDefault(owner, Map.of()).getOrDefault(name, Map.of()));
            }
            return;
        }
        keys.forEach((other, methods) -> {
            if (other.equals(owner) || other.startsWith(owner + "$")) {
                methods.values().forEach(runs -> drop(origin, runs));
            }
        });
    }

    void markDamaged() {
        results.clear();
        keys.clear();
        damaged = true;
    }

    /** Tells whether a run replaces what the same test left in another. */
    public static boolean replaces(Origin run, Origin earlier) {
        return run.module().equals(earlier.module()) && replaces(run, earlier.build(), earlier.task());
    }

    private static boolean replaces(Origin run, String build, String task) {
        return !run.build().equals(build) && (task.isEmpty() || run.task().isEmpty() || task.equals(run.task()));
    }

    private void drop(Origin origin, Map<List<String>, Set<String>> runs) {
        for (List<String> run : List.copyOf(runs.keySet())) {
            if (replaces(origin, run.get(0), run.get(1))) {
                Objects.requireNonNull(runs.remove(run)).forEach(results::remove);
            }
        }
    }
}
