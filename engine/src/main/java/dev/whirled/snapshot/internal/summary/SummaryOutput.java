package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The format of a summary, and where it goes.
 *
 * @param file null for standard output
 */
public record SummaryOutput(Format format, @Nullable Path file) {
    public enum Format {
        TEXT,
        MARKDOWN,
        HTML
    }

    /** Takes the options as a user wrote them. A relative file is taken from {@code base}. */
    public static SummaryOutput of(String format, @Nullable String file, Path base) {
        Format chosen = Stream.of(Format.values())
                .filter(known -> known.name().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no format " + Quoting.quote(format) + ". The formats are text, markdown and html."));
        if (file != null && file.isBlank()) {
            throw new IllegalArgumentException(
                    "The name of the file to write is empty. Name one, or leave the option out.");
        } else if (file != null && chosen == Format.TEXT) {
            throw new IllegalArgumentException(
                    "Only markdown and html are written to a file. Name one of them as the format.");
        }
        return new SummaryOutput(chosen, file == null ? null : base.resolve(file));
    }

    /** Writes UTF-8 whatever the locale is, since a browser reads it and not a console. */
    public void write(String document) {
        byte[] bytes = document.getBytes(StandardCharsets.UTF_8);
        if (file == null) {
            System.out.write(bytes, 0, bytes.length);
            System.out.flush();
            return;
        }
        try {
            Path folder = file.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            // In place, since a CI server may have made the file and hold it open.
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + Folders.slashed(file) + ": " + AtomicFiles.cause(e), e);
        }
    }
}
