package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Elements.text;
import static dev.whirled.template.Length.grow;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Flow;
import dev.whirled.template.ItemList;
import dev.whirled.template.Template;
import dev.whirled.template.Theme;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.widget.ProgressBar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A made-up rollout to 24 servers: a graph of the traffic, gauges and a scrolling list. It fills any terminal. */
public final class Dashboard implements Visualization {
    private static final int SERVERS = 24;
    private static final int TICKS_PER_SERVER = 4;
    private static final int SAMPLES = 70;
    private static final Theme THEME = Theme.NONE
            .color(Color.indexed(253))
            .background(Color.indexed(234))
            .borderColor(Color.indexed(60))
            .borderStyle(BorderStyle.SOFT)
            .highlight(Color.BLACK, Color.BRIGHT_YELLOW);

    public static void main(String[] args) {
        Player.play(new Dashboard());
    }

    @Override
    public void drive(Producer producer) {
        Random random = new Random(3);
        List<Integer> traffic = new ArrayList<>();
        for (int tick = -SAMPLES; tick <= SERVERS * TICKS_PER_SERVER; tick++) {
            traffic.add((int) (900 + 380 * StrictMath.sin(tick / 7.0) + 170 * StrictMath.sin(tick / 2.9))
                    + random.nextInt(50));
            if (tick >= 0) {
                traffic.remove(0);
                int done = tick / TICKS_PER_SERVER;
                producer.send(Frame.of(done == SERVERS ? "done" : "tick")
                        .with("traffic", traffic)
                        .with("done", done)
                        .with("memory", 40 + tick % 32 + random.nextInt(3))
                        .duration(Duration.ofMillis(done == SERVERS ? 1500 : 100)));
            }
        }
    }

    @Override
    public Template template(Frame frame) {
        List<Integer> traffic = frame.getList("traffic", Integer.class);
        int done = frame.getInt("done");
        int now = traffic.get(traffic.size() - 1);
        Box header = box(
                bright(" Rollout "),
                text("· " + done + " of " + SERVERS + " servers updated").color(Color.GRAY));
        Box requests = panel("Requests", graph(traffic).color(Color.BRIGHT_CYAN))
                .title(TitleSlot.TOP_RIGHT, bright(" " + now + "/s "));
        Box fleet = panel(
                "Fleet",
                gauge("processor", now / 16, Color.BRIGHT_MAGENTA),
                gauge("memory", frame.getInt("memory"), Color.BRIGHT_BLUE),
                gauge("rollout", 100 * done / SERVERS, Color.BRIGHT_GREEN));
        Box charts = box(requests.fill(), fleet.width(grow())).flow(Flow.T2B);
        return Template.of(
                        header, box(charts.fill(), servers(done).height(grow())).fill())
                .flow(Flow.T2B)
                .theme(THEME);
    }

    private static Box gauge(String label, int percent, Color color) {
        ProgressBar bar = ProgressBar.of(100)
                .done(percent)
                .format("{bar} {percent}")
                .glyphs(
                        Style.NONE.color(color).apply("━"),
                        Style.NONE.color(Color.indexed(238)).apply("─"));
        return box(text(label).width(10), bar);
    }

    private static ItemList servers(int done) {
        int active = Math.min(done, SERVERS - 1);
        List<StyledText> rows = new ArrayList<>();
        for (int i = 0; i < SERVERS; i++) {
            String row = " %s web-%s%s  %-9s"
                    .formatted(
                            i < done ? "✓" : i == done ? "▸" : "·",
                            (i + 1) / 10,
                            (i + 1) % 10,
                            i < done ? "live" : i == done ? "updating" : "waiting");
            rows.add(Style.NONE
                    .color(i == active ? Color.DEFAULT : i < done ? Color.BRIGHT_GREEN : Color.GRAY)
                    .apply(row + " "));
        }
        return list(rows).active(active);
    }

    private static Box panel(String title, Object... children) {
        return box(children)
                .flow(Flow.T2B)
                .gap(1)
                .border()
                .title(TitleSlot.TOP_LEFT, bright(" " + title + " "))
                .padding(Insets.of(0, 1));
    }

    private static StyledText bright(String text) {
        return Style.NONE.color(Color.BRIGHT_WHITE).bold().apply(text);
    }
}
