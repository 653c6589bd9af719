package dev.whirled.junit.internal.document;

import dev.whirled.junit.internal.process.CommandSettings;
import dev.whirled.junit.internal.process.JvmStart;
import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.process.Streams;
import dev.whirled.junit.internal.process.TestFolders;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.document.BlockSite;
import dev.whirled.snapshot.internal.document.ConsoleBlock;
import dev.whirled.snapshot.internal.document.ExpectedOutput;
import dev.whirled.snapshot.internal.document.MarkdownFile;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.opentest4j.AssertionFailedError;

/** Runs a document's console blocks, and holds each against what it says. */
public final class DocumentRunner {
    /** The most text that approval puts below one command. */
    private static final int MOST_WRITTEN = 1 << 20;

    public final CommandSettings settings = new CommandSettings();
    public final NamedPrograms programs = new NamedPrograms();
    private final Path path;

    public DocumentRunner(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    /** Returns a check for each block that ran. */
    public List<Check> run(Folders module, TestFolders folders, UnaryOperator<String> replace) {
        String name = Objects.equals(path.getRoot(), module.module.getRoot())
                ? Folders.slashed(module.module.relativize(path))
                : Folders.slashed(path);
        MarkdownFile file = read();
        List<ConsoleBlock> blocks = blocksToRun(name, file);
        Launch sh = settings.launch(Shell.find(), List.of(), folders);
        Path bin = folders.newScratch();
        List<Launch> jvms = programs.install(bin, sh, folders);
        List<String> commands = new ArrayList<>();
        programs.names().forEach(program -> commands.add("command -v " + program + " || :"));
        blocks.forEach(block -> commands.addAll(block.commands()));

        List<Check> checks = new ArrayList<>();
        boolean anyFailure = false;
        try (Shell shell = new Shell(sh, bin, commands)) {
            for (String program : programs.names()) {
                checkFound(program, next(shell, name, folders).text());
            }
            for (ConsoleBlock block : blocks) {
                List<List<String>> outputs = new ArrayList<>();
                for (ConsoleBlock.Step step : block.steps()) {
                    String place = name + ":" + step.line();
                    Shell.Printed printed = next(shell, place, folders);
                    int code = Objects.requireNonNull(printed.exitCode());
                    outputs.add(updated(step, replace.apply(printed.text()), code, place));
                    anyFailure |= code != 0;
                }
                checks.add(check(name, file, block, outputs, module));
            }
        }
        // In a pipeline, a JVM that cannot start shows only by its message.
        if (anyFailure || checks.stream().anyMatch(check -> !check.status().passes())) {
            jvms.forEach(JvmStart::check);
        }
        return checks;
    }

    private MarkdownFile read() {
        try {
            return MarkdownFile.of(Files.readAllBytes(path));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read the document " + path + ". A relative path starts at the folder that the tests run in."
                            + (Files.isDirectory(path) ? " For a folder, use snapshot.documents." : ""),
                    e);
        }
    }

    private List<ConsoleBlock> blocksToRun(String name, MarkdownFile file) {
        Predicate<String> usesAProgram = programs.usedBy();
        List<ConsoleBlock> blocks = new ArrayList<>();
        for (ConsoleBlock block : file.blocks()) {
            if (!block.skipped() && block.commands().stream().anyMatch(usesAProgram)) {
                blocks.add(block);
            } else {
                System.out.println(name + ":" + block.line() + ": this block is not run, as "
                        + (block.skipped() ? "it is marked skip" : "it uses none of " + programs.names()));
            }
        }
        if (blocks.isEmpty()) {
            throw new AssertionFailedError(
                    "Nothing ran in " + name + ": none of its " + file.blocks().size()
                            + " console blocks has a line that starts with \"$ \" and uses one of the programs "
                            + programs.names()
                            + ". Fence the commands with ```console, and name their programs with program(\"name\", Main.class).");
        }
        return blocks;
    }

    private void checkFound(String program, String where) {
        if (where.isEmpty()) {
            throw new IllegalArgumentException("There is no program \"" + program
                    + "\" on the PATH. Install it, or say what it runs with program(name, Main.class).");
        } else if (programs.isOwn(program) && !where.contains("/")) {
            throw new IllegalArgumentException("The shell has a command \"" + program
                    + "\" built in, and would run that. Give the program another name.");
        }
    }

    private Shell.Printed next(Shell shell, String place, TestFolders folders) {
        Shell.Printed printed;
        try {
            printed = shell.next(settings.timeout());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(place, "was running when the test was interrupted.", shell.soFar());
        }
        if (printed == null) {
            String soFar = shell.soFar();
            shell.close();
            folders.endProcesses();
            throw failure(
                    place,
                    "did not end within " + settings.timeout().toMillis()
                            + " ms, and was killed. Give it longer with timeout(...).",
                    soFar);
        } else if (printed.exitCode() == null) {
            throw failure(
                    place,
                    "has ended the shell, or printed more than " + (Limits.MAX_FILE_BYTES >> 20)
                            + " MB. Put a command that exits in parentheses.",
                    shell.readable(printed.text()));
        } else if (shell.complainsIn(printed.text())) {
            throw failure(
                    place,
                    "was refused by the shell. Only " + programs.names() + " are on the path: name others with"
                            + " programs(\"cat\", ...), or start the block with ```console skip.",
                    shell.readable(printed.text()));
        }
        return printed;
    }

    private static List<String> updated(ConsoleBlock.Step step, String output, int exitCode, String place) {
        List<String> lines = new ExpectedOutput(step.output()).updatedTo(output, exitCode);
        if (!lines.equals(step.output())
                && lines.stream().mapToLong(line -> line.length() + 1L).sum() > MOST_WRITTEN) {
            throw failure(place, "printed too much for a document. Write a line ... for what is left out.", output);
        }
        return lines;
    }

    private static AssertionFailedError failure(String place, String what, String output) {
        return new AssertionFailedError(
                "The command at " + place + " " + what + "\n" + Streams.excerpt("output", ExactText.encode(output)));
    }

    private static Check check(
            String name, MarkdownFile file, ConsoleBlock block, List<List<String>> outputs, Folders module) {
        String value = FrameWriter.body(block.content());
        // It is made up: results know a block by it in every test of a build.
        String key = "document/" + FileNames.checksum(ExactText.encode(name)) + "-" + block.line() + "-"
                + InlineText.checksum(value) + FileNames.EXTENSION;
        OptionalInt differing = IntStream.range(0, outputs.size())
                .filter(i -> !outputs.get(i).equals(block.steps().get(i).output()))
                .findFirst();
        int line = block.steps().get(differing.orElse(0)).line();
        if (differing.isEmpty()) {
            return Check.inline(key, Status.PASSED, List.of(), new Literal(name + ":" + line, value, "", null, ""));
        }
        BlockSite site = BlockSite.of(name, line, file, block);
        String refusal = "";
        try {
            site.file(module.module);
        } catch (InlineRefusal e) {
            refusal = e.reason();
        }
        String actual = FrameWriter.body(block.content(outputs));
        return Check.inline(
                key, Status.CHANGED, List.of(), new Literal(name + ":" + line, value, actual, site, refusal));
    }
}
