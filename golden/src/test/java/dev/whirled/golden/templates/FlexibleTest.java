package dev.whirled.golden.templates;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Flow.T2B;
import static dev.whirled.template.Length.grow;
import static dev.whirled.template.Length.percent;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Corner;
import dev.whirled.template.Flow;
import dev.whirled.template.ItemList;
import dev.whirled.template.Junction;
import dev.whirled.template.SizedComponent;
import dev.whirled.template.Template;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.widget.ProgressBar;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Layouts that follow the size of the screen. */
class FlexibleTest {
    private static Template dashboard() {
        List<String> beds = Stream.of(
                        "North wall", "Orchard", "Greenhouse by the pond", "Cold frame", "Herbs", "Terrace", "Nursery")
                .toList();
        List<Integer> rain = List.of(2, 5, 3, 9, 14, 6, 4, 11, 18, 12);
        ProgressBar sown = ProgressBar.of(12).done(7).format("{bar} {percent}");
        // doc:dashboard
        Box header = box("Garden", box().width(grow()), "June").width(grow()).highlight();
        ItemList sidebar = list(beds)
                .active(2)
                .title(TitleSlot.TOP_LEFT, " Beds ")
                .width(percent(30).min(14))
                .height(grow());
        Box main = box(graph(rain).yLabels(), box("Sown ", sown))
                .flow(T2B)
                .border()
                .title(TitleSlot.TOP_LEFT, " Rain ")
                .fill();
        Template screen =
                Template.of(header, box(sidebar, main).gap(1).fill(), "q quits").flow(T2B);
        // doc:end
        return screen;
    }

    @ScreenTest(width = 60, height = 10)
    void small(Snapshot snapshot) {
        snapshot.verify(dashboard());
    }

    @ScreenTest(width = 120, height = 32)
    void large(Snapshot snapshot) {
        snapshot.verify(dashboard());
    }

    @ScreenTest(width = 12, height = 4)
    void aComponentThatKnowsItsHeight(Snapshot snapshot) {
        List<String> log = List.of("dug", "raked", "sown", "watered", "netted");
        // doc:sized-component
        SizedComponent tail = (width, height) ->
                box(log.subList(Math.max(0, log.size() - height), log.size())).flow(T2B);
        // doc:end
        snapshot.verify(Template.of(tail, "(end)").flow(T2B));
    }

    @ScreenTest(width = 40, height = 7)
    void gridsWithGapsAndJunctions(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        grid(2, 1, 2, 3, 4).gap(0, 2).border(),
                        grid(2, 1, 2, 3, 4).gap(1),
                        grid(2, 1, 2, 3, 4)
                                .border(BorderStyle.LIGHT)
                                .junction(Junction.CROSS, "◆")
                                .junction(Junction.TOP, "")
                                .junction(Junction.LEFT, "│")
                                .junction(Junction.RIGHT, ">")
                                .junction(Junction.BOTTOM, "v")
                                .corner(Corner.TOP_LEFT, "*"),
                        grid(3, 1, 2, 3, 4, 5, 6)
                                .border(BorderStyle.SOFT)
                                .align(Align.RIGHT)
                                .fill())
                .gap(1));
    }

    @ScreenTest(width = 44, height = 6)
    void lists(Snapshot snapshot) {
        List<Integer> many = IntStream.range(0, 100).boxed().toList();
        snapshot.verify(Template.of(
                list(many)
                        .active(50)
                        .height(grow())
                        .title(TitleSlot.TOP_CENTER, "Rows")
                        .borderStyle(BorderStyle.SOFT)
                        .borderColor(Color.GREEN),
                list(List.of("no", "border")).active(0).borderSides(),
                list(many).flow(Flow.L2R).separator(" ").active(50).width(grow()),
                list(List.of()).active(0).fill()));
    }
}
