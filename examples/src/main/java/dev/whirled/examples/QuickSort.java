package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Easing;
import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Flow;
import dev.whirled.template.SizedComponent;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.TitleSlot;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Quicksort on a rainbow of bars. The driver sorts the very list that it sends, and the factory keeps the score. */
public final class QuickSort implements Visualization {
    private static final int COUNT = 36;
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private int comparisons;
    private int swaps;

    public static void main(String[] args) {
        Player.play(new QuickSort());
    }

    @Override
    public void drive(Producer producer) {
        List<Integer> values =
                new ArrayList<>(IntStream.rangeClosed(1, COUNT).boxed().toList());
        Collections.shuffle(values, new Random(11));
        producer.send(Frame.of("start").with("values", values).duration(Duration.ofMillis(800)));
        sort(values, 0, COUNT - 1, producer);
        Frame check = Frame.of("check").with("values", values).with("low", 0);
        producer.sendFrameset(
                Duration.ofSeconds(1),
                Easing.QUADRATIC_IN_OUT,
                IntStream.range(0, COUNT).mapToObj(at -> check.with("high", at)).toList());
        producer.send(Frame.of("sorted").with("values", values).duration(Duration.ofMillis(1500)));
    }

    private static void sort(List<Integer> values, int low, int high, Producer producer) {
        if (low >= high) {
            return;
        }
        int boundary = low;
        for (int at = low; at < high; at++) {
            producer.send(step("compare", values, low, high).with("at", at));
            if (values.get(at) < values.get(high) && boundary++ != at) {
                Collections.swap(values, boundary - 1, at);
                producer.send(step("swap", values, low, high).with("at", boundary - 1));
            }
        }
        if (boundary != high) {
            Collections.swap(values, boundary, high);
            producer.send(step("swap", values, low, high).with("pivot", boundary));
        }
        sort(values, low, boundary - 1, producer);
        sort(values, boundary + 1, high, producer);
    }

    private static Frame step(String name, List<Integer> values, int low, int high) {
        return Frame.of(name)
                .with("values", values)
                .with("low", low)
                .with("high", high)
                .with("pivot", high);
    }

    @Override
    public int refreshRate() {
        return 25;
    }

    @Override
    public Template template(Frame frame) {
        comparisons += frame.name().equals("compare") ? 1 : 0;
        swaps += frame.name().equals("swap") ? 1 : 0;
        SizedComponent bars = (width, height) -> bars(frame, width, height);
        return Template.of(
                        box(bars)
                                .border(BorderStyle.SOFT)
                                .borderColor(Color.GRAY)
                                .padding(new Insets(1, 2, 0, 2))
                                .title(
                                        TitleSlot.TOP_LEFT,
                                        Style.NONE
                                                .color(Color.BRIGHT_WHITE)
                                                .bold()
                                                .apply(" Quicksort "))
                                .title(TitleSlot.TOP_RIGHT, " ◆ pivot  ▲ compared "),
                        "compared " + comparisons + " · swapped " + swaps)
                .flow(Flow.T2B)
                .align(Align.CENTER)
                .valign(VerticalAlign.MIDDLE);
    }

    /** Fills the height, but for a row of marks. A few bars get no thicker than the usual number would. */
    private static Box bars(Frame frame, int width, int height) {
        List<Integer> values = frame.getList("values", Integer.class);
        int thickness = Math.max(1, Math.min(width / values.size(), Math.max(2, width / COUNT)));
        List<Text> bars = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            boolean pivot = frame.has("pivot") && frame.getInt("pivot") == i;
            boolean visited = frame.has("at") && frame.getInt("at") == i;
            boolean inPlay = !frame.has("low") || (i >= frame.getInt("low") && i <= frame.getInt("high"));
            Color color = pivot ? Color.BRIGHT_WHITE : rainbow(values.get(i), inPlay ? 1 : 0.35);
            bars.add(text(bar(values.get(i), thickness, height - 1) + "\n" + (pivot ? "◆" : visited ? "▲" : " "))
                    .color(color));
        }
        return box(bars);
    }

    private static String bar(int value, int thickness, int height) {
        StringJoiner rows = new StringJoiner("\n");
        for (int row = height - 1; row >= 0; row--) {
            int eighths = Math.max(0, Math.min(8, value * height * 8 / COUNT - row * 8));
            rows.add(String.valueOf(EIGHTHS.charAt(eighths)).repeat(thickness));
        }
        return rows.toString();
    }

    private static Color rainbow(int value, double light) {
        double turn = 0.8 * value / COUNT;
        return Color.rgb(wave(turn, light), wave(turn - 1.0 / 3, light), wave(turn - 2.0 / 3, light));
    }

    private static int wave(double turn, double light) {
        return (int) (light * (160 + 95 * StrictMath.cos(2 * Math.PI * turn)));
    }
}
