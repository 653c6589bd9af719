package dev.whirled.cli.internal;

import dev.whirled.snapshot.internal.summary.SummaryOutput;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of the commands that can write for a pull request. */
final class SummaryOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text; markdown, for a job summary or a comment; or html, for the report.")
    String format = "text";

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Write the markdown or html there, in place of printing it.")
    @Nullable
    String file;

    SummaryOutput output() {
        try {
            return SummaryOutput.of(format, file, Path.of(""));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(Objects.requireNonNull(spec).commandLine(), e.getMessage(), e);
        }
    }
}
