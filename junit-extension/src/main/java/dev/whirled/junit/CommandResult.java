package dev.whirled.junit;

import dev.whirled.junit.internal.process.NamedFiles;
import dev.whirled.junit.internal.process.Streams;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Section;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The outcome of one run of a {@link TestCommand}. Its text is what the command printed, with nothing replaced.
 *
 * <pre>{@code
 * CommandResult result = snapshot.command(Wc.class, "missing.txt").run();
 * assertEquals(1, result.exitCode());
 * snapshot.verify(result);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class CommandResult {
    private final Streams streams;
    private final List<NamedFiles.Found> files;

    CommandResult(Streams streams, List<NamedFiles.Found> files) {
        this.streams = streams;
        this.files = files;
    }

    /** Returns the exit code. */
    public int exitCode() {
        return streams.exitCode();
    }

    /** Returns the standard output, read as UTF-8. On Windows, each CRLF is a line feed. */
    public String stdout() {
        return text(streams.out());
    }

    /** Returns the standard error, read as {@link #stdout()} is. */
    public String stderr() {
        return text(streams.err());
    }

    /** Returns the bytes of the standard output. */
    public byte[] stdoutBytes() {
        return streams.out().clone();
    }

    /** Returns the bytes of the standard error. */
    public byte[] stderrBytes() {
        return streams.err().clone();
    }

    /** Returns the exit code and the end of each stream, for a message. */
    @Override
    public String toString() {
        return "exit " + exitCode() + "\n" + streams.excerpt();
    }

    Content content(UnaryOperator<String> replace) {
        List<Section> sections = new ArrayList<>(List.of(
                Section.stream("stdout", replace.apply(Streams.text(streams.out()))),
                Section.stream("stderr", replace.apply(Streams.text(streams.err())))));
        sections.removeIf(stream -> stream.body().isEmpty());
        sections.add(0, Section.exit(exitCode()));
        files.stream()
                .map(file -> file.spell(replace))
                .sorted(Comparator.comparing(Section::name).thenComparing(Section::body))
                .forEach(sections::add);
        return Content.ofText(sections);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
