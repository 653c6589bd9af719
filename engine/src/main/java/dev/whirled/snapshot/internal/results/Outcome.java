package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One snapshot of some results, placed in this checkout.
 *
 * @param folders its module's folders here, with the screens folder that the test used
 * @param shelves where its screens are kept
 * @param disputed whether the same build had another screen for the same file
 */
public record Outcome(Folders folders, Shelves shelves, TestResult result, Check check, boolean disputed) {
    public Status status() {
        return check.status();
    }

    public String test() {
        return result.name();
    }

    public Path golden() {
        return check.fileIn(folders);
    }

    public String goldenName() {
        return check.literal() == null
                ? folders.show(golden())
                : check.literal().name();
    }

    /** Returns the file for the whole difference, which is in this checkout wherever the results are. */
    public Path diff() {
        return new Shelves(folders.output, result.origin()).diff(check.path());
    }

    /** Tells whether nothing in the results speaks against approving it. */
    public boolean isTrusted() {
        return !disputed && result.verdict() == Verdict.SOUND;
    }

    public boolean canBeApproved() {
        return isTrusted() && status().canBeApproved() && refusal().isEmpty();
    }

    public boolean isInline() {
        return check.literal() != null;
    }

    /** Returns why an inline snapshot's literal cannot be rewritten, as far as its run could tell; or nothing. */
    public String refusal() {
        Literal literal = check.literal();
        String reason =
                literal == null ? "" : disputed && literal.refusal().isEmpty() ? Literal.DISPUTE : literal.refusal();
        return literal == null || reason.isEmpty() ? "" : Approval.refusal(literal, reason);
    }

    /** Compares the screens with the golden file as that is now. */
    public Comparison compare() {
        Content actual = actual();
        return check.literal() == null
                ? Comparison.of(golden(), actual, FrameWriter.write(actual))
                : Comparison.of(check.literal().value(), actual);
    }

    /** Returns the screens that the test saw. Those that their golden file holds in full are not kept twice. */
    public Content actual() {
        if (check.literal() != null) {
            return actualOf(check.literal());
        }
        Path kept = shelves.actual(check.path());
        boolean inGolden = status() == Status.PASSED || status() == Status.APPROVED;
        for (Path file : inGolden ? List.of(golden()) : status().passes() ? List.of(kept, golden()) : List.of(kept)) {
            try {
                Content content = Files.isRegularFile(file) ? FrameReader.read(FrameReader.load(file), 1, 1) : null;
                if (content != null
                        && (inGolden
                                || Check.checksum(FrameWriter.write(content)).equals(check.actual()))) {
                    return content;
                }
            } catch (IOException | FrameFormatException unreadable) {
                // It is not what the test wrote, as the error below says.
            }
        }
        throw notKept();
    }

    private Content actualOf(Literal literal) {
        try {
            if (InlineText.checksum(literal.actual()).equals(check.actual())) {
                return FrameReader.body(status() == Status.PASSED ? literal.value() : literal.actual());
            }
        } catch (FrameFormatException unreadable) {
            // It is not what the test wrote, as the error says.
        }
        throw notKept();
    }

    private UncheckedIOException notKept() {
        return new UncheckedIOException(
                "The screen kept for " + goldenName() + " is not what this run wrote: it is missing, or another"
                        + " build has changed it. Run " + test() + " again.",
                new IOException(check.path()));
    }
}
