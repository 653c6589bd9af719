package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.prune.Evidence;
import dev.whirled.snapshot.internal.prune.Unused;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Backups;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Lists and deletes unused golden files. */
final class Pruning {
    private final Console console;
    private final List<Unused> unused;
    private final List<Outcome> waiting;

    /** Takes all outcomes that the modules have, of any run. */
    Pruning(Console console, List<Evidence> modules, List<Outcome> outcomes) {
        this.console = console;
        waiting = outcomes.stream()
                .filter(outcome ->
                        outcome.status() == Status.NEW && outcome.result().verdict() != Verdict.ABORTED)
                .filter(outcome -> !Files.exists(outcome.golden()))
                .toList();
        try {
            unused = Unused.find(modules);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot look for obsolete files: " + AtomicFiles.cause(e), e);
        }
    }

    /** Returns how many files are obsolete. */
    int list() {
        List<Unused> obsolete = doomed(false);
        obsolete.forEach(file -> console.say("Obsolete: " + console.name(file.file())));
        if (!obsolete.isEmpty()) {
            console.say(
                    "No test uses " + (obsolete.size() == 1 ? "this file. To delete it" : "these files. To delete them")
                            + ": " + console.tool().command("prune"));
        }
        listDoubtful();
        listRenamed();
        return obsolete.size();
    }

    void prune(boolean dryRun, boolean doubtfulToo, List<String> problems) {
        List<Unused> doomed = doomed(doubtfulToo);
        listRenamed();
        if (doomed.isEmpty()) {
            console.say("No obsolete files.");
        } else if (!waiting.isEmpty()) {
            doomed.forEach(file -> console.say("Obsolete: " + console.name(file.file())));
            String refusal =
                    "Nothing is pruned while new screens wait, since an obsolete file may be the only baseline of a renamed test. "
                            + Listing.count(waiting.size(), "new screen") + ", such as "
                            + console.name(waiting.get(0))
                            + ". To review: " + console.tool().command("review");
            if (dryRun) {
                console.say(refusal);
            } else {
                problems.add(refusal);
            }
        } else if (dryRun) {
            doomed.forEach(file -> console.say("Would delete " + console.name(file.file())));
        } else {
            delete(doomed, problems);
        }
        if (!doubtfulToo) {
            listDoubtful();
        }
    }

    private void delete(List<Unused> doomed, List<String> problems) {
        Set<String> copies = new TreeSet<>();
        for (Unused file : doomed) {
            try {
                file.delete();
                console.say("Deleted " + console.name(file.file()));
                copies.add(console.name(Backups.folder(file.folders())));
            } catch (IOException e) {
                problems.add("Cannot delete " + console.name(file.file()) + ": " + AtomicFiles.cause(e));
            } catch (UncheckedIOException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        copies.forEach(folder -> console.say("Copies stay in " + folder + " until the next clean."));
    }

    private List<Unused> doomed(boolean doubtfulToo) {
        return unused.stream()
                .filter(file -> doubtfulToo || file.doubt() == null)
                .toList();
    }

    private void listDoubtful() {
        List<Unused> doubtful =
                unused.stream().filter(file -> file.doubt() != null).toList();
        doubtful.forEach(file -> console.say("Doubtful: " + console.name(file.file()) + " (" + file.doubt() + ")"));
        if (!doubtful.isEmpty()) {
            console.say("Doubtful files are kept. To delete them too: "
                    + console.tool().command("prune") + " " + console.tool().option("doubtful"));
        }
    }

    private void listRenamed() {
        Map<String, Unused> byScreens = new HashMap<>();
        for (Unused file : waiting.isEmpty() ? List.<Unused>of() : unused) {
            byScreens.putIfAbsent(file.checksum(), file);
        }
        for (Outcome outcome : waiting) {
            Unused old = byScreens.get(outcome.check().actual());
            if (old != null) {
                console.say("Looks renamed: " + console.name(old.file()) + " has the same screen as the new "
                        + console.name(outcome));
            }
        }
    }
}
