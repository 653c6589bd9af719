package dev.whirled.cli.internal;

import dev.whirled.snapshot.internal.changes.GoldenDiff;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Viewer;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        customSynopsis = {"whirled diff --since REVISION [OPTIONS] [PATH...]", "   or: whirled diff [OPTIONS] OLD NEW"},
        description = {
            "Tell what changed in golden files since a Git revision, or between two files or folders.",
            "As git diff does, it exits with 0 for a revision, and with 1 if OLD and NEW differ."
        })
final class DiffCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--since",
            paramLabel = "REVISION",
            description = "Compare the working tree with this commit, or with where the branch left it.")
    @Nullable
    String since;

    @Mixin
    final SummaryOptions summary = new SummaryOptions();

    @Parameters(
            paramLabel = "PATH",
            description =
                    "The old file or folder and the new one. With --since, where to look; by default the working directory.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        Options options = ((Main) Objects.requireNonNull(spec).root().userObject()).options;
        Console console = ResultsCommand.console();
        SummaryOutput output = summary.output();
        GoldenDiff diff = new GoldenDiff(console, output, options.sizeOr(GoldenDiff.USUAL_SIZE));
        if (since != null) {
            // The working directory counts too: a module that was removed has no build file to be found by.
            List<Folders> modules = Stream.concat(Stream.of(console.base()), Modules.under(console.base()).stream())
                    .map(module -> Folders.ofTool(
                            module,
                            System.getProperty(Folders.SCREENS_PROPERTY),
                            System.getProperty(Folders.OUTPUT_PROPERTY)))
                    .toList();
            diff.since(since, modules, paths, List.of());
            return 0;
        } else if (paths.size() != 2) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Name two files or two folders, the old and then the new, or give --since REVISION.");
        }
        Path before = paths.get(0);
        Path after = paths.get(1);
        if (Files.isDirectory(before) || Files.isDirectory(after)) {
            return diff.folders(before, after) ? 1 : 0;
        }
        Content old = isAbsent(before) && !isAbsent(after) ? null : FrameFiles.read(before, options);
        Content now = isAbsent(after) && old != null ? null : FrameFiles.read(after, options);
        if (output.format() == SummaryOutput.Format.TEXT) {
            print(old, now, console);
        } else {
            diff.files(old == null ? null : before, now == null ? null : after);
        }
        return Objects.equals(old, now) ? 0 : 1;
    }

    private static void print(@Nullable Content before, @Nullable Content after, Console console) {
        if (before == null || after == null) {
            Content content = Objects.requireNonNull(before == null ? after : before);
            console.say((before == null ? "New " : "Removed ") + (content.isText() ? "outcome:" : "screen:"));
            Viewer.show(console, content, false);
        } else if (before.equals(after)) {
            console.say(after.isText() ? "The outcomes are the same." : "The screens are the same.");
        } else {
            console.say(Differences.legend(after));
            Differences.write(before, after, console.repertoire(), console::diff);
        }
    }

    /** Git's name for the side that an added or deleted file lacks. */
    private static boolean isAbsent(Path file) {
        return Folders.slashed(file).matches("/dev/null|(?i:nul)");
    }
}
