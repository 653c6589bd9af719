package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.template.Corner;
import dev.whirled.template.Length;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Markup;
import dev.whirled.text.Wrapping;
import dev.whirled.widget.table.Table;
import org.junit.jupiter.api.Test;

class PanelTest {
    @Test
    void emptyTextIsOneEmptyLine() {
        assertEquals("┌┐\n││\n└┘", Panel.of("").toString());
        assertEquals("┌─┐\n│a│\n│ │\n└─┘", Panel.of("a\n").toString());
    }

    @Test
    void aHeightDropsTextButKeepsPadding() {
        assertEquals(
                "│   │\n│ a │\n│   │",
                Panel.of("a\nb")
                        .borderSides(Side.LEFT, Side.RIGHT)
                        .padding(1)
                        .height(3)
                        .toString());
    }

    @Test
    void textWrapsInTheWidthThatATitleMakes() {
        assertEquals(
                "title┐\n│a bb│\n└────┘",
                Panel.of("a bb")
                        .width(3)
                        .corner(Corner.TOP_LEFT, "")
                        .title(TitleSlot.TOP_LEFT, "title")
                        .toString());
    }

    @Test
    void aTitleOnASideThatIsOffTakesNoRoom() {
        Panel panel = Panel.of("a").title(TitleSlot.TOP_LEFT, "unseen").borderSides(Side.LEFT, Side.RIGHT, Side.BOTTOM);
        assertEquals("│a│\n└─┘", panel.toString());
    }

    @Test
    void neitherPairOfColorsIsInheritedFromTheOther() {
        assertEquals(
                Markup.parse("[red]│[/][on_blue]a[/]"),
                Panel.of("a")
                        .borderSides(Side.LEFT)
                        .borderColor(Color.RED)
                        .background(Color.BLUE)
                        .toText(80));
    }

    @Test
    void printedAloneAPositionIsBlanks() {
        assertEquals(
                "    \n  │a",
                Panel.of("a").borderSides(Side.LEFT).position(2, 1).toString());
    }

    @Test
    void aWidgetIsGivenTheRoomInsideAndATitleStillFits() {
        ProgressBar bar = ProgressBar.of(2).done(1).format("{bar}").glyphs("#", ".");
        assertEquals("┌────┐\n│##..│\n└────┘", Panel.around(bar).toText(6).toString());
        assertEquals("┌──┐\n│#.│\n└──┘", Panel.around(bar).width(4).toString());
        assertEquals(
                "┌title┐\n│  ┌─┐│\n│  │a││\n│  └─┘│\n└─────┘",
                Panel.around(Panel.of("a"))
                        .title(TitleSlot.TOP_LEFT, "title")
                        .align(Align.RIGHT)
                        .toString());
    }

    @Test
    void aPanelCanFollowItsRoom() {
        assertEquals(
                "┌───┐|\n│a b│\n│c  │\n│   │\n└───┘",
                Template.of(Panel.of("a b c").fill(), "|").render(6, 5).toString());
        assertEquals(
                "┌───┐\n│a b│\n└───┘",
                Panel.of("a b c")
                        .width(Length.AUTO.max(5))
                        .height(Length.AUTO.max(3))
                        .toString());
    }

    @Test
    void wrapsBetweenCjkCharactersIfAsked() {
        assertEquals(
                "│a 豌│\n│豆。│",
                Panel.of("a 豌豆。")
                        .wrap(Wrapping.CJK)
                        .borderSides(Side.LEFT, Side.RIGHT)
                        .width(6)
                        .toString());
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        assertEquals(
                "A panel 4 wide has no room for text inside its border and padding: make it at least 5 wide",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> Panel.of("a").padding(1).width(4).toText(80))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> Panel.of("a").corner(Corner.TOP_LEFT, "港"));
    }

    @Test
    void anEmptyPanelIsAtLeastAsWideAsItsBorder() {
        assertEquals("┌┐\n││\n└┘", Panel.of("").width(1).toString());
    }

    @Test
    void aPositionTakesNothingFromAGreatestWidth() {
        assertEquals(
                "  ┌────┐\n  │peas│\n  │grow│\n  └────┘",
                Panel.of("peas grow").width(Length.AUTO.max(6)).position(2, 0).toString());
    }

    @Test
    void aTableOrPanelInsideShrinksToTheRoom() {
        assertEquals("""
                ┌────────┐
                │+------+│
                │| peas |│
                │| grow |│
                │+------+│
                └────────┘""", Panel.around(Table.of().row("peas grow")).width(10).toString());
        assertEquals(
                """
                ┌──────┐
                │┌────┐│
                ││peas││
                ││grow││
                │└────┘│
                └──────┘""", Panel.around(Panel.of("peas grow").width(30)).toText(8).toString());
    }
}
