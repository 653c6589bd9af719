package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Objects;
import java.util.function.Consumer;

/** Takes the lines of an explanation: all go to the check's diff file, and the first are kept for a message. */
final class Excerpt implements Consumer<String>, AutoCloseable {
    private static final int MOST_LINES = 100;
    private static final int MOST_CHARACTERS = 16_000;

    private final ResolvedCheck check;
    private final Writer file;
    private final StringBuilder kept = new StringBuilder();
    private int lines;
    private int cut;

    Excerpt(ResolvedCheck check) {
        this.check = check;
        try {
            Files.createDirectories(Objects.requireNonNull(check.diff().getParent()));
            file = Files.newBufferedWriter(check.diff());
        } catch (IOException e) {
            throw failure(check, e);
        }
    }

    @Override
    public void accept(String line) {
        if (cut > 0 || ++lines > MOST_LINES || kept.length() + line.length() > MOST_CHARACTERS) {
            cut++;
        } else {
            kept.append(line).append('\n');
        }
        try {
            file.append(line).append('\n');
        } catch (IOException e) {
            throw failure(check, e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(check, e);
        }
    }

    @Override
    public String toString() {
        return cut == 0
                ? kept.toString()
                : kept + "... and " + cut + " more lines. All of it: "
                        + check.folders().show(check.diff()) + "\n";
    }

    private static UncheckedIOException failure(ResolvedCheck check, IOException e) {
        return new UncheckedIOException(
                "Cannot write " + check.folders().show(check.diff()) + ": " + AtomicFiles.cause(e), e);
    }
}
