package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.report.Report;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides when a large report is drawn again. A JVM may leave results after every class or test, and drawing all earlier
 * failures each time would take quadratic time. So a report of N tests is drawn again after N more results, or when the
 * JVM ends.
 */
final class ReportSchedule {
    /** For each output folder, how many more results may come before its report is drawn. */
    private static final Map<Path, Integer> ALLOWED = new ConcurrentHashMap<>();

    private static final Map<Path, Folders> OVERDUE = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ReportSchedule::catchUp, "whirled-report"));
    }

    private ReportSchedule() {}

    /** Counts new results, and tells whether the report can wait. It is then written when the JVM ends at the latest. */
    static boolean postpone(Folders folders, int results) {
        boolean waits = ALLOWED.merge(folders.output, -results, Integer::sum) > 0;
        if (waits) {
            OVERDUE.put(folders.output, folders);
        }
        return waits;
    }

    static void written(Folders folders, int tests) {
        OVERDUE.remove(folders.output);
        ALLOWED.put(folders.output, tests);
    }

    private static void catchUp() {
        for (Folders folders : OVERDUE.values()) {
            if (Journal.exists(folders.output)) {
                Journal.rewrite(folders.output, List.of(), results -> Report.write(folders, results));
            }
        }
    }
}
