package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.inline.InlineCall;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineSite;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.inline.SiteFinder;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.Shelves;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One test's inline snapshots. They are settled at its end, when all its calls are known. */
public final class InlineChecks {
    private final List<Use> uses = new ArrayList<>();
    private final Map<InlineCall, Set<Sight>> sights = new LinkedHashMap<>();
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
    private record Sight(Status status, String actual, List<String> notes, String tree) {}

    synchronized Use use(InlineCall call) {
        calls.add(call);
        Use use = new Use(call);
        uses.add(use);
        return use;
    }

    /** Returns whether the screen passes. */
    boolean check(Use use, Content content, String tree) {
        Status status = Comparison.of(use.call.value(), content).status;
        Sight sight = status.passes()
                ? new Sight(status, "", List.of(), tree)
                : new Sight(status, InlineText.of(content), content.notes(), tree);
        synchronized (this) {
            calls.add(use.call);
            sights.computeIfAbsent(use.call, unused -> new LinkedHashSet<>()).add(sight);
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
    synchronized List<Check> settle(Folders folders, @Nullable Shelves trees) {
        List<Check> checks = new ArrayList<>();
        sights.forEach((call, seen) -> {
            String path = pathOf(call);
            boolean disputed = seen.stream().map(Sight::actual).distinct().count() > 1;
            for (Sight sight : seen) {
                Check check = Check.inline(path, sight.status, sight.notes, literal(folders, call, sight, disputed));
                checks.add(check);
                if (trees != null) {
                    trees.keepTree(path, sight.tree);
                }
            }
        });
        return checks;
    }

    private Literal literal(Folders folders, InlineCall call, Sight sight, boolean disputed) {
        InlineSite site = null;
        String refusal = "";
        if (!sight.status.passes()) {
            try {
                site = SiteFinder.of(call.caller()).find(folders, call, calls);
                InlineSite.checkLength(sight.actual);
                refusal = disputed ? Literal.DISPUTE : "";
            } catch (InlineRefusal e) {
                refusal = e.reason();
            }
        }
        return new Literal(call.place(), call.value(), sight.actual, site, refusal);
    }

    /** Makes up a file's name, by which results know the literal in every test, fork and execution of a build. */
    private String pathOf(InlineCall call) {
        return FileNames.folder("inline." + call.caller().getPackageName()) + FileNames.safe(call.file()) + "-"
                + Math.max(0, call.line()) + "-" + call.twinsAmong(calls).indexOf(call) + "-"
                + InlineText.checksum(call.value()) + FileNames.EXTENSION;
    }
}
