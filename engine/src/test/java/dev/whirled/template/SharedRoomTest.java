package dev.whirled.template;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.T2B;
import static dev.whirled.template.Length.grow;
import static dev.whirled.template.Length.percent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.text.Truncation;
import dev.whirled.widget.Columns;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import dev.whirled.widget.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whatever adapts to its room leaves room for its siblings. */
class SharedRoomTest {
    private static final String LONG = "one two three four five six seven eight nine ten";

    private static ProgressBar bar() {
        return ProgressBar.of(10).done(5).format("{bar}").glyphs("#", ".");
    }

    private static String top(int width, Object... children) {
        return Template.of(children).render(width, 1).toString().stripTrailing();
    }

    @Test
    void aBarLeavesRoomOnBothSidesAndFromInsideBoxes() {
        assertEquals("###... cpu", top(10, bar(), " cpu"));
        assertEquals("[##..] cpu", top(10, box(box("[", bar()), "]"), " cpu"));
        assertEquals("##.. ##..!", top(10, bar(), " ", bar(), "!"));
        assertEquals(
                "cpu ###...",
                Template.of(bar(), "cpu ").flow(Flow.R2L).render(10, 1).toString());
    }

    @Test
    void textsAndPanelsDoToo() {
        assertEquals("one two…|", top(9, text(LONG).truncate(Truncation.END), "|"));
        assertEquals("one two  |side", top(14, text(LONG).wrap(), "|side"));
        assertEquals("┌" + "─".repeat(18) + "┐┌" + "─".repeat(18) + "┐", top(40, Panel.of(LONG), Panel.of(LONG)));
        assertEquals("aa cc|x", top(8, Columns.of(List.of("aa", "bb", "cc")), "|x"));
    }

    @Test
    void whatOneDoesNotNeedGoesToTheOthers() {
        assertEquals("########........┌──┐", top(20, bar(), Panel.of("hi")));
        assertEquals("###....a long label!", top(20, bar(), box(bar(), "a long label!")));
        assertEquals("##..+--------------+", top(20, bar(), Table.of().row("twelve wide.")));
    }

    @Test
    void othersMakeWayForABoxThatNeedsMoreThanItsShare() {
        Table table = Table.of().row("ab cd", "ef gh").shrinkToFit();
        assertEquals("###...+---+---++---+---+!", top(25, bar(), box(table, table, "!")));
    }

    @Test
    void aSiblingThatGrowsGetsItsShareAndASpacerYields() {
        assertEquals("##...x", top(10, bar(), text("x").width(grow())));
        assertEquals("one two t…|", top(11, text(LONG).truncate(Truncation.END), box().width(grow()), "|"));
    }

    @Test
    void percentagesAndABarEachGetSome() {
        assertEquals(
                "#..a  b", top(9, bar(), text("a").width(percent(50)), text("b").width(percent(50))));
        assertEquals("###....a", top(10, bar(), text("a").width(percent(30))));
    }

    @Test
    void whereAllFitsTheWidthThatAComponentChoseStands() {
        Component most = width -> text("a".repeat(width - 2));
        assertEquals("aaaaaaaaaa#.", top(12, most, bar()));
    }

    @Test
    void aComponentLearnsTheHeightThatItsSiblingsLeave() {
        SizedComponent size = (width, height) -> text(width + "x" + height);
        assertEquals(
                "head\n9x4\nfoot",
                Template.of("head", size, "foot")
                        .flow(T2B)
                        .render(9, 6)
                        .toString()
                        .strip());
        assertTrue(Template.of("head", box(size).border(), "foot")
                .flow(T2B)
                .render(9, 6)
                .toString()
                .contains("7x2"));
        assertEquals("6x1 px", top(9, size, " px"));
        assertEquals("6x1 px", top(9, box(size), " px"));
        assertEquals("9x24", size.toText(9).toString());
    }

    @Test
    void aBoxOfThingsThatGrowLeavesRoomForAFooter() {
        Screen screen = Template.of(box(box().border(BorderStyle.ASCII).fill()), "end")
                .flow(T2B)
                .render(3, 4);
        assertEquals("+-+\n| |\n+-+\nend", screen.toString());
    }

    @Test
    void aFlexibleLayoutComposesEachComponentOnce() {
        AtomicInteger calls = new AtomicInteger();
        Component counted = width -> text("x".repeat(width) + "\n" + calls.incrementAndGet());
        Template.of(
                        "head",
                        box(
                                        box(counted).fill().width(percent(30)),
                                        box("label ", counted).fill())
                                .fill(),
                        counted)
                .flow(T2B)
                .render(40, 10);
        assertEquals(3, calls.get());
    }

    @Test
    void nestedCompetitionsDoNotMultiply() {
        AtomicInteger calls = new AtomicInteger();
        SizedComponent innermost = (width, height) -> {
            calls.incrementAndGet();
            return box().width(width).height(height);
        };
        Box nest = box(innermost);
        for (int depth = 0; depth < 40; depth++) {
            nest = box(nest, bar(), "|").flow(depth % 2 == 0 ? Flow.L2R : T2B);
        }
        Template.of(nest).render(200, 60);
        assertTrue(calls.get() < 40 * 40, calls + " calls");
    }

    @Property(seed = "1", tries = 500)
    void inAnyNestOfAdaptingThingsNoLabelIsLost(@ForAll long seed) {
        Random random = new Random(seed);
        AtomicInteger labels = new AtomicInteger();
        Element nest = nest(random, 3, labels);
        String drawn = Template.of(nest)
                .render(nest.toText(1).width() + 8 + random.nextInt(40), 600)
                .toString();
        assertEquals(labels.get(), drawn.chars().filter(c -> c == '@').count(), drawn);
    }

    private static Element nest(Random random, int depth, AtomicInteger labels) {
        List<Object> children = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            children.add(
                    switch (random.nextInt(depth == 0 ? 3 : 6)) {
                        case 0 -> bar();
                        case 1 -> text(LONG).wrap();
                        case 2 -> text(LONG).truncate(Truncation.END);
                        default -> nest(random, depth - 1, labels);
                    });
        }
        labels.incrementAndGet();
        children.add(random.nextInt(children.size() + 1), "@");
        return box(children).flow(random.nextInt(3) == 0 ? T2B : Flow.L2R);
    }
}
