package dev.whirled.golden.templates;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.T2B;

import dev.whirled.font.TitleFont;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Axis;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Corner;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.template.Theme;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.stream.Stream;

/** Borders, styles and themes. */
class LookTest {
    @ScreenTest(width = 25, height = 5)
    void borderStyles(Snapshot snapshot) {
        snapshot.verify(Template.of(Stream.of(BorderStyle.values())
                .map(style -> grid(2, 1, 2, 3, 4).border(style))
                .toList()));
    }

    @ScreenTest(width = 24, height = 4)
    void borderSides(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box("a").border(Side.TOP, Side.LEFT),
                " ",
                box("b").border(Side.BOTTOM),
                " ",
                box("c").border(Side.LEFT, Side.RIGHT),
                " ",
                grid(2, 1, 2, 3, 4).innerBorder(Axis.HORIZONTAL).innerBorder(Axis.VERTICAL),
                " ",
                grid(2, 1, 2, 3, 4).border(Side.TOP, Side.RIGHT).innerBorder(Axis.VERTICAL)));
    }

    @ScreenTest(width = 34, height = 3)
    void titlesAndCorners(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box("x").width(9)
                        .border()
                        .title(TitleSlot.TOP_CENTER, "c")
                        .title(TitleSlot.BOTTOM_LEFT, "l")
                        .title(TitleSlot.BOTTOM_RIGHT, "r"),
                grid(2, 1, 2).border().title(TitleSlot.TOP_LEFT, "it grows"),
                box("ends")
                        .border()
                        .corner(Corner.TOP_LEFT, "*")
                        .corner(Corner.BOTTOM_RIGHT, "")
                        .borderBackground(Color.RED)));
    }

    @ScreenTest(width = 24, height = 5)
    void inheritance(Snapshot snapshot) {
        snapshot.verify(Template.of(box(
                                "in",
                                text("own").color(Color.GRAY).bold(false),
                                box(text("flat").underline(false))
                                        .background(Color.BLUE)
                                        .border())
                        .border())
                .color(Color.RED)
                .bold()
                .underline()
                .borderStyle(BorderStyle.DOUBLE)
                .borderColor(Color.GREEN));
    }

    @ScreenTest(width = 14, height = 10)
    void attributesAndColours(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        Stream.of(Attribute.values())
                                .map(each -> text(each.name()).style(Style.NONE.with(each)))
                                .toList(),
                        text("palette").color(Color.indexed(208)),
                        text("24-bit").background(Color.rgb(1, 2, 3)))
                .flow(T2B));
    }

    @ScreenTest(width = 16, height = 4)
    void themes(Snapshot snapshot) {
        Theme own = Theme.NONE
                .color(Color.GREEN)
                .borderColor(Color.YELLOW)
                .highlight(Color.BLACK, Color.CYAN)
                .titleFont(TitleFont.named("mini"));
        Template sample = Template.of(
                box("a", text("b").highlight()).border(),
                graph(2, 1, 2),
                text("T").titleFont().height(3).width(7));
        snapshot.verify("none", sample);
        snapshot.verify("bright", sample.theme(Theme.BRIGHT));
        snapshot.verify("dark", sample.theme(Theme.DARK));
        snapshot.verify("own", sample.theme(own));
    }
}
