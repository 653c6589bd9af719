package dev.whirled.golden.templates;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.L2R;
import static dev.whirled.template.Flow.T2B;
import static java.lang.Double.NaN;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Template;
import dev.whirled.template.TitleSlot;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import java.util.List;
import java.util.stream.IntStream;

/** Texts, graphs, lists and components. */
class ContentTest {
    @ScreenTest(width = 30, height = 4)
    void lineBreaksAndTabs(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box("end\n").border(),
                box("").border(),
                box("a\r\nb").border(),
                box("a\tb\n豆豆\tc").border()));
    }

    @ScreenTest(width = 28, height = 4)
    void textSizeAndAlignment(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box(text("wide\nx").align(Align.RIGHT)).border(),
                box(text("wide\nx").width(7).align(Align.CENTER).background(Color.BLUE))
                        .border(),
                box(text("clipped\nboth\nways").width(4).height(2)).border()));
    }

    @ScreenTest(width = 16, height = 5)
    void wideCharacters(Snapshot snapshot) {
        snapshot.verify(Template.of(
                grid(4, "豆", "🫛", "🇯🇵", "👩‍🌾", "❤️", "e\u0301", "Ａ", 'x').border()));
    }

    @ScreenTest(width = 24, height = 1)
    void textStaysText(Snapshot snapshot) {
        snapshot.verify(Template.of(
                text("a\033[31mred\033[0mb\007\033[2J\033]0;title\007\u009b\u202e\bc")
                        .color(Color.GREEN),
                1.5,
                new int[] {2, 3}));
    }

    @ScreenTest(width = 30, height = 7)
    void titleFonts(Snapshot snapshot) {
        snapshot.verify(Template.of(text("Hi").titleFont("default"), text("pea").titleFont("SMALL"))
                .underline()
                .valign(VerticalAlign.BOTTOM));
    }

    @ScreenTest(width = 34, height = 4)
    void graphs(Snapshot snapshot) {
        snapshot.verify(Template.of(
                graph(4, 0, 3, 3, 3, 0).color(Color.GREEN).axisColor(Color.GRAY),
                " ",
                graph(4, List.of(5, 5, 5, 5)),
                " ",
                graph(4, 0, 1, NaN, NaN, 2, 3),
                " ",
                graph(4, 7).width(4),
                " ",
                graph(4).width(4)));
    }

    @ScreenTest(width = 26, height = 4)
    void graphsOfAGivenWidth(Snapshot snapshot) {
        double[] spikes = new double[1000];
        spikes[0] = 1;
        spikes[500] = 3;
        spikes[999] = 2;
        snapshot.verify(
                Template.of(graph(4, 0, 1, 0).width(13), " ", graph(4, spikes).width(10)));
    }

    @ScreenTest(width = 32, height = 6)
    void lists(Snapshot snapshot) {
        List<Integer> many = IntStream.range(0, 100_000).boxed().toList();
        snapshot.verify(Template.of(
                list(List.of("pea", "pod")).separator("-").active(1),
                list(many).viewport(4).active(70_000),
                list(many).flow(L2R).separator("|").viewport(10).active(12),
                list(List.of())));
    }

    // doc:component
    record Rule(String label) implements Component {
        @Override
        public Element compose(int availableWidth) {
            return text(label + " " + "─".repeat(Math.max(0, availableWidth - label.length() - 1)));
        }
    }
    // doc:end

    @ScreenTest(width = 16, height = 3)
    void components(Snapshot snapshot) {
        snapshot.verify(Template.of(">", new Rule("pods")).border());
    }

    @ScreenTest(width = 40, height = 10)
    void together(Snapshot snapshot) {
        // doc:template
        Template garden = Template.of(
                        box(
                                list(List.of("peas", "beans", "kale", "leeks", "chard"))
                                        .viewport(3)
                                        .active(2),
                                graph(5, 2, 3, 5, 4, 7, 9, 8).width(24).color(Color.GREEN)),
                        grid(4, 12, 7, text(31).highlight(), 4)
                                .width(4)
                                .align(Align.RIGHT)
                                .border())
                .flow(T2B)
                .padding(Insets.of(0, 1))
                .border(BorderStyle.SOFT)
                .title(TitleSlot.TOP_LEFT, " Garden ");
        // doc:end
        snapshot.verify(garden);
    }
}
