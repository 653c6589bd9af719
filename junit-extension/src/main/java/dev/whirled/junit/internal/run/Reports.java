package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the report current. A JVM may leave results after every class or test, and drawing all earlier failures each
 * time would take time in their square. So a report that was slow to draw rests for a while, or until the JVM ends.
 */
final class Reports {
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final int REST = 10;

    private static final Map<Path, Long> RESTING_UNTIL = new ConcurrentHashMap<>();
    private static final Map<Path, Folders> OVERDUE = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Reports::catchUp, "whirled-report"));
    }

    private Reports() {}

    /** Returns the results. */
    static List<TestResult> write(Folders folders, List<TestResult> results) {
        long start = System.nanoTime();
        if (RESTING_UNTIL.getOrDefault(folders.output, start) - start > 0
                && results.stream().filter(TestResult::needsAttention).count() > REST) {
            OVERDUE.put(folders.output, folders);
            return results;
        }
        Report.write(folders, results);
        OVERDUE.remove(folders.output);
        long end = System.nanoTime();
        RESTING_UNTIL.put(folders.output, end - start < QUICK_NANOS ? end : end + REST * (end - start));
        return results;
    }

    private static void catchUp() {
        for (Folders folders : OVERDUE.values()) {
            if (Journal.exists(folders.output)) {
                Journal.rewrite(folders.output, List.of(), results -> Report.write(folders, results));
            }
        }
    }
}
