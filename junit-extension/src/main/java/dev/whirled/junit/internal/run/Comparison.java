package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.diff.Alignment;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.store.AtomicFiles;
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
    public final Content actual;
    public final @Nullable Content expected;
    public final @Nullable FrameFormatException fault;

    private Comparison(
            Status status, Content actual, @Nullable Content expected, @Nullable FrameFormatException fault) {
        this.status = status;
        this.actual = actual;
        this.expected = expected;
        this.fault = fault;
    }

    /** Compares. {@code written} is how {@code actual} is written: a file with those bytes needs no parsing. */
    public static Comparison of(Path golden, Content actual, byte[] written) {
        try {
            if (holds(golden, written)) {
                return new Comparison(Status.PASSED, actual, actual, null);
            }
            Content expected = FrameReader.read(
                    FrameReader.load(golden),
                    actual.first().width(),
                    actual.first().height());
            return new Comparison(expected.equals(actual) ? Status.PASSED : Status.CHANGED, actual, expected, null);
        } catch (FrameFormatException fault) {
            return new Comparison(fault.isNewerVersion() ? Status.TOO_NEW : Status.DAMAGED, actual, null, fault);
        } catch (IOException e) {
            if (Files.exists(golden)) {
                throw new UncheckedIOException("Cannot read " + golden + ": " + AtomicFiles.cause(e), e);
            }
            return new Comparison(Status.NEW, actual, null, null);
        }
    }

    /** Of the JDK's ways to read a small file, this one costs a cold JVM least. */
    private static boolean holds(Path file, byte[] bytes) throws IOException {
        byte[] stored = new byte[bytes.length + 1];
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Arrays.equals(stored, 0, in.readNBytes(stored, 0, stored.length), bytes, 0, bytes.length);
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
