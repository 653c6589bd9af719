package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.grid;
import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Flow;
import dev.whirled.template.Grid;
import dev.whirled.template.SizedComponent;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.template.VerticalAlign;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Two pointers close in from the ends of a sorted list on a pair of numbers that sums to 1,000. */
public final class PairFinder implements Visualization {
    private static final int TARGET = 1000;
    private static final Style LOW =
            Style.NONE.color(Color.BLACK).background(Color.BRIGHT_CYAN).bold();
    private static final Style HIGH =
            Style.NONE.color(Color.BLACK).background(Color.BRIGHT_MAGENTA).bold();
    private static final Style FOUND =
            Style.NONE.color(Color.BLACK).background(Color.BRIGHT_GREEN).bold();

    private final Duration setUp;

    public PairFinder() {
        this(Duration.ofMillis(700));
    }

    /** The set-up time stands in for slow work, such as reading a large input, during which the loading screen shows. */
    PairFinder(Duration setUp) {
        this.setUp = setUp;
    }

    public static void main(String[] args) {
        Player.play(new PairFinder());
    }

    @Override
    public void drive(Producer producer) throws InterruptedException {
        Thread.sleep(setUp.toMillis());
        Random random = new Random(18);
        search(
                IntStream.generate(() -> 1 + random.nextInt(TARGET - 1))
                        .distinct()
                        .limit(50)
                        .sorted()
                        .boxed()
                        .toList(),
                producer);
    }

    static void search(List<Integer> numbers, Producer producer) {
        int low = 0;
        int high = numbers.size() - 1;
        while (low < high) {
            int sum = numbers.get(low) + numbers.get(high);
            producer.send(Frame.of(sum == TARGET ? "found" : "compare")
                    .with("numbers", numbers)
                    .with("low", low)
                    .with("high", high)
                    .duration(Duration.ofMillis(sum == TARGET ? 2000 : 250)));
            if (sum == TARGET) {
                return;
            } else if (sum < TARGET) {
                low++;
            } else {
                high--;
            }
        }
        producer.send(Frame.of("not-found").with("numbers", numbers).duration(Duration.ofSeconds(2)));
    }

    @Override
    public Template template(Frame frame) {
        List<Integer> numbers = frame.getList("numbers", Integer.class);
        if (frame.name().equals("not-found")) {
            List<Text> spent = numbers.stream()
                    .map(number -> cell(number).color(Color.GRAY))
                    .toList();
            return page(
                    width -> board(spent, width),
                    text("No two numbers sum to 1,000").color(Color.BRIGHT_RED));
        }
        int low = frame.getInt("low");
        int high = frame.getInt("high");
        int sum = numbers.get(low) + numbers.get(high);
        Style left = sum == TARGET ? FOUND : LOW;
        Style right = sum == TARGET ? FOUND : HIGH;
        List<Text> cells = numbers.stream().map(PairFinder::cell).toList();
        for (int i = 0; i < cells.size(); i++) {
            if (i < low || i > high) {
                cells.get(i).color(Color.GRAY);
            }
        }
        cells.get(low).style(left);
        cells.get(high).style(right);
        return page(
                width -> board(cells, width),
                box(
                        cell(numbers.get(low)).style(left),
                        " + ",
                        cell(numbers.get(high)).style(right),
                        text(" = " + sum).bold().width(10),
                        verdict(sum).width(31)));
    }

    @Override
    public Optional<Template> loading(Duration elapsed) {
        int lit = (int) (elapsed.toMillis() / 80 % 8);
        List<Text> dots = IntStream.range(0, 8)
                .mapToObj(i -> i == lit
                        ? text(" ● ").color(Color.BRIGHT_CYAN)
                        : text(" · ").color(Color.GRAY))
                .toList();
        return Optional.of(page(width -> box(dots).margin(Insets.of(1, 0)), text("Drawing 50 numbers")));
    }

    private static Text verdict(int sum) {
        if (sum == TARGET) {
            return text("that is the pair").color(Color.BRIGHT_GREEN).bold();
        }
        return sum < TARGET
                ? text("under 1,000: raise the low one").color(Color.BRIGHT_CYAN)
                : text("over 1,000: drop the high one").color(Color.BRIGHT_MAGENTA);
    }

    private static Text cell(int number) {
        return text(" %3s ".formatted(number));
    }

    private static Element board(List<Text> cells, int availableWidth) {
        Grid board =
                grid(10, cells).border(BorderStyle.SOFT).borderColor(Color.GRAY).margin(Insets.of(1, 0));
        return availableWidth > 60 ? board : board.width(4);
    }

    private static Template page(Component middle, Element caption) {
        // The heading is told what the others leave, and is large only if that fits.
        SizedComponent heading = (width, height) -> {
            Text large = text("Pair Finder").titleFont();
            StyledText drawn = large.toText(width);
            boolean fits = drawn.width() <= width && drawn.lines().size() <= height;
            return (fits ? large : text("Pair Finder").bold()).color(Color.BRIGHT_BLUE);
        };
        return Template.of(heading, middle, caption)
                .flow(Flow.T2B)
                .align(Align.CENTER)
                .valign(VerticalAlign.MIDDLE);
    }
}
