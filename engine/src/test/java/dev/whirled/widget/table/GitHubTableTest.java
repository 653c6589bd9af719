package dev.whirled.widget.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitHubTableTest {
    private static Table table() {
        return Table.of().style(TableStyle.GITHUB);
    }

    @Test
    void hasOneHeadingOneRuleAndACellInEveryColumn() {
        Table table = Table.of()
                .style(TableStyle.GITHUB
                        .separateRows(Separator.BOLD)
                        .padding(Insets.of(1, 0))
                        .borderSides())
                .title(" # Peas ")
                .heading("a", "b", "c")
                .heading("d")
                .row(TableCell.of("wide").columnSpan(2), TableCell.of("tall").rowSpan(2))
                .separator(Separator.DASH)
                .row(1, 2)
                .rowTitle("More");
        assertEquals("""
                **# Peas**

                | a        | b | c    |
                |----------|---|------|
                | d        |   |      |
                | wide     |   | tall |
                | 1        | 2 |      |
                | **More** |   |      |""", table.toString());
    }

    @Test
    void keepsAlignmentAndNeedsNoHeading() {
        Table table = table().column(0, Column.AUTO.align(Align.LEFT))
                .column(1, Column.AUTO.align(Align.CENTER))
                .row(1, 2, TableCell.of(3).align(Align.RIGHT), null);
        assertEquals("""
                |   |   |   |   |
                |:--|:-:|--:|---|
                | 1 | 2 | 3 |   |""", table.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            List<String>          # List\\<String\\>
            __init__ snake_case   # \\_\\_init\\_\\_ snake_case
            *a* `b` ~c~ [d](e) $f # \\*a\\* \\`b\\` \\~c\\~ \\[d\\](e) \\$f
            a|b c\\|              # a\\|b c\\\\\\|
            &amp; R&D             # \\&amp; R&D
            https://a.b/?c=1&d_e  # https://a.b/?c=1&d_e
            https://a.b/~c        # https\\://a.b/\\~c
            """)
    void leavesTextAsText(String text, String written) {
        assertEquals(
                "| " + written + " |",
                table().row(text).toString().lines().toList().get(2));
    }

    @Test
    void writesLinksToPagesOnly() {
        StyledText cell = StyledText.of(
                "new!",
                Style.NONE
                        .link("https://example.com/a|(b)")
                        .apply("x", Style.NONE.bold().apply("]")),
                Style.NONE.link("javascript:go()").apply("\ny"));
        assertEquals(
                "| new\\![x\\]](https://example.com/a%7C%28b%29)<br>y |",
                table().row(cell).toString().lines().toList().get(2));
    }

    @Test
    void streams() {
        StringWriter written = new StringWriter();
        try (TableWriter rows = table().heading("N").stream(Output.of(written))) {
            rows.row(1).separator(Separator.LIGHT).row("<b>");
        }
        assertEquals(
                "| N |/|---|/| 1 |/| \\<b\\> |",
                String.join("/", written.toString().lines().toList()));
    }
}
