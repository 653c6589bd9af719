package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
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
 * A {@link Check} together with its test and its files in this checkout, which is what the tools work on.
 *
 * @param folders its module's folders here, with the screens folder that the test used
 * @param files where its screens are kept
 * @param disputed whether the same build had another screen for the same file
 */
public record ResolvedCheck(Folders folders, ResultFiles files, TestResult result, Check stored, boolean disputed) {
    public Status status() {
        return stored.status();
    }

    public String test() {
        return result.name();
    }

    public Path golden() {
        return stored.fileIn(folders);
    }

    public String goldenName() {
        return stored.literal() == null
                ? folders.show(golden())
                : stored.literal().name();
    }

    /** Returns the file for the whole difference, which is in this checkout wherever the results are. */
    public Path diff() {
        return new ResultFiles(folders.output, result.origin()).diff(stored.path());
    }

    /** Tells whether nothing in the results speaks against approving it. */
    public boolean isTrusted() {
        return !disputed && result.verdict() == Verdict.SOUND;
    }

    public boolean canBeApproved() {
        return isTrusted() && status().canBeApproved() && refusal().isEmpty();
    }

    public boolean isInline() {
        return stored.literal() != null;
    }

    /** Returns why an inline snapshot's literal cannot be rewritten, as far as its run could tell; or nothing. */
    public String refusal() {
        Literal literal = stored.literal();
        String reason =
                literal == null ? "" : disputed && literal.refusal().isEmpty() ? Literal.DISPUTE : literal.refusal();
        return literal == null || reason.isEmpty() ? "" : literal.notRewritten(reason);
    }

    /** Compares the screens with the golden file as that is now. */
    public Comparison compare() {
        Content actual = actual();
        return stored.literal() == null
                ? Comparison.of(golden(), actual, FrameWriter.write(actual))
                : Comparison.of(stored.literal().value(), actual);
    }

    /** Returns the screens that the test saw. Those that their golden file holds in full are not kept twice. */
    public Content actual() {
        if (stored.literal() != null) {
            return actualOf(stored.literal());
        }
        Path kept = files.actual(stored.path());
        boolean inGolden = status() == Status.PASSED || status() == Status.APPROVED;
        for (Path file : inGolden ? List.of(golden()) : status().passes() ? List.of(kept, golden()) : List.of(kept)) {
            try {
                Content content = Files.isRegularFile(file) ? FrameReader.read(FrameReader.load(file), 1, 1) : null;
                if (content != null
                        && (inGolden || Checksums.of(FrameWriter.write(content)).equals(stored.actual()))) {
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
            if (InlineText.checksum(literal.actual()).equals(stored.actual())) {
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
                new IOException(stored.path()));
    }
}
