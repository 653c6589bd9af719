package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Easing;
import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Component;
import dev.whirled.template.Flow;
import dev.whirled.template.Grid;
import dev.whirled.template.Length;
import dev.whirled.template.SizedComponent;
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
    private final List<Tile> board = new ArrayList<>();
    private List<Integer> front = List.of();
    private int distance;
    private int visited;

    /** A place on the board: two characters in a colour, on another. */
    private record Tile(String mark, Color ink, Color paper) {
        /** Returns the colour that stands for the tile where there is no room for its mark. */
        Color color() {
            return paper.equals(Color.DEFAULT) && !mark.isBlank() ? ink : paper;
        }

        Text draw(int zoom) {
            String rest = mark.equals("██") ? mark : "  ";
            return text(mark + rest.repeat(zoom - 1) + ("\n" + rest.repeat(zoom)).repeat(zoom - 1))
                    .color(ink)
                    .background(paper);
        }
    }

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
            board.add(new Tile(
                    !open[place] ? "██" : place == goal ? "◀▶" : "  ",
                    open[place] ? Color.BRIGHT_RED : WALL,
                    Color.DEFAULT));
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
        // A component is composed again on rewinding, so it gets values that later frames do not change.
        List<Tile> tiles = List.copyOf(board);
        String seen = visited + " places seen";
        SizedComponent maze =
                (columns, rows) -> maze(tiles, Math.min(columns / 2 / width, rows / (tiles.size() / width)));
        Component footer = columns -> box(
                        text(columns < 78 ? "" : "Breadth-first search").bold(),
                        text(status).width(Length.grow()).align(Align.CENTER),
                        text(seen).width(20).align(Align.RIGHT))
                .width(Length.grow().max(78));
        return Template.of(maze, footer).flow(Flow.T2B).align(Align.CENTER).valign(VerticalAlign.MIDDLE);
    }

    /** At a zoom of 0, a character shows two places, one above the other. */
    private Grid maze(List<Tile> tiles, int zoom) {
        if (zoom > 0) {
            return grid(width, tiles.stream().map(tile -> tile.draw(zoom)).toList());
        }
        List<Text> pairs = new ArrayList<>();
        for (int place = 0; place < tiles.size(); place++) {
            if (place / width % 2 == 0) {
                Color upper = tiles.get(place).color();
                Color lower =
                        place + width < tiles.size() ? tiles.get(place + width).color() : Color.DEFAULT;
                pairs.add(halves(upper, lower));
            }
        }
        return grid(width, pairs);
    }

    private static Text halves(Color upper, Color lower) {
        if (upper.equals(lower)) {
            return text(upper.equals(Color.DEFAULT) ? " " : "█").color(upper);
        }
        return upper.equals(Color.DEFAULT)
                ? text("▄").color(lower)
                : text("▀").color(upper).background(lower);
    }

    private void paint(int place, String mark, Color color) {
        board.set(place, new Tile(mark, Color.BLACK, color));
    }
}
