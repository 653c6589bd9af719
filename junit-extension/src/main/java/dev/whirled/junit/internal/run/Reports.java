package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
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
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int REST = 10;

    private static final Map<Path, Long> RESTING_UNTIL = new ConcurrentHashMap<>();
    private static final Map<Path, Folders> OVERDUE = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Reports::catchUp, "whirled-report"));
    }

    private Reports() {}

    /** Tells whether the report is resting. If so, it will be written when the JVM ends at the latest. */
    static boolean postpone(Folders folders) {
        long now = System.nanoTime();
        boolean resting = RESTING_UNTIL.getOrDefault(folders.output, now) - now > 0;
        if (resting) {
            OVERDUE.put(folders.output, folders);
        }
        return resting;
    }

    static void written(Folders folders, long nanosTaken) {
        OVERDUE.remove(folders.output);
        RESTING_UNTIL.put(folders.output, System.nanoTime() + (nanosTaken < QUICK_NANOS ? 0 : REST * nanosTaken));
    }

    private static void catchUp() {
        for (Folders folders : OVERDUE.values()) {
            if (Journal.exists(folders.output)) {
                Journal.rewrite(folders.output, List.of(), results -> Report.write(folders, results));
            }
        }
    }
}
