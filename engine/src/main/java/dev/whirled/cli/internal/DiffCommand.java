package dev.whirled.cli.internal;

import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.review.Console;
import dev.whirled.snapshot.internal.review.Viewer;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "diff", description = "Tell how two .frame files differ. Exits with 1 if they do.")
final class DiffCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(arity = "2", paramLabel = "FILE", description = "The old file and the new one.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        Options options = ((Main) Objects.requireNonNull(spec).root().userObject()).options;
        Console console = ResultsCommand.console();
        if (isAbsent(files.get(0)) != isAbsent(files.get(1))) {
            boolean added = isAbsent(files.get(0));
            Content content = FrameFiles.read(files.get(added ? 1 : 0), options);
            console.say(added ? "New screen:" : "Removed screen:");
            Viewer.show(console, content, false);
            return 1;
        }
        Content before = FrameFiles.read(files.get(0), options);
        Content after = FrameFiles.read(files.get(1), options);
        if (before.equals(after)) {
            console.say("The screens are the same.");
            return 0;
        }
        console.say(Differences.LEGEND);
        Differences.write(before, after, console.repertoire(), console::diff);
        return 1;
    }

    /** Git's name for the side that an added or deleted file lacks. */
    private static boolean isAbsent(Path file) {
        return Folders.slashed(file).matches("/dev/null|(?i:nul)");
    }
}
