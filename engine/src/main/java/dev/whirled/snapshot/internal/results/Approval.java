package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.document.BlockSite;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Backups;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.LetterCase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes a kept screen the golden file. What that replaces stays among the {@link Backups}. */
public final class Approval {
    private Approval() {}

    /** Tells whether the golden file shows the screens already. */
    public static boolean isDone(Outcome outcome) {
        Literal literal = outcome.check().literal();
        if (literal != null) {
            return new LiteralApproval(outcome, literal).isDone();
        }
        return hasGoldenChanged(outcome) && outcome.compare().status.passes();
    }

    /** Throws if the screens were compared with another golden file than is there now, or would be saved elsewhere. */
    public static void check(Outcome outcome) {
        Literal literal = outcome.check().literal();
        if (literal != null) {
            new LiteralApproval(outcome, literal).check();
            return;
        }
        checkUnchanged(outcome);
        if (outcome.status() == Status.NEW) {
            try {
                LetterCase.checkNoTwin(outcome.folders(), outcome.check().path());
            } catch (IllegalStateException twin) {
                throw refusal(outcome, "is not saved: " + twin.getMessage());
            }
        }
    }

    public static void approve(Outcome outcome) {
        Literal literal = outcome.check().literal();
        if (literal != null) {
            new LiteralApproval(outcome, literal).approve();
            return;
        }
        checkUnchanged(outcome);
        byte[] bytes = FrameWriter.write(outcome.actual());
        Backups.keep(outcome.folders(), outcome.golden(), outcome.check().path());
        AtomicFiles.write(outcome.golden(), bytes, outcome.folders().output);
    }

    /** Puts back what an approval replaced, if the file is still as that left it. */
    public static void undo(Outcome approved) {
        Literal literal = approved.check().literal();
        if (literal != null) {
            new LiteralApproval(approved, literal).undo();
            return;
        }
        try {
            if (!Check.checksumOf(approved.golden()).equals(approved.check().actual())) {
                return;
            } else if (approved.check().golden().equals(Check.NONE)) {
                Files.delete(approved.golden());
            }
            for (Path copy : Backups.of(approved.folders(), approved.check().path())) {
                if (Check.checksumOf(copy).equals(approved.check().golden())) {
                    AtomicFiles.write(approved.golden(), Files.readAllBytes(copy), approved.folders().output);
                }
            }
        } catch (IOException e) {
            throw refusal(approved, "cannot be put back: " + AtomicFiles.cause(e));
        }
    }

    /** Returns a module's results with the checks of some golden files marked as approved. */
    public static List<TestResult> mark(Folders folders, List<TestResult> results, Set<Path> goldens) {
        String module = folders.moduleName();
        List<TestResult> marked = new ArrayList<>();
        for (TestResult result : results) {
            List<Check> checks = new ArrayList<>();
            for (Check check : result.checks()) {
                boolean approved = check.status() != Status.PASSED
                        && result.origin().module().equals(module)
                        && goldens.contains(
                                check.fileIn(folders.withScreens(result.origin().screens())));
                if (approved) {
                    new Shelves(folders.output, result.origin()).clear(check.path());
                }
                checks.add(approved ? check.approved() : check);
            }
            // The trace was kept for the screens' sake.
            boolean settled = result.verdict() == Verdict.SOUND
                    && checks.stream().allMatch(check -> check.status().passes());
            marked.add(settled ? result.withTraces(List.of(), "").with(checks) : result.with(checks));
        }
        return marked;
    }

    static String refusal(Literal literal, String reason) {
        return (literal.site() instanceof BlockSite ? "The block at " : "The inline snapshot at ") + literal.name()
                + " is not rewritten: " + reason + ".";
    }

    private static void checkUnchanged(Outcome outcome) {
        if (hasGoldenChanged(outcome)) {
            throw refusal(
                    outcome,
                    "has changed since " + outcome.test() + " ran, and is left as it is. Run that test again.");
        }
    }

    private static boolean hasGoldenChanged(Outcome outcome) {
        try {
            return !Check.checksumOf(outcome.golden()).equals(outcome.check().golden());
        } catch (IOException e) {
            throw refusal(outcome, "cannot be read: " + AtomicFiles.cause(e));
        }
    }

    private static UncheckedIOException refusal(Outcome outcome, String why) {
        return new UncheckedIOException(outcome.goldenName() + " " + why, new IOException(why));
    }
}
