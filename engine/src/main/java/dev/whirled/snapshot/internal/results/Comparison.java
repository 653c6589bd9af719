package dev.whirled.snapshot.internal.results;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.diff.Alignment;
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
import java.util.function.Predicate;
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

    /** Compares a screen with the value of a literal. Both are cut to what either shows, as a literal has no size. */
    public static Comparison of(String literal, Screen screen) {
        Screen shown = InlineText.trimmed(screen);
        if (literal.isBlank()) {
            return new Comparison(Status.NEW, Content.of(shown), null, null, Check.NONE, false);
        }
        try {
            Screen written = InlineText.read(literal);
            Content expected = Content.of(InlineText.grown(written, shown));
            Content actual = Content.of(InlineText.grown(shown, written));
            Status status = written.equals(shown) ? Status.PASSED : Status.CHANGED;
            return new Comparison(status, actual, expected, null, Check.NONE, status.passes());
        } catch (FrameFormatException fault) {
            return new Comparison(Status.DAMAGED, Content.of(shown), null, fault, Check.NONE, false);
        }
    }

    /** Returns a test of whether a screen would pass, which reads the golden file once. */
    public static Predicate<Screen> matcher(Path golden) {
        byte[] stored = load(golden, 0);
        return screen -> {
            Content content = Content.of(screen);
            return stored != null
                    && of(stored, content, FrameWriter.write(content)).status.passes();
        };
    }

    private static Comparison of(byte @Nullable [] stored, Content actual, byte[] written) {
        if (stored == null) {
            return new Comparison(Status.NEW, actual, null, null, Check.NONE, false);
        } else if (Arrays.equals(stored, written)) {
            return new Comparison(Status.PASSED, actual, actual, null, Check.NONE, true);
        } else if (FrameWriter.isVersionOneOf(written, stored)) {
            return new Comparison(Status.OUTDATED, actual, actual, null, Check.checksum(stored), true);
        }
        try {
            Content expected = FrameReader.read(
                    stored, actual.first().width(), actual.first().height());
            Content held = actual.heldBy(expected.version());
            Status status = !expected.equals(held)
                    ? Status.CHANGED
                    : expected.version() < Content.VERSION ? Status.OUTDATED : Status.PASSED;
            // The gem's files have no size, so they cannot be read without the test's.
            boolean whole =
                    status.passes() && expected.version() > 0 && Arrays.equals(FrameWriter.write(expected), written);
            return new Comparison(status, held, expected, null, Check.checksum(stored), whole);
        } catch (FrameFormatException fault) {
            return new Comparison(
                    fault.isNewerVersion() ? Status.TOO_NEW : Status.DAMAGED,
                    actual,
                    null,
                    fault,
                    Check.checksum(stored),
                    false);
        }
    }

    /** Returns null for a missing file. Of the JDK's ways to read a small one, this costs a cold JVM least. */
    private static byte @Nullable [] load(Path file, int likelySize) {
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
