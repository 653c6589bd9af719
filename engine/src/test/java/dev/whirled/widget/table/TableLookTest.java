package dev.whirled.widget.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.screen.Screen;
import dev.whirled.template.Corner;
import dev.whirled.template.Junction;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.text.Markup;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import org.junit.jupiter.api.Test;

class TableLookTest {
    private static Table sample(TableStyle style) {
        return Table.of()
                .style(style)
                .heading("a", "b", "c")
                .row(1, 2, 3)
                .separator(Separator.LIGHT)
                .row(4, 5, 6);
    }

    @Test
    void aHeadingOrTitleWithNothingUnderItHasOneRule() {
        assertEquals(
                "+---+---+\n| a | b |\n+---+---+", Table.of().heading("a", "b").toString());
        assertEquals(
                "┌───┐\n│ t │\n└───┘",
                Table.of().style(TableStyle.LIGHT).title("t").toString());
        assertEquals(
                "| a |\n|---|",
                Table.of().style(TableStyle.MARKDOWN).heading("a").toString());
        assertEquals(
                " a\n---",
                Table.of().style(TableStyle.ASCII.borderSides()).heading("a").toString());
    }

    @Test
    void replacesSingleGlyphs() {
        TableStyle style = TableStyle.LIGHT
                .corner(Corner.TOP_LEFT, "*")
                .corner(Corner.BOTTOM_RIGHT, "")
                .junction(Junction.BOTTOM, "^")
                .junction(Junction.LEFT, ">")
                .junction(Junction.CROSS, Separator.DOUBLE, "#");
        assertEquals("""
                *───┬───┬───┐
                │ a │ b │ c │
                >═══#═══#═══╡
                │ 1 │ 2 │ 3 │
                >───┼───┼───┤
                │ 4 │ 5 │ 6 │
                └───^───^────""", sample(style).toString());
        assertThrows(IllegalArgumentException.class, () -> style.corner(Corner.TOP_LEFT, "港"));
        assertThrows(
                IllegalArgumentException.class,
                () -> TableStyle.custom("-", "", "").junction(Junction.TOP, "+"));
    }

    @Test
    void theHeadingRuleHasAKindAndAGlyph() {
        assertEquals(
                "┝━━━┿━━━┿━━━┥",
                line(sample(TableStyle.LIGHT.separateHeadings(Separator.BOLD)), 2)
                        .toString());
        Table ascii = sample(
                TableStyle.ASCII.line(Separator.DOUBLE, Style.parse("red").apply("=")));
        assertEquals(Markup.parse("+[red]===[/]".repeat(3) + "+"), line(ascii, 2));
        assertEquals("+---+---+---+", line(ascii, 4).toString());
    }

    @Test
    void dividesAfterChosenColumnsOnly() {
        Table table = sample(TableStyle.LIGHT.dividersAfter(0))
                .row("x", TableCell.of("seven").columnSpan(2));
        assertEquals("""
                ┌───┬───────┐
                │ a │ b   c │
                ╞═══╪═══════╡
                │ 1 │ 2   3 │
                ├───┼───────┤
                │ 4 │ 5   6 │
                │ x │ seven │
                └───┴───────┘""", table.toString());
        assertEquals(30, table.width(30).toText(80).width());
    }

    @Test
    void aCellsStyleLiesOverItsRowsAndThatOverItsColumns() {
        Table table = Table.of()
                .style(TableStyle.ASCII.borderSides(Side.LEFT))
                .column(0, Column.AUTO.style(Style.parse("green bold")))
                .rowStyle(row -> Style.parse(row == 0 ? "red on_blue" : "inverse"))
                .row("a", TableCell.of("b").style(Style.parse("underline on_white")))
                .row("c", "d");
        assertEquals(Markup.parse("|[on_blue] [red bold]a[/] |[on_white] [red underline]b[/] "), line(table, 0));
        assertEquals(Markup.parse("|[inverse][green] [b]c[/] [/]| d "), line(table, 1));
    }

    @Test
    void aLinkStaysOnItsTextInACellThatWraps() {
        Style link = Style.NONE.link("https://example.com/peas");
        Table table = Table.of()
                .column(0, Column.AUTO.width(4))
                .row(link.apply("the peas"), "\033]8;;https://example.com\007x");
        assertEquals(StyledText.of("| ", link.apply("the"), "  | x |"), line(table, 1));
        assertEquals(StyledText.of("| ", link.apply("peas"), " |   |"), line(table, 2));
        assertEquals(Screen.of(14, 4, table.toText(14)), Template.of(table).render(14, 4));
    }

    private static StyledText line(Table table, int index) {
        return table.toText(80).lines().get(index);
    }
}
