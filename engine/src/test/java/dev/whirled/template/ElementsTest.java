package dev.whirled.template;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.screen.Screen;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ElementsTest {
    private static void assertRefused(String message, Executable setting) {
        String actual = assertThrows(IllegalArgumentException.class, setting).getMessage();
        assertTrue(actual.startsWith(message), actual);
    }

    @Test
    void aBadSettingFailsAtOnceWithTheElementTheValueAndWhatIsAllowed() {
        assertRefused(
                "box \"side\": padding must be 0 to 10000000, was -1",
                () -> box().name("side").padding(-1));
        assertRefused("grid: margin must be 0 to 10000000, was -2", () -> grid(1).margin(new Insets(0, 0, -2, 0)));
        assertRefused("grid: columns must be 1 to 10000000, was 0", () -> grid(0));
        assertRefused(
                "box: contentStart from RIGHT (2) conflicts with the one from LEFT (1); set only one",
                () -> box().contentStart(Side.LEFT, 1).contentStart(Side.RIGHT, 2));
        assertRefused(
                "text: There is no title font \"shadoe\". The nearest are Shadow", () -> text("").titleFont("shadoe"));
        assertRefused("graph: height must be 1 to", () -> graph(0));
        assertRefused(
                "list: active must be 0 to 1, was 2", () -> list(List.of(1, 2)).active(2));
        assertRefused(
                "list: active must be 0 in an empty list, was 1",
                () -> list(List.of()).active(1));
        assertRefused("graph: range must be two finite numbers", () -> graph(2).range(1, 1));
        assertRefused("grid: a junction must be empty or 1 column wide", () -> grid(1).junction(Junction.TOP, "豆"));
        assertRefused("box: child 2 is null", () -> box("a", null));
        assertRefused("box: child 1 is a java.lang.Boolean", () -> box(true));
        assertRefused("box: a template is a whole screen", () -> box(Template.of()));
        assertRefused("text: color is null", () -> text("").color(null));
    }

    @Test
    void aComponentThatContainsItselfIsRefused() {
        Component[] self = new Component[1];
        self[0] = width -> box(self[0]);
        assertRefused(
                "Elements are nested more than 500 deep",
                () -> Template.of(self[0]).render(4, 4));
    }

    @Test
    void aListShowsTheFirstLineOfAnyItem() {
        assertEquals(
                Template.of(list(List.of("\033[1ma", "b"))).render(20, 4),
                Template.of(list(List.of(text("a").bold(), "b\nlonger line"))).render(20, 4));
    }

    @Test
    void anEmptyListMayHaveItsFirstItemActive() {
        assertEquals(
                Template.of(list(List.of())).render(4, 3),
                Template.of(list(List.of()).active(0)).render(4, 3));
    }

    @Test
    void aLinkIsInheritedByTextsButNotByTitles() {
        Style link = Style.NONE.link("https://example.com/");
        StyledText drawn = box(box("in").border(Side.TOP).title(TitleSlot.TOP_LEFT, "ti"))
                .style(link)
                .toText(9);
        assertEquals(StyledText.of("ti\n", link.apply("in")), drawn);
        assertEquals(link.apply("own"), text("own").style(link).toText(9));
    }

    @Test
    void describesSettingsAndPlaces() {
        Template template = Template.of(
                        box(text("hi").color(Color.RED)).name("card").padding(1).border())
                .align(Align.RIGHT);
        assertEquals("""
                template: align RIGHT
                  box "card": padding 1 1 1 1, border
                    text: content "hi", style red
                """, template.describe());
        assertEquals("""
                template 10x6 at 0,0: align RIGHT
                  box "card" 6x5 at 4,0: padding 1 1 1 1, border
                    text 2x1 at 6,2: content "hi", style red
                """, template.describe(10, 6));
    }

    @Property(seed = "5", tries = 2000)
    void renderingChangesNothingAndACopyIsIndependent(@ForAll long seed) {
        Box child = box(randomElement(new Random(seed), 3));
        Template template = Template.of(child);
        String settings = template.describe();
        Screen first = template.render(20, 8);
        Template copy = template.copy();

        template.render(3, 2);
        assertEquals(settings, template.describe());
        assertEquals(first, template.render(20, 8));

        child.border().padding(2).color(Color.RED);
        assertNotEquals(settings, template.describe());
        assertEquals(settings, copy.describe());
        assertEquals(first, copy.render(20, 8));
    }

    private static Element randomElement(Random random, int depth) {
        int kind = random.nextInt(depth == 0 ? 3 : 8);
        if (kind == 0) {
            return text(pick(random, "", "pea", "豆莢\n\033[4mx", "a\tb")).align(pick(random, Align.values()));
        } else if (kind == 1) {
            Graph graph = graph(1 + size(random) / 2, 1, -Double.MAX_VALUE, Double.NaN, Double.MAX_VALUE)
                    .width(1 + size(random) / 2);
            maybe(
                    random,
                    graph::bars,
                    graph::yLabels,
                    () -> graph.xLabels("a", "豆"),
                    () -> graph.range(0, Double.MIN_VALUE),
                    () -> graph.series(Color.RED, 2),
                    () -> graph.width(length(random)).height(length(random)));
            return graph;
        } else if (kind == 2) {
            return list(List.of("", "a", "豆\nb"))
                    .active(random.nextInt(3))
                    .viewport(1 + size(random) / 2)
                    .width(length(random))
                    .height(length(random))
                    .flow(pick(random, Flow.L2R, Flow.T2B));
        }
        List<Element> children = random.ints(random.nextInt(4))
                .mapToObj(unused -> randomElement(random, depth - 1))
                .toList();
        Block<?> block = kind < 5
                ? grid(1 + size(random) / 2, children)
                : box(children).sizing(pick(random, Sizing.values())).scrollbar(pick(random, Axis.values()));
        maybe(
                random,
                () -> block.width(size(random)),
                () -> block.height(size(random)),
                () -> block.width(length(random)),
                () -> block.height(length(random)),
                () -> block.gap(size(random)),
                () -> block.padding(size(random)),
                () -> block.margin(size(random)),
                () -> block.position(size(random) - 3, 3 - size(random)),
                () -> block.contentStart(pick(random, Side.values()), -size(random)),
                () -> block.border().title(pick(random, TitleSlot.values()), "豆 title"),
                () -> block.autoMargin().highlight());
        block.flow(pick(random, Flow.values()))
                .align(pick(random, Align.values()))
                .valign(pick(random, VerticalAlign.values()));
        return block;
    }

    private static Length length(Random random) {
        Length length =
                pick(random, Length.AUTO, Length.grow(1 + size(random) / 2), Length.percent(random.nextInt(101)));
        return pick(random, length, length.min(size(random)), length.max(size(random)));
    }

    private static int size(Random random) {
        return random.nextInt(12) == 0 ? 10_000_000 : random.nextInt(7);
    }

    private static void maybe(Random random, Runnable... settings) {
        Stream.of(settings).filter(unused -> random.nextInt(4) == 0).forEach(Runnable::run);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... values) {
        return values[random.nextInt(values.length)];
    }
}
