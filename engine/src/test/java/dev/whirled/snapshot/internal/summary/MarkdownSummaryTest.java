package dev.whirled.snapshot.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Section;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarkdownSummaryTest {
    private static String markdown(List<Item> items) {
        return MarkdownSummary.of(
                new Summary("Golden files since", "main", "Some changed.", List.of(), items), "The end.");
    }

    private static Item item(Item.Kind kind, String name, int members, String text) {
        Content before = Content.ofText(List.of(Section.stream("stdout", "old\n")));
        Content after = Content.ofText(List.of(Section.stream("stdout", text)));
        return new Item(
                kind,
                IntStream.range(0, members).mapToObj(i -> name + "." + i).toList(),
                "phrase of " + name,
                List.of(),
                () -> Comparison.between(kind == Item.Kind.NEW ? null : before, after));
    }

    @Test
    void whatFitsIsThereInFull() {
        String text = markdown(List.of(
                item(Item.Kind.REMOVED, "gone", 1, ""),
                item(Item.Kind.GROUP, "group", 200, "new\n"),
                item(Item.Kind.ALONE, "odd", 1, "line\n".repeat(300) + "last\n")));

        assertThat(text)
                .containsSubsequence(
                        "`odd.0`",
                        "|last|",
                        "`phrase of group` in 200 screens",
                        "`group.199`",
                        "- `gone.0`",
                        "The end.")
                .doesNotContain("left out");
    }

    @Test
    void tooMuchStaysWithinTheLimitShowsSomeOfEachPartAndCountsTheRest() {
        List<Item> items = new ArrayList<>();
        for (Item.Kind kind : Item.Kind.values()) {
            for (int i = 0; i < 1_000; i++) {
                items.add(item(
                        kind, "豆/" + kind + i, kind == Item.Kind.GROUP ? 3 : 1, ("豆".repeat(70) + "\n").repeat(12)));
            }
        }
        String text = markdown(items);

        assertThat(text.getBytes(StandardCharsets.UTF_8).length).isBetween(50_000, MarkdownSummary.MOST_BYTES);
        assertThat(text)
                .contains("Some of this is left out", "```diff", "```text")
                .endsWith("The end.\n");
        for (Item.Kind kind : Item.Kind.values()) {
            long named = Pattern.compile("(?m)^(#### `(phrase of )?|- `)豆/" + kind + "\\d+"
                            + (kind == Item.Kind.GROUP ? "` in" : "\\.0`"))
                    .matcher(text)
                    .results()
                    .count();
            assertThat(named).isPositive();
            assertThat(text)
                    .contains("> - " + kind.heading + ": " + (1_000 - named) * (kind == Item.Kind.GROUP ? 3 : 1)
                            + " not named");
        }
    }

    @Test
    void oneHugeItemIsCutAndLeavesRoomForTheNext() {
        String text = markdown(List.of(
                item(Item.Kind.NEW, "long", 1, "a line of text\n".repeat(20_000)),
                item(Item.Kind.NEW, "wide", 1, "x".repeat(100_000) + "\n"),
                item(Item.Kind.GROUP, "many", 10_000, "new\n"),
                item(Item.Kind.NEW, "small", 1, "hello\n")));

        assertThat(text.length()).isLessThan(MarkdownSummary.MOST_BYTES);
        assertThat(text)
                .contains(
                        "Lines left out: 19961",
                        "more characters)",
                        "The first 5 of 10000",
                        "|hello|",
                        "not shown in full");
    }
}
