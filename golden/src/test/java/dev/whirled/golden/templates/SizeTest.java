package dev.whirled.golden.templates;

import static dev.whirled.template.Axis.HORIZONTAL;
import static dev.whirled.template.Axis.VERTICAL;
import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Flow.T2B;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Box;
import dev.whirled.template.Side;
import dev.whirled.template.Sizing;
import dev.whirled.template.Template;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;

/** Sizes, clipping and scrollbars. */
class SizeTest {
    private static Box digits() {
        return box(1, 2, 3, 4, 5, 6, 7, 8, 9).border();
    }

    @ScreenTest(width = 30, height = 7)
    void sizing(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box("content").width(7).height(3).padding(1).border(),
                box("border")
                        .width(7)
                        .height(5)
                        .padding(1)
                        .sizing(Sizing.BORDER)
                        .border(),
                box("tight").width(5).height(3).padding(2).sizing(Sizing.BORDER).border(),
                box("none").width(1).height(1).sizing(Sizing.BORDER).border()));
    }

    @ScreenTest(width = 20, height = 4)
    void emptyContainers(Snapshot snapshot) {
        snapshot.verify(Template.of(box().border(), grid(3).width(2).height(1).border(), grid(2).border()));
    }

    @ScreenTest(width = 12, height = 4)
    void halfAWideCharacter(Snapshot snapshot) {
        snapshot.verify(Template.of(
                box(text("豆莢豆").background(Color.GREEN))
                        .width(4)
                        .contentStart(-1, 0)
                        .border(),
                box(text("豆莢").width(3).underline()).border()));
    }

    @ScreenTest(width = 24, height = 6)
    void verticalScrollbars(Snapshot snapshot) {
        snapshot.verify(Template.of(
                digits().flow(T2B).height(4).scrollbar(VERTICAL),
                digits().flow(T2B).height(4).scrollbar(VERTICAL).contentStart(0, -3),
                digits().flow(T2B).height(4).scrollbar(VERTICAL).valign(VerticalAlign.BOTTOM),
                digits().flow(T2B).height(4).scrollbar(VERTICAL).contentStart(0, -8),
                digits().flow(T2B).height(4).scrollbar(VERTICAL).contentStart(0, 2),
                box(1).height(4).scrollbar(VERTICAL).border()));
    }

    @ScreenTest(width = 26, height = 5)
    void horizontalScrollbars(Snapshot snapshot) {
        snapshot.verify(Template.of(
                digits().width(4).scrollbar(HORIZONTAL),
                digits().width(4).scrollbar(HORIZONTAL).align(Align.CENTER),
                digits().width(4).scrollbar(HORIZONTAL).contentStart(Side.RIGHT, 0),
                box("abcdef\nghijkl\nmnopqr\nstuvwx")
                        .width(3)
                        .height(2)
                        .scrollbar(HORIZONTAL)
                        .scrollbar(VERTICAL)
                        .contentStart(-3, -2)
                        .border()));
    }

    @ScreenTest(width = 8, height = 4)
    void theRootFillsTheScreen(Snapshot snapshot) {
        snapshot.verify(Template.of("a long line", 2, 3, 4)
                .flow(T2B)
                .scrollbar(VERTICAL)
                .border());
    }
}
