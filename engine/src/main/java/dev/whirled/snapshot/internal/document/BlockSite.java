package dev.whirled.snapshot.internal.document;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.format.Section;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineSite;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.inline.LiteralSite;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One console block of a document. It is found by its commands, so that the prose around it may change.
 *
 * @param source the document's path from its module, which it may lie above
 * @param line the line of the first command that differed, or else of the first
 * @param index how many blocks with the same commands come before it
 * @param commandsChecksum of its commands, and of how many blocks have them
 * @param blockChecksum of its commands with their output
 */
public record BlockSite(String source, int line, int index, String commandsChecksum, String blockChecksum)
        implements LiteralSite {
    /** Starts the text of such a site. */
    public static final String KIND = "block ";

    public static BlockSite of(String source, int line, MarkdownFile file, ConsoleBlock block) {
        List<ConsoleBlock> same = withCommandsOf(block, file);
        return new BlockSite(source, line, same.indexOf(block), checksum(same), InlineText.checksum(valueOf(block)));
    }

    /** Reads what {@link #toString()} wrote, which after its first word has the fields of an inline site. */
    public static BlockSite parse(String text) throws InlineRefusal {
        InlineSite fields = InlineSite.parse(text.substring(KIND.length()));
        return new BlockSite(
                fields.source(), fields.line(), fields.index(), fields.sourceChecksum(), fields.literalChecksum());
    }

    @Override
    public String toString() {
        return KIND + new InlineSite(source, line, index, commandsChecksum, blockChecksum);
    }

    @Override
    public Path file(Path module) throws InlineRefusal {
        try {
            Path real = module.toRealPath();
            Path file = real.resolve(source).toRealPath();
            if (file.startsWith(real.resolve("target")) || file.startsWith(real.resolve("build"))) {
                throw new InlineRefusal("it is a copy that the build has made. Give the test the original's path");
            } else if (!file.startsWith(repositoryOf(real)) || !MarkdownFile.isMarkdown(file)) {
                throw new InlineRefusal("only .md files inside the project are rewritten. Edit the block by hand");
            }
            return file;
        } catch (IOException | InvalidPathException gone) {
            throw new InlineRefusal(Quoting.quote(source) + " is gone since the test ran. Run the tests again");
        }
    }

    @Override
    public String read(Path module) throws InlineRefusal {
        return valueOf(blockIn(load(module)));
    }

    @Override
    public boolean held(String value) {
        return InlineText.checksum(value).equals(blockChecksum);
    }

    @Override
    public byte[] rewritten(Path module, Content content) throws InlineRefusal {
        MarkdownFile file = load(module);
        if (!held(valueOf(blockIn(file)))) {
            throw changed();
        }
        return with(file, content);
    }

    @Override
    public byte[] restored(Path module, String value) throws InlineRefusal {
        try {
            return with(load(module), FrameReader.body(value));
        } catch (FrameFormatException unreadable) {
            throw changed();
        }
    }

    private byte[] with(MarkdownFile file, Content content) throws InlineRefusal {
        ConsoleBlock block = blockIn(file);
        List<List<String>> outputs = content.sections().stream()
                .map(section -> section.lines().stream().map(Section::inside).toList())
                .toList();
        Set<String> old =
                block.steps().stream().flatMap(step -> step.output().stream()).collect(Collectors.toSet());
        if (outputs.size() != block.steps().size()
                || !block.content(outputs).equals(content)
                || !outputs.stream()
                        .flatMap(List::stream)
                        .allMatch(text -> old.contains(text) || OutputLine.isPlain(text))) {
            throw new InlineRefusal("the results do not hold the output of its commands. Run the tests again");
        }
        return file.with(block, outputs).bytes();
    }

    private MarkdownFile load(Path module) throws InlineRefusal {
        try {
            return MarkdownFile.of(Files.readAllBytes(file(module)));
        } catch (IOException e) {
            throw new InlineRefusal(source + " cannot be read: " + AtomicFiles.cause(e));
        }
    }

    private ConsoleBlock blockIn(MarkdownFile file) throws InlineRefusal {
        Map<List<String>, List<ConsoleBlock>> byCommands = file.blocks().stream()
                .filter(block -> !block.steps().isEmpty())
                .collect(Collectors.groupingBy(ConsoleBlock::commands));
        for (List<ConsoleBlock> same : byCommands.values()) {
            if (index < same.size()
                    && checksum(same).equals(commandsChecksum)
                    && !same.get(index).skipped()) {
                return same.get(index);
            }
        }
        throw changed();
    }

    private static List<ConsoleBlock> withCommandsOf(ConsoleBlock block, MarkdownFile file) {
        List<String> commands = block.commands();
        return file.blocks().stream()
                .filter(other -> other.commands().equals(commands))
                .toList();
    }

    private static String checksum(List<ConsoleBlock> same) {
        return FileNames.checksum(ExactText.encode(
                same.size() + "\0" + String.join("\0", same.get(0).commands())));
    }

    private static String valueOf(ConsoleBlock block) {
        return FrameWriter.body(block.content());
    }

    /** A repository's README may lie above its build's folder. */
    private static Path repositoryOf(Path module) {
        for (Path at = module; at != null; at = at.getParent()) {
            if (Files.exists(at.resolve(".git"))) {
                return at;
            }
        }
        return Modules.rootOf(module);
    }

    private static InlineRefusal changed() {
        return new InlineRefusal("the block has changed since the test ran. Run the test again");
    }
}
