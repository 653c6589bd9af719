package dev.whirled.golden.templates;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.T2B;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Box;
import dev.whirled.template.Flow;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where children go. */
class PlacementTest {
    /** One labelled picture for each value of a setting, side by side. */
    private static <T> Box each(T[] values, Function<T, Object> picture) {
        return box(Stream.of(values)
                .map(value ->
                        box(value.toString(), picture.apply(value)).flow(T2B).margin(new Insets(0, 1, 0, 0)))
                .toList());
    }

    @ScreenTest(width = 78, height = 12)
    void align(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        each(
                                Align.values(),
                                align -> box(1, 2).width(10).align(align).border()),
                        each(
                                Align.values(),
                                align -> box("across")
                                        .flow(T2B)
                                        .width(10)
                                        .align(align)
                                        .border()),
                        each(
                                Align.values(),
                                align -> box("overflow", "12345")
                                        .width(10)
                                        .align(align)
                                        .border()))
                .flow(T2B));
    }

    @ScreenTest(width = 44, height = 11)
    void valign(Snapshot snapshot) {
        snapshot.verify(Template.of(each(
                VerticalAlign.values(),
                valign -> box(box(1, 2).flow(T2B).height(8).valign(valign), "|")
                        .valign(valign)
                        .border())));
    }

    @ScreenTest(width = 30, height = 10)
    void flow(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        each(
                                Flow.values(),
                                flow -> box(1, 2).flow(flow).width(3).border()),
                        each(
                                Flow.values(),
                                flow -> grid(3, 1, 2, 3, 4, 5).flow(flow).border(Side.values())))
                .flow(T2B));
    }

    @ScreenTest(width = 8, height = 5)
    void transpose(Snapshot snapshot) {
        snapshot.verify(Template.of(grid(3, 1, 2, 3, 4, 5).transpose().border()));
    }

    @ScreenTest(width = 30, height = 5)
    void inGridCells(Snapshot snapshot) {
        snapshot.verify(Template.of(
                grid(2, "a", "bb")
                        .width(5)
                        .height(3)
                        .align(Align.EVENLY)
                        .valign(VerticalAlign.BOTTOM)
                        .border(),
                grid(2, "abc", "d\ne")
                        .contentStart(-1, 1)
                        .padding(Insets.of(0, 1))
                        .border()));
    }

    @ScreenTest(width = 28, height = 4)
    void contentStart(Snapshot snapshot) {
        snapshot.verify(Template.of(each(
                Side.values(),
                side -> box("12345\nabcde\nABCDE")
                        .width(3)
                        .height(2)
                        .contentStart(side, 1)
                        .border(Side.LEFT, Side.RIGHT))));
    }

    @ScreenTest(width = 14, height = 7)
    void marginAndPadding(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box("x").margin(new Insets(1, 2, 0, 3))
                        .padding(new Insets(0, 1, 2, 3))
                        .border()
                        .background(Color.BLUE),
                ">"));
    }

    @ScreenTest(width = 20, height = 3)
    void autoMargin(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        box("alone").autoMargin(),
                        box("<", box("beside").autoMargin(), ">").width(20),
                        box(box("a").autoMargin(), box("b").autoMargin()).width(20))
                .flow(T2B));
    }

    @ScreenTest(width = 20, height = 5)
    void position(Snapshot snapshot) {
        snapshot.verify(Template.of(
                text("豆豆豆豆\n豆豆豆豆\n豆豆豆豆\n豆豆豆豆").background(Color.GREEN),
                box("up").padding(Insets.of(0, 1)).border().position(-5, 1),
                "stays"));
    }
}
