package dev.whirled.snapshot.internal.compare;

import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A snapshot held against its golden file as that is now. */
public final class Comparison {
    public final Status status;

    /** The snapshot, as far as its golden file's format version holds it. */
    public final Content actual;

    public final @Nullable Content expected;
    public final @Nullable FrameFormatException fault;

    /** The golden file's checksum, unless the snapshot has just its bytes. */
    public final String golden;

    /** Whether the golden file, written anew, is the whole snapshot. */
    public final boolean heldInFull;

    private Comparison(
            Status status,
            Content actual,
            @Nullable Content expected,
            @Nullable FrameFormatException fault,
            String golden,
            boolean heldInFull) {
        this.status = status;
        this.actual = actual;
        this.expected = expected;
        this.fault = fault;
        this.golden = golden;
        this.heldInFull = heldInFull;
    }

    /** Compares. {@code written} is how {@code actual} is written: a file with those bytes needs no parsing. */
    public static Comparison of(Path golden, Content actual, byte[] written) {
        return of(load(golden, written.length), actual, written);
    }

    /** Compares with the value of a literal. Screens are cut to what either shows, as a literal has no size. */
    public static Comparison of(String literal, Content content) {
        Content shown = InlineText.trimmed(content);
        if (literal.isBlank()) {
            return new Comparison(Status.NEW, shown, null, null, Checksums.NONE, false);
        }
        try {
            Content written = InlineText.read(literal);
            Content held = shown.comparableWith(written);
            Status status = written.equals(held) ? Status.PASSED : Status.CHANGED;
            return new Comparison(
                    status,
                    InlineText.grown(held, written),
                    InlineText.grown(written, held),
                    null,
                    Checksums.NONE,
                    status.passes());
        } catch (FrameFormatException fault) {
            return new Comparison(Status.DAMAGED, shown, null, fault, Checksums.NONE, false);
        }
    }

    /** Compares two stored snapshots, or shows one alone. */
    public static Comparison between(@Nullable Content before, Content after) {
        Status status = before == null ? Status.NEW : before.equals(after) ? Status.PASSED : Status.CHANGED;
        return new Comparison(status, after, before, null, Checksums.NONE, false);
    }

    private static Comparison of(byte @Nullable [] stored, Content actual, byte[] written) {
        if (stored == null) {
            return new Comparison(Status.NEW, actual, null, null, Checksums.NONE, false);
        } else if (Arrays.equals(stored, written)) {
            return new Comparison(Status.PASSED, actual, actual, null, Checksums.NONE, true);
        } else if (FrameWriter.isVersionOneOf(written, stored)) {
            return new Comparison(Status.OUTDATED, actual, actual, null, Checksums.of(stored), true);
        }
        try {
            Content expected = actual.isText()
                    ? FrameReader.read(stored, 1, 1)
                    : FrameReader.read(
                            stored, actual.first().width(), actual.first().height());
            Content held = actual.comparableWith(expected);
            Status status = !expected.equals(held)
                    ? Status.CHANGED
                    : expected.version() < Content.VERSION ? Status.OUTDATED : Status.PASSED;
            // The gem's files have no size, so they cannot be read without the test's.
            boolean whole =
                    status.passes() && expected.version() > 0 && Arrays.equals(FrameWriter.write(expected), written);
            return new Comparison(status, held, expected, null, Checksums.of(stored), whole);
        } catch (FrameFormatException fault) {
            return new Comparison(
                    fault.isNewerVersion() ? Status.TOO_NEW : Status.DAMAGED,
                    actual,
                    null,
                    fault,
                    Checksums.of(stored),
                    false);
        }
    }

    /** Returns null for a missing file. Of the JDK's ways to read a small one, this costs a cold JVM least. */
    static byte @Nullable [] load(Path file, int likelySize) {
        byte[] start = new byte[likelySize + 1];
        try (InputStream in = new FileInputStream(file.toFile())) {
            int size = in.readNBytes(start, 0, start.length);
            return size <= likelySize ? Arrays.copyOf(start, size) : FrameReader.load(file);
        } catch (IOException e) {
            if (Files.exists(file)) {
                throw new UncheckedIOException("Cannot read " + Folders.slashed(file) + ": " + AtomicFiles.cause(e), e);
            }
            return null;
        }
    }

    /** Returns this comparison as pictures show it: of two texts, those are the parts that differ. */
    public Comparison pictured() {
        if (expected == null) {
            return actual.isText()
                    ? new Comparison(status, Content.of(actual.first()), null, fault, golden, heldInFull)
                    : this;
        }
        List<Content> sides = Differences.pictures(expected, actual);
        return new Comparison(status, sides.get(1), sides.get(0), fault, golden, heldInFull);
    }

    /** Returns the differences that no picture shows, or for a new snapshot how its program stood. */
    public List<String> summary() {
        if (expected == null) {
            return actual.program() == null ? List.of() : List.of("the program: " + actual.program());
        }
        return Differences.summary(expected, actual);
    }

    /** Returns the frames of both sides, lined up: one pair for single screens. */
    public List<Alignment.Pair> steps() {
        if (expected != null) {
            return Differences.frames(expected, actual);
        }
        return IntStream.range(0, actual.shots().size())
                .mapToObj(i -> new Alignment.Pair(Alignment.NONE, i, false))
                .toList();
    }

    public boolean differs(Alignment.Pair step) {
        return expected == null || Differences.differs(expected, actual, step);
    }

    public int firstDifference(List<Alignment.Pair> steps) {
        return IntStream.range(0, steps.size())
                .filter(i -> differs(steps.get(i)))
                .findFirst()
                .orElse(0);
    }
}
