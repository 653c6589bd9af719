package dev.whirled.snapshot.internal.changes;

import dev.whirled.player.internal.Size;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.summary.HtmlSummary;
import dev.whirled.snapshot.internal.summary.Item;
import dev.whirled.snapshot.internal.summary.MarkdownSummary;
import dev.whirled.snapshot.internal.summary.Summary;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the {@code diff} command and goal do. */
public final class GoldenDiff {
    /** For the Ruby gem's files, which have no size. */
    public static final Size USUAL_SIZE = new Size(80, 24);

    private final Console console;
    private final SummaryOutput output;
    private final Size size;

    public GoldenDiff(Console console, SummaryOutput output, Size size) {
        this.console = console;
        this.output = output;
        this.size = size;
    }

    /**
     * Tells what the working tree changed since a revision.
     *
     * @param modules those whose golden files are wanted, wherever they keep them
     * @param paths the files and folders to look at in place of the modules; often none
     * @param skipped folders to leave out
     */
    public void since(String revision, List<Folders> modules, List<Path> paths, List<Path> skipped) {
        try (GitFiles files = new GitFiles("git", console.base(), revision)) {
            for (Path path : paths) {
                if (!files.knows(path)) {
                    throw new IllegalArgumentException(Folders.slashed(path) + " is not in this working tree, nor in "
                            + revision + ". Name a file or folder of the repository, or none for all.");
                }
            }
            List<Path> included = new ArrayList<>(paths);
            if (paths.isEmpty()) {
                modules.forEach(module -> included.addAll(List.of(module.module, module.screens)));
            }
            List<Path> excluded = new ArrayList<>(skipped);
            excluded.addAll(BuildOutput.of(modules));
            List<String> remarks = included.stream().anyMatch(files::isWholeTree)
                    ? List.of(files.remark())
                    : List.of(files.remark(), "Only a part of the repository was compared.");
            tell("Golden files since", revision, remarks, Renames.join(files.pairs(included, excluded), size));
        }
    }

    /** Compares two folders, and tells whether they differ. */
    public boolean folders(Path before, Path after) {
        for (Path folder : List.of(before, after)) {
            if (!Files.isDirectory(console.base().resolve(folder))) {
                throw new IllegalArgumentException(Folders.slashed(folder)
                        + (Files.exists(console.base().resolve(folder)) ? " is no folder" : " does not exist")
                        + ". Name two folders, the old and then the new.");
            }
        }
        List<FilePair> pairs = FolderFiles.between(
                console.base().resolve(before), console.base().resolve(after));
        return tell(
                "Golden files",
                Folders.slashed(before) + " -> " + Folders.slashed(after),
                List.of(),
                Renames.join(pairs, size));
    }

    /** Compares two files, of which one may be absent. */
    public void files(@Nullable Path before, @Nullable Path after) {
        String name = Folders.slashed(Objects.requireNonNull(after == null ? before : after));
        FilePair pair = new FilePair(
                before == null ? null : GoldenFile.at(name, before), after == null ? null : GoldenFile.at(name, after));
        tell("Golden file", name, List.of(), List.of(pair));
    }

    private boolean tell(String title, String subject, List<String> remarks, List<FilePair> pairs) {
        FileChanges changes = new FileChanges(pairs, size);
        Summary summary = new Summary(title, subject, changes.counts(), remarks, changes.items());
        switch (output.format()) {
            case TEXT -> TextSummary.print(summary, console);
            case MARKDOWN -> output.write(MarkdownSummary.of(summary, ""));
            case HTML -> output.write(HtmlSummary.of(summary));
        }
        return changes.items().stream().anyMatch(item -> item.kind() != Item.Kind.REWRITTEN);
    }
}
