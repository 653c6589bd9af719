package dev.whirled.examples;

import static dev.whirled.diagram.Diagrams.canvas;
import static dev.whirled.template.Elements.column;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Andrew's monotone chain: the lower half of a convex hull from the left, and then the upper half from the right. */
public final class ConvexHull implements Visualization {
    private final List<Point> points = scatter(new Random(4));
    private final List<Point> hull = new ArrayList<>();

    record Point(int x, int y) {}

    public static void main(String[] args) {
        Player.play(new ConvexHull());
    }

    private static List<Point> scatter(Random random) {
        return Stream.generate(() -> new Point(random.nextInt(101) - 50, random.nextInt(101) - 50))
                .filter(point -> point.x * point.x + point.y * point.y < 2500)
                .limit(30)
                .sorted(Comparator.comparingInt(Point::x).thenComparingInt(Point::y))
                .toList();
    }

    @Override
    public void drive(Producer producer) {
        for (Point point : points) {
            extend(point, 1, producer);
        }
        int lower = hull.size();
        for (int i = points.size() - 2; i >= 0; i--) {
            extend(points.get(i), lower, producer);
        }
        producer.send(Frame.of("done").with("says", "The hull has " + (hull.size() - 1) + " corners"));
    }

    private void extend(Point point, int kept, Producer producer) {
        hull.add(point);
        producer.send(Frame.of("add").with("says", "Add " + point.x + ", " + point.y));
        while (hull.size() > kept + 1 && !turnsLeft(hull.get(hull.size() - 3), hull.get(hull.size() - 2), point)) {
            Point dropped = hull.remove(hull.size() - 2);
            producer.send(Frame.of("drop").with("says", "No left turn at " + dropped.x + ", " + dropped.y));
        }
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
    }

    @Override
    public int refreshRate() {
        return 5;
    }

    @Override
    public Template template(Frame frame) {
        var plane = canvas().axes().color(Color.BLUE).markers(points, Point::x, Point::y);
        plane.color(Color.GREEN).path(hull, Point::x, Point::y);
        plane.color(Color.YELLOW).markers(hull, Point::x, Point::y);
        return Template.of(column(frame.getString("says"), plane));
    }
}
