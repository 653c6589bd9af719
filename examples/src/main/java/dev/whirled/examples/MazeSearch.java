package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Easing;
import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Flow;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A breadth-first search floods a maze, then traces the shortest way. Frames say only what is new; the factory keeps the board. */
public final class MazeSearch implements Visualization {
    private static final Color WALL = Color.indexed(239);

    private final int width;
    private final int start;
    private final int goal;
    private final List<Integer> moves;
    private final boolean[] open;
    private final List<Text> board = new ArrayList<>();
    private List<Integer> front = List.of();
    private int distance;
    private int visited;

    public MazeSearch() {
        this(39, 21);
    }

    /** Both sides are odd, since walls and passages alternate. */
    MazeSearch(int width, int height) {
        this.width = width;
        start = width + 1;
        goal = width * (height - 1) - 2;
        moves = List.of(1, width, -1, -width);
        open = new boolean[width * height];
        Random random = new Random(5);
        dig(start, random);
        // A few gaps make loops, so that there is a shortest way to find.
        for (int gaps = 0; gaps < open.length / 50; gaps++) {
            open[(1 + 2 * random.nextInt(height / 2)) * width + 2 + 2 * random.nextInt(width / 2 - 1)] = true;
        }
        for (int place = 0; place < open.length; place++) {
            board.add(text(!open[place] ? "██" : place == goal ? "◀▶" : "  ")
                    .color(open[place] ? Color.BRIGHT_RED : WALL));
        }
    }

    public static void main(String[] args) {
        Player.play(new MazeSearch());
    }

    private void dig(int place, Random random) {
        open[place] = true;
        List<Integer> shuffled = new ArrayList<>(moves);
        Collections.shuffle(shuffled, random);
        for (int move : shuffled) {
            int wall = place + move;
            boolean inside = wall > width && wall < goal && wall % width != 0 && wall % width != width - 1;
            if (inside && !open[wall + move]) {
                open[wall] = true;
                dig(wall + move, random);
            }
        }
    }

    @Override
    public void drive(Producer producer) {
        int[] cameFrom = new int[open.length];
        Arrays.fill(cameFrom, -1);
        cameFrom[start] = start;
        List<Integer> wave = List.of(start);
        for (int steps = 0; !wave.isEmpty(); steps++) {
            producer.send(Frame.of("flood")
                    .with("places", wave)
                    .with("distance", steps)
                    .duration(Duration.ofMillis(50)));
            List<Integer> next = new ArrayList<>();
            for (int place : wave.contains(goal) ? List.<Integer>of() : wave) {
                for (int move : moves) {
                    if (open[place + move] && cameFrom[place + move] < 0) {
                        cameFrom[place + move] = place;
                        next.add(place + move);
                    }
                }
            }
            wave = next;
        }
        List<Frame> way = IntStream.iterate(goal, place -> place != start, place -> cameFrom[place])
                .mapToObj(place -> Frame.of("trace").with("place", place))
                .toList();
        producer.sendFrameset(Duration.ofSeconds(2), Easing.BEZIER_IN_OUT, way);
        producer.send(Frame.of("solved")
                .with("place", start)
                .with("steps", way.size())
                .duration(Duration.ofSeconds(2)));
    }

    @Override
    public Template template(Frame frame) {
        int depth = Math.min(100, distance);
        front.forEach(place -> paint(place, "· ", Color.rgb(20 + depth, 140 - depth, 170 + depth / 2)));
        front = List.of();
        String status;
        if (frame.name().equals("flood")) {
            distance = frame.getInt("distance");
            front = frame.getList("places", Integer.class);
            front.forEach(place -> paint(place, "()", Color.BRIGHT_WHITE));
            visited += front.size();
            status = "flooding, " + distance + " steps out";
        } else {
            paint(frame.getInt("place"), "● ", Color.rgb(255, 205, 60));
            status = frame.has("steps") ? "the shortest way has " + frame.getInt("steps") + " steps" : "tracing back";
        }
        return Template.of(
                        grid(width, board),
                        box(
                                        text("Breadth-first search").bold(),
                                        text(status).width(38).align(Align.CENTER),
                                        text(visited + " places seen").width(20).align(Align.RIGHT))
                                .width(78)
                                .align(Align.BETWEEN))
                .flow(Flow.T2B)
                .align(Align.CENTER)
                .valign(VerticalAlign.MIDDLE);
    }

    private void paint(int place, String mark, Color color) {
        board.set(place, text(mark).color(Color.BLACK).background(color));
    }
}
