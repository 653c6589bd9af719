package dev.whirled.snapshot.internal.changes;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assumptions;

/** A Git repository with one Maven module. */
final class Repository {
    static final String SCREENS = "src/test/screens/";

    final Path root;

    Repository(Path root) throws IOException {
        this.root = root;
        try {
            git("init", "-q");
        } catch (UncheckedIOException noGit) {
            Assumptions.abort("Git is not installed");
        }
        git("symbolic-ref", "HEAD", "refs/heads/main");
        write("pom.xml", "<project/>");
    }

    static String frame(String text) {
        return FrameWriter.text(Content.of(Screen.of(12, 2, text)));
    }

    Repository write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    Repository screen(String name, String text) throws IOException {
        return write(SCREENS + name + ".frame", frame(text));
    }

    Repository delete(String... names) throws IOException {
        for (String name : names) {
            Files.delete(root.resolve(SCREENS + name + ".frame"));
        }
        return this;
    }

    String git(String... arguments) {
        List<String> all = new ArrayList<>(
                List.of("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false"));
        all.addAll(List.of(arguments));
        try (Git git = new Git("git", root)) {
            return git.run(all.toArray(String[]::new));
        }
    }

    Repository commit() {
        git("add", "-A");
        git("commit", "-q", "--no-verify", "-m", "step");
        return this;
    }

    /** Returns what is printed, with the screens folder left out of the names. */
    String since(String revision, Path... paths) {
        return print(
                root, diff -> diff.since(revision, List.of(new Folders(root, null, null)), List.of(paths), List.of()));
    }

    static String print(Path base, Consumer<GoldenDiff> work) {
        StringWriter printed = new StringWriter();
        work.accept(new GoldenDiff(
                new Console(Output.of(printed), Repertoire.UNICODE, false, base, Tool.COMMAND_LINE),
                SummaryOutput.of("text", null, base),
                GoldenDiff.USUAL_SIZE));
        return printed.toString().replace("\r", "").replace(SCREENS, "");
    }
}
