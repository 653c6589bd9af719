package dev.whirled.template;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.T2B;
import static dev.whirled.template.Length.AUTO;
import static dev.whirled.template.Length.grow;
import static dev.whirled.template.Length.percent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.widget.Panel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LengthTest {
    /** Returns a box that is filled with a letter, whatever its size. */
    private static Box pane(char letter) {
        SizedComponent filling = (width, height) -> text((String.valueOf(letter).repeat(width) + "\n").repeat(height));
        return box(filling);
    }

    private static String row(int width, Object... children) {
        return Template.of(children).render(width, 1).toString();
    }

    @Test
    void weightsShareWhatTheOthersLeave() {
        assertEquals("aa--bbbb", row(8, pane('a').width(grow()), "--", pane('b').width(grow(2))));
        assertEquals("a      b", row(8, "a", box().width(grow()), "b"));
        assertEquals(
                "aaabbbbbbb", row(10, pane('a').width(percent(30)), pane('b').width(grow())));
    }

    @Test
    void whatALimitTakesOrLeavesIsSettledAmongTheOthers() {
        assertEquals(
                "aabbbbcccc",
                row(
                        10,
                        pane('a').width(grow().max(2)),
                        pane('b').width(grow()),
                        pane('c').width(grow())));
        assertEquals(
                "aaaaaabbcc",
                row(
                        10,
                        pane('a').width(grow().min(6)),
                        pane('b').width(grow()),
                        pane('c').width(grow())));
        assertEquals(
                "aaaaabbbbb",
                row(10, pane('a').width(percent(30).min(5)), pane('b').width(percent(70))));
        assertEquals(
                "aaaaaaaabb", row(10, pane('a').width(grow().min(8)), pane('b').width(grow().max(4))));
    }

    @Test
    void percentagesThatMakeAWholeYieldToASiblingAndOthersDoNot() {
        assertEquals(
                "aaaabbbb--", row(10, pane('a').width(percent(50)), pane('b').width(percent(50)), "--"));
        assertEquals("aaa-------", row(10, pane('a').width(percent(30)), "-".repeat(20)));
    }

    @Test
    void anOwnSizeCanBeLimited() {
        assertEquals(
                "┃ab ┃┃abc┃",
                row(
                        10,
                        box("ab").border(Side.LEFT, Side.RIGHT).width(AUTO.min(5)),
                        box("abcdef").border(Side.LEFT, Side.RIGHT).width(AUTO.max(5))));
        assertEquals(
                "aa bb\ncc   ",
                text("aa bb cc").wrap().width(AUTO.max(6)).toText(80).toString());
    }

    @Test
    void theLastOfTwoKindsOfWidthCounts() {
        assertEquals("aa-", row(8, pane('a').width(grow()).width(2), "-").strip());
        assertEquals("aaaaaaa-", row(8, pane('a').width(2).width(grow()), "-"));
    }

    @Test
    void theElementOfAComponentCanBeFlexible() {
        Component sidebar = width -> pane('a').width(percent(25));
        assertEquals("aabbbbbb", row(8, sidebar, pane('b').width(grow())));
    }

    @Test
    void aSizeTooSmallForTheBorderPaintsNoNeighbour() {
        assertEquals(
                "┏",
                row(4, box("x").border().title(TitleSlot.TOP_LEFT, "title").width(percent(25)))
                        .strip());
    }

    @Test
    void printedAloneAFlexibleHeightIsTheOwnOne() {
        assertEquals("┏━━━┓\n┃a  ┃\n┗━━━┛", box("a").border().fill().toText(5).toString());
    }

    @Test
    void refusesWhatIsNoLength() {
        assertEquals(
                "A length's percentage must be 0 to 100, was NaN",
                assertThrows(IllegalArgumentException.class, () -> percent(Double.NaN))
                        .getMessage());
        assertEquals(
                "A length's min (5) must not be above its max (4)",
                assertThrows(IllegalArgumentException.class, () -> grow().max(4).min(5))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> grow(0));
        assertThrows(IllegalArgumentException.class, () -> box().gap(-1));
    }

    @Test
    void isDescribed() {
        assertEquals(
                "template\n  box: width 30% min 20, height grow 1, gap 1\n",
                Template.of(box().fill().width(percent(30).min(20)).gap(1)).describe());
    }

    @Property(seed = "1", tries = 500)
    void flexibleSizesLeaveNoCellOverOnEitherAxis(
            @ForAll long seed, @ForAll boolean horizontal, @ForAll boolean percentages) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(6);
        int gap = random.nextInt(3);
        int room = 40 + random.nextInt(160);
        List<Box> panes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Length length = percentages ? percent(100.0 / count) : grow(1 + random.nextInt(5));
            length = i == 0 || percentages
                    ? length
                    : length.min(random.nextInt(5)).max(4 + random.nextInt(80));
            panes.add(horizontal ? pane('x').width(length) : pane('x').height(length));
        }
        String drawn = Template.of(panes)
                .gap(gap)
                .flow(horizontal ? Flow.L2R : T2B)
                .render(horizontal ? room : 1, horizontal ? 1 : room)
                .toString();
        assertEquals(
                room - gap * (count - 1), drawn.chars().filter(c -> c == 'x').count(), drawn);
    }

    @Property(seed = "2", tries = 300)
    void aGridThatFillsLeavesNoCellOver(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(5);
        int rows = 1 + random.nextInt(4);
        int width = 20 + random.nextInt(40);
        int height = 12 + random.nextInt(20);
        Grid grid = grid(columns, Collections.nCopies(columns * rows, pane('x').fill()))
                .border(BorderStyle.ASCII);
        String drawn = Template.of(random.nextBoolean() ? grid.fill() : grid)
                .render(width, height)
                .toString();
        assertEquals(
                (long) (width - columns - 1) * (height - rows - 1),
                drawn.chars().filter(c -> c == 'x').count(),
                drawn);
        assertEquals(
                (columns + 1L) * (rows + 1), drawn.chars().filter(c -> c == '+').count(), drawn);
    }

    @Test
    void aGridOfWidgetsOrPercentagesThatFillLeavesNoCellOver() {
        assertEquals(
                "┌──┐┌─┐\n│a ││b│\n└──┘└─┘",
                Template.of(grid(2, Panel.of("a").fill(), Panel.of("b").fill()))
                        .render(7, 3)
                        .toString());
        assertEquals(
                "aaaabbb",
                Template.of(grid(2, pane('a').width(percent(100)), pane('b').width(percent(100))))
                        .render(7, 1)
                        .toString());
    }

    @Test
    void aGridComposesAComponentOfItsOwnSizeOnce() {
        AtomicInteger calls = new AtomicInteger();
        Component counted = width -> Elements.text(width + ":" + calls.incrementAndGet());
        assertEquals(
                "4:14:2", Template.of(grid(2, counted, counted)).render(9, 1).toString());
    }
}
