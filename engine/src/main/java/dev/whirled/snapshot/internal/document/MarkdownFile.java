package dev.whirled.snapshot.internal.document;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.TextEdit;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file with its console blocks. It is immutable, and gives back each byte that it was made of. */
public final class MarkdownFile {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n|\\z");
    private static final Parser PARSER =
            Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

    private final String text;
    private final Charset charset;
    private final List<MatchResult> lineEnds;
    private final List<ConsoleBlock> blocks = new ArrayList<>();

    private MarkdownFile(String text, Charset charset) {
        this.text = text;
        this.charset = charset;
        lineEnds = LINE_END.matcher(text).results().toList();
        PARSER.parse(text.startsWith("\ufeff") ? text.substring(1) : text).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock code) {
                List<String> words = List.of(code.getInfo().split("[\\s,]+", -1));
                if (words.get(0).equalsIgnoreCase("console")) {
                    blocks.add(ConsoleBlock.of(
                            code.getSourceSpans().get(0).getLineIndex() + 1,
                            words.contains("skip"),
                            code.getLiteral().lines().toList()));
                }
            }
        });
    }

    /** Reads UTF-8, or UTF-16 after its byte-order mark. */
    public static MarkdownFile of(byte[] bytes) {
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (Arrays.equals(Arrays.copyOf(bytes, 2), "\ufeff".getBytes(charset))
                    && Arrays.equals(bytes, new String(bytes, charset).getBytes(charset))) {
                return new MarkdownFile(new String(bytes, charset), charset);
            }
        }
        return new MarkdownFile(ExactText.decode(bytes), StandardCharsets.UTF_8);
    }

    /** Tells whether a file's name says that it is Markdown. */
    public static boolean isMarkdown(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).+\\.(md|markdown|mdx)");
    }

    public List<ConsoleBlock> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    byte[] bytes() {
        return charset.equals(StandardCharsets.UTF_8) ? ExactText.encode(text) : text.getBytes(charset);
    }

    /**
     * Returns this file with other lines below the commands of a block. The result is parsed again, and is refused unless
     * all of it reads as before but for those lines.
     */
    MarkdownFile with(ConsoleBlock block, List<List<String>> outputs) throws InlineRefusal {
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            addEdits(block, block.steps().get(i), outputs.get(i), edits);
        }
        MarkdownFile after = new MarkdownFile(TextEdit.apply(text, edits), charset);
        int index = blocks.indexOf(block);
        if (!after.withoutOutput().equals(withoutOutput())
                || !after.blocks.get(index).content().equals(block.content(outputs))) {
            throw new InlineRefusal("its new lines would not be read back as output. Edit the block by hand");
        }
        return after;
    }

    /** A line is added or removed with the line end before it, as the file's last line may have none of its own. */
    private void addEdits(ConsoleBlock block, ConsoleBlock.Step step, List<String> output, List<TextEdit> edits) {
        String lineEnd = lineEnds.get(block.line() - 1).group();
        String margin = marginOf(block);
        for (AbstractDelta<String> delta : DiffUtils.diff(step.output(), output).getDeltas()) {
            int before = step.outputLine() - 2 + delta.getSource().getPosition();
            edits.add(new TextEdit(
                    lineEnds.get(before).start(),
                    lineEnds.get(before + delta.getSource().size()).start(),
                    delta.getTarget().getLines().stream()
                            .map(line -> lineEnd + (line.isEmpty() ? margin.stripTrailing() : margin + line))
                            .collect(Collectors.joining())));
        }
    }

    /** Returns what keeps a line in a block's lists and quotes: the start of its fence's line, without list markers. */
    private String marginOf(ConsoleBlock block) {
        return line(block.line() - 1)
                .replaceFirst("(?s)[`~].*", "")
                .replace("\ufeff", "")
                .replaceAll("[^>\\t]", " ")
                .replaceFirst(">$", "> ");
    }

    private List<String> withoutOutput() {
        BitSet output = new BitSet();
        for (ConsoleBlock block : blocks) {
            block.steps()
                    .forEach(step -> output.set(
                            step.outputLine() - 1,
                            step.outputLine() - 1 + step.output().size()));
        }
        Stream<String> lines =
                IntStream.range(0, lineEnds.size()).filter(i -> !output.get(i)).mapToObj(this::line);
        return Stream.concat(
                        lines, blocks.stream().map(block -> block.commands().toString()))
                .toList();
    }

    private String line(int index) {
        return text.substring(
                index == 0 ? 0 : lineEnds.get(index - 1).end(),
                lineEnds.get(index).start());
    }
}
