package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.inline.InlineCall;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineSite;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.inline.SiteFinder;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.ResultFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One test's inline snapshots. They are settled at its end, when all its calls are known. */
public final class InlineChecks {
    private final List<Use> uses = new ArrayList<>();
    private final Map<InlineCall, Set<Actual>> actuals = new LinkedHashMap<>();
    private final Set<InlineCall> calls = new LinkedHashSet<>();

    /** One call of {@code inline}, which a check must follow. */
    public static final class Use {
        private final InlineCall call;
        private volatile boolean checked;

        private Use(InlineCall call) {
            this.call = call;
        }

        /** Notes that a check has begun, and returns the literal. */
        public String begin() {
            checked = true;
            return call.value();
        }
    }

    /** {@code actual} is empty for a screen that passed. */
    private record Actual(Status status, String actual, List<String> notes, String tree) {}

    synchronized Use use(InlineCall call) {
        calls.add(call);
        Use use = new Use(call);
        uses.add(use);
        return use;
    }

    synchronized void withdraw(Use use) {
        actuals.getOrDefault(use.call, new HashSet<>()).removeIf(actual -> actual.status.passes());
    }

    /** Returns whether the screen passes. */
    boolean check(Use use, Content content, String tree) {
        Status status = Comparison.of(use.call.value(), content).status;
        Actual actual = status.passes()
                ? new Actual(status, "", List.of(), tree)
                : new Actual(status, InlineText.of(content), content.notes(), tree);
        synchronized (this) {
            calls.add(use.call);
            actuals.computeIfAbsent(use.call, unused -> new LinkedHashSet<>()).add(actual);
        }
        return status.passes();
    }

    /** Returns the error for a snapshot that nothing was checked against, if there is one. */
    synchronized @Nullable IllegalStateException unchecked() {
        for (Use use : uses) {
            if (!use.checked) {
                IllegalStateException failure = new IllegalStateException(
                        "Nothing was checked against the inline snapshot at " + use.call.place()
                                + ". Follow it with a check, as in snapshot.inline(...).verify(screen).");
                failure.setStackTrace(new StackTraceElement[] {use.call.frame()});
                return failure;
            }
        }
        return null;
    }

    /** Returns a check for each different screen that each literal met. Only a failure reads the source. */
    synchronized List<Check> settle(Folders folders, @Nullable ResultFiles trees) {
        List<Check> checks = new ArrayList<>();
        actuals.forEach((call, seen) -> {
            String path = pathOf(call);
            boolean disputed = seen.stream().map(Actual::actual).distinct().count() > 1;
            for (Actual actual : seen) {
                Check check = Check.inline(path, actual.status, actual.notes, literal(folders, call, actual, disputed));
                checks.add(check);
                if (trees != null) {
                    trees.keepTree(path, actual.tree);
                }
            }
        });
        return checks;
    }

    private Literal literal(Folders folders, InlineCall call, Actual actual, boolean disputed) {
        InlineSite site = null;
        String refusal = "";
        if (!actual.status.passes()) {
            try {
                site = SiteFinder.of(call.caller()).find(folders, call, calls);
                InlineSite.checkLength(actual.actual);
                refusal = disputed ? Literal.DISPUTE : "";
            } catch (InlineRefusal e) {
                refusal = e.reason();
            }
        }
        return new Literal(call.place(), call.value(), actual.actual, site, refusal);
    }

    /** Makes up a file's name, by which results know the literal in every test, fork and execution of a build. */
    private String pathOf(InlineCall call) {
        return FileNames.folder("inline." + call.caller().getPackageName()) + FileNames.safe(call.file()) + "-"
                + Math.max(0, call.line()) + "-" + call.twinsAmong(calls).indexOf(call) + "-"
                + InlineText.checksum(call.value()) + FileNames.EXTENSION;
    }
}
