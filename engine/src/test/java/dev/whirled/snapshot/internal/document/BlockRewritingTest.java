package dev.whirled.snapshot.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.Section;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockRewritingTest {
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n",
            "$ ",
            "$",
            "> ",
            "```",
            "~~~~",
            "...",
            "[..]",
            "[exit 1]",
            "[empty line]",
            "[no line end]",
            " (escaped)",
            " ",
            "    ",
            "\t",
            "\\",
            "\r",
            "\033[1m",
            "\0",
            "\udcff",
            "é",
            "\u2028",
            "- ",
            "a",
            "&amp;");

    /** Each has OUT where the first command's output goes, after its margin. */
    private static final List<String> DOCUMENTS = List.of(
            "# T\n\n```console\n$ a\nOUT\n\n$ b\nkept  \n```\ntext",
            "\ufeff~~~ console title=\"x\"\r\n$ a \\\r\n  -b\r\nOUT\r\n~~~\r\n",
            "1. Run:\n\n   ```console\n   $ a\n   > b\n   OUT\n   ```\n2. \udce9\n",
            "- ````console\n  # note\n  $ a\n  OUT\n  ````\n",
            ">```console\n>$ a\n>OUT\n>```\n",
            "> - x\n>\n>   ```console\n>   $ a\n>   OUT\n>   ```\n",
            "-\t```console\n\t$ a\n\tOUT\n\t```\n",
            "  ```console\n$ a\nOUT\n  ```\n",
            "```console\r$ a\rOUT");

    @TempDir
    Path module;

    private static String anyOutput(Random random) {
        return random.ints(random.nextInt(9), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static List<String> firstOutput(MarkdownFile file) {
        return file.blocks().get(0).steps().get(0).output();
    }

    private static MarkdownFile withFirstOutput(MarkdownFile file, List<String> lines) throws InlineRefusal {
        ConsoleBlock block = file.blocks().get(0);
        List<List<String>> outputs = new ArrayList<>(
                block.steps().stream().map(ConsoleBlock.Step::output).toList());
        outputs.set(0, lines);
        return MarkdownFile.of(file.with(block, outputs).bytes());
    }

    @Test
    void anyOutputIsWrittenSoThatItAloneMatchesAndNoOtherByteChanges() throws InlineRefusal {
        Random random = new Random(25);
        for (int i = 0; i < 3_000; i++) {
            String document = DOCUMENTS.get(i % DOCUMENTS.size());
            MarkdownFile before = MarkdownFile.of(ExactText.encode(document));
            String output = anyOutput(random);
            int code = random.nextInt(2);
            MarkdownFile after =
                    withFirstOutput(before, new ExpectedOutput(firstOutput(before)).updatedTo(output, code));

            ExpectedOutput expected = new ExpectedOutput(firstOutput(after));
            assertThat(expected.updatedTo(output, code)).isEqualTo(firstOutput(after));
            String other = anyOutput(random);
            assertThat(expected.updatedTo(other, code).equals(firstOutput(after)))
                    .isEqualTo(other.equals(output));
            assertThat(ExactText.decode(after.bytes()))
                    .startsWith(document.replaceFirst("(?s)\r?[\r\n][ >\t]*OUT.*", ""))
                    .endsWith(document.replaceFirst("(?s).*OUT", ""));
        }
    }

    @Test
    void onlyFencedConsoleBlocksCount() {
        MarkdownFile file = MarkdownFile.of("""
                ````markdown
                ```console
                $ inside another block
                ```
                ````
                <!--
                ```console
                $ in a comment
                ```
                -->

                    $ indented

                ```console skip
                $ cat <<EOF
                > a
                > EOF
                a
                ```
                """.getBytes(StandardCharsets.UTF_8));
        assertThat(file.blocks())
                .containsExactly(new ConsoleBlock(
                        14, true, List.of(new ConsoleBlock.Step(15, "cat <<EOF\na\nEOF", 18, List.of("a")))));
    }

    private BlockSite site(String name, String text) throws IOException {
        MarkdownFile file = MarkdownFile.of(Files.readAllBytes(Files.writeString(module.resolve(name), text)));
        return BlockSite.of(name, 2, file, file.blocks().get(0));
    }

    private static Content printing(String command, String... lines) {
        return Content.ofText(List.of(Section.command(command, List.of(lines))));
    }

    @Test
    void resultsCanChangeOnlyTheOutputOfABlockThatIsAsItWas() throws Exception {
        String text = "```console\n$ a\nold\n```\n";
        BlockSite site = BlockSite.parse(site("a.md", text).toString());
        for (Content forged : List.of(
                printing("a", "$ rm"),
                printing("a", "```", "# Title"),
                printing("a", "> | rm"),
                printing("a", "\033[2J"),
                printing("rm", "x"))) {
            assertThatThrownBy(() -> site.rewritten(module, forged)).isInstanceOf(InlineRefusal.class);
        }

        Files.writeString(module.resolve("a.md"), "New prose.\n\n" + text);
        assertThat(site.rewritten(module, printing("a", "new")))
                .asString()
                .isEqualTo("New prose.\n\n" + text.replace("old", "new"));
        for (String changed : List.of(text.replace("old", "mine"), text.replace("$ a", "$ b"), text + text)) {
            Files.writeString(module.resolve("a.md"), changed);
            assertThatThrownBy(() -> site.rewritten(module, printing("a", "new")))
                    .hasMessageContaining("has changed");
        }
    }

    @Test
    void onlyMarkdownInsideTheProjectIsRewritten() throws IOException {
        String text = "```console\n$ a\n```\n";
        Path project = Files.createDirectories(module.resolve("project/.git")).getParent();
        site("outside.md", text);
        Files.writeString(project.resolve("a.sh"), text);
        Files.createSymbolicLink(project.resolve("link.md"), module.resolve("outside.md"));
        for (String source : List.of("../outside.md", "a.sh", "link.md")) {
            assertThatThrownBy(() -> new BlockSite(source, 1, 0, "a", "b").file(project))
                    .hasMessageContaining("inside the project");
        }
    }

    @Test
    void utf16StaysUtf16() throws InlineRefusal {
        String text = "\ufeff```console\n$ a\nold\n```\n";
        assertThat(withFirstOutput(MarkdownFile.of(text.getBytes(StandardCharsets.UTF_16LE)), List.of("é"))
                        .bytes())
                .isEqualTo(text.replace("old", "é").getBytes(StandardCharsets.UTF_16LE));
    }
}
