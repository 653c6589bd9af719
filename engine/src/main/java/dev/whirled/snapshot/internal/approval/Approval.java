package dev.whirled.snapshot.internal.approval;

import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResultFiles;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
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
    public static boolean isDone(ResolvedCheck check) {
        Literal literal = check.stored().literal();
        if (literal != null) {
            return new LiteralApproval(check, literal).isDone();
        }
        return hasGoldenChanged(check) && check.compare().status.passes();
    }

    /** Throws if the screens were compared with another golden file than is there now, or would be saved elsewhere. */
    public static void check(ResolvedCheck check) {
        Literal literal = check.stored().literal();
        if (literal != null) {
            new LiteralApproval(check, literal).check();
            return;
        }
        checkUnchanged(check);
        if (check.status() == Status.NEW) {
            try {
                LetterCase.checkNoCaseClash(check.folders(), check.stored().path());
            } catch (IllegalStateException twin) {
                throw refusal(check, "is not saved: " + twin.getMessage());
            }
        }
    }

    public static void approve(ResolvedCheck check) {
        Literal literal = check.stored().literal();
        if (literal != null) {
            new LiteralApproval(check, literal).approve();
            return;
        }
        checkUnchanged(check);
        byte[] bytes = FrameWriter.write(check.actual());
        Backups.keep(check.folders(), check.golden(), check.stored().path());
        AtomicFiles.write(check.golden(), bytes, check.folders().output);
    }

    /** Puts back what an approval replaced, if the file is still as that left it. */
    public static void undo(ResolvedCheck approved) {
        Literal literal = approved.stored().literal();
        if (literal != null) {
            new LiteralApproval(approved, literal).undo();
            return;
        }
        try {
            if (!Checksums.of(approved.golden()).equals(approved.stored().actual())) {
                return;
            } else if (approved.stored().golden().equals(Checksums.NONE)) {
                Files.delete(approved.golden());
            }
            for (Path copy : Backups.of(approved.folders(), approved.stored().path())) {
                if (Checksums.of(copy).equals(approved.stored().golden())) {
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
                    new ResultFiles(folders.output, result.origin()).clear(check.path());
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

    private static void checkUnchanged(ResolvedCheck check) {
        if (hasGoldenChanged(check)) {
            throw refusal(
                    check, "has changed since " + check.test() + " ran, and is left as it is. Run that test again.");
        }
    }

    private static boolean hasGoldenChanged(ResolvedCheck check) {
        try {
            return !Checksums.of(check.golden()).equals(check.stored().golden());
        } catch (IOException e) {
            throw refusal(check, "cannot be read: " + AtomicFiles.cause(e));
        }
    }

    private static UncheckedIOException refusal(ResolvedCheck check, String why) {
        return new UncheckedIOException(check.goldenName() + " " + why, new IOException(why));
    }
}
