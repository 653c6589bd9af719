package dev.whirled.snapshot.internal.tools;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.prune.UnusedFile;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.TestPatterns;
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
import java.util.function.UnaryOperator;

/** Lists and deletes unused golden files. */
final class Pruner {
    private final Console console;
    private final List<UnusedFile> unused;
    private final List<ResolvedCheck> waiting;

    /**
     * Takes all results that the modules have, of any run.
     *
     * @param current picks those that were made on today's sources
     * @param test the patterns of the tests that were asked for
     */
    Pruner(Console console, List<ModuleResults> modules, UnaryOperator<ModuleResults> current, String test) {
        this.console = console;
        TestPatterns patterns = new TestPatterns(test);
        List<ModuleResults> evidence = modules.stream()
                .map(current)
                .map(module -> module.only(result -> result.verdict() != Verdict.SOUND || patterns.test(result)))
                .toList();
        waiting = modules.stream()
                .flatMap(module -> module.checks().stream())
                .filter(check -> check.status() == Status.NEW && check.result().verdict() != Verdict.ABORTED)
                .filter(check -> !Files.exists(check.golden()))
                .toList();
        try {
            unused = UnusedFile.find(evidence, !test.isBlank());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot look for obsolete files: " + AtomicFiles.cause(e), e);
        }
    }

    /** Lists them, and adds the problems that {@code whirled.strict} has with them. */
    void list(boolean strict, boolean doubtfulToo, List<String> problems) {
        List<UnusedFile> obsolete = toDelete(false);
        obsolete.forEach(file -> console.say("Obsolete: " + console.name(file.file())));
        if (!obsolete.isEmpty()) {
            console.say(
                    "No test uses " + (obsolete.size() == 1 ? "this file. To delete it" : "these files. To delete them")
                            + ": " + console.tool().command("prune"));
        }
        listDoubtful();
        listRenamed();
        int forbidden = toDelete(doubtfulToo).size();
        if (strict && forbidden > 0) {
            problems.add(Listing.count(forbidden, "golden file") + (forbidden == 1 ? " is" : " are")
                    + (doubtfulToo ? " obsolete or doubtful" : " obsolete") + ", which whirled.strict forbids.");
        }
    }

    void prune(boolean dryRun, boolean doubtfulToo, List<String> problems) {
        List<UnusedFile> chosen = toDelete(doubtfulToo);
        listRenamed();
        if (chosen.isEmpty()) {
            console.say("No obsolete files.");
        } else if (!waiting.isEmpty()) {
            chosen.forEach(file -> console.say("Obsolete: " + console.name(file.file())));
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
            chosen.forEach(file -> console.say("Would delete " + console.name(file.file())));
        } else {
            delete(chosen, problems);
        }
        if (!doubtfulToo) {
            listDoubtful();
        }
    }

    private void delete(List<UnusedFile> chosen, List<String> problems) {
        Set<String> copies = new TreeSet<>();
        for (UnusedFile file : chosen) {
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

    private List<UnusedFile> toDelete(boolean doubtfulToo) {
        return unused.stream()
                .filter(file -> doubtfulToo || file.doubt() == null)
                .toList();
    }

    private void listDoubtful() {
        List<UnusedFile> doubtful =
                unused.stream().filter(file -> file.doubt() != null).toList();
        doubtful.forEach(file -> console.say("Doubtful: " + console.name(file.file()) + " (" + file.doubt() + ")"));
        if (!doubtful.isEmpty()) {
            console.say("Doubtful files are kept. To delete them too: "
                    + console.tool().command("prune") + " " + console.tool().option("doubtful"));
        }
    }

    private void listRenamed() {
        Map<String, UnusedFile> byScreens = new HashMap<>();
        for (UnusedFile file : waiting.isEmpty() ? List.<UnusedFile>of() : unused) {
            byScreens.putIfAbsent(file.checksum(), file);
        }
        for (ResolvedCheck check : waiting) {
            UnusedFile old = byScreens.get(check.stored().actual());
            if (old != null) {
                console.say("Looks renamed: " + console.name(old.file()) + " has the same screen as the new "
                        + console.name(check));
            }
        }
    }
}
