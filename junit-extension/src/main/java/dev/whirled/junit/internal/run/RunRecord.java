package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The outcomes of one module in this JVM, on their way to the report. */
final class RunRecord {
    final Folders folders;

    private final List<Outcome> outcomes = new ArrayList<>();
    private boolean anyChange;

    RunRecord(Folders folders) {
        this.folders = folders;
    }

    synchronized void add(Outcome outcome) {
        outcomes.add(outcome);
        anyChange |= outcome.status() != Status.PASSED;
    }

    /** A run in which all pass has nothing to do here, unless an earlier run left a report. */
    synchronized void publish() {
        if (anyChange || Files.exists(folders.output.resolve(Journal.FILE))) {
            Journal.publish(folders, outcomes);
        }
    }
}
