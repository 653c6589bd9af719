package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.changes.GoldenDiff;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Tells what changed in the golden files since a Git revision, or between two folders. It runs no test. */
@Mojo(name = "diff", aggregator = true, threadSafe = true)
public final class DiffMojo extends ScreensMojo {
    /** Compares the working tree with this commit, or with where the branch left it. */
    @Parameter(property = "whirled.since")
    @Nullable
    String since;

    /** In place of a revision: the old folder of golden files. */
    @Parameter(property = "whirled.old")
    @Nullable
    String oldFolder;

    /** The new folder to compare the old one with. */
    @Parameter(property = "whirled.new")
    @Nullable
    String newFolder;

    /** text; markdown, for a job summary or a comment; or html, for the report. */
    @Parameter(property = "whirled.format", defaultValue = "text")
    String format = "text";

    /** Writes the markdown or html there, apart from Maven's log. */
    @Parameter(property = "whirled.file")
    @Nullable
    String file;

    /** Called by Maven. */
    public DiffMojo() {}

    @Override
    void perform() throws MojoFailureException {
        Console console = console();
        SummaryOutput output = SummaryOutput.of(format, given("whirled.file", file), console.base());
        GoldenDiff diff = new GoldenDiff(console, output, GoldenDiff.USUAL_SIZE);
        String revision = given("whirled.since", since);
        if (revision != null && oldFolder == null && newFolder == null) {
            List<Folders> modules = modules().stream()
                    .flatMap(module -> foldersOf(module).stream())
                    .toList();
            List<Path> skipped = session.getProjects().stream()
                    .filter(module -> !modules().contains(module))
                    .flatMap(module -> foldersOf(module).stream())
                    .map(folders -> folders.screens)
                    .toList();
            diff.since(revision, modules, List.of(), skipped);
        } else if (revision == null && oldFolder != null && newFolder != null) {
            diff.folders(Path.of(oldFolder), Path.of(newFolder));
        } else {
            throw new MojoFailureException(
                    "Name either a revision, as in \"-Dwhirled.since=origin/main\", or two folders with"
                            + " whirled.old and whirled.new.");
        }
    }
}
