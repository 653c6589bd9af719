package dev.whirled.benchmarks.render;

import dev.whirled.benchmarks.Samples;
import dev.whirled.emulator.Emulator;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableStyle;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Checks that both canvases draw the same plot, then times the diagrams in turns, each in a fresh JVM. */
public final class DiagramRendering {
    private record Entry(String method, Samples microseconds, Samples kilobytes) {}

    private DiagramRendering() {}

    /** Returns TamboUI's time for the canvas over Whirled's. */
    public static String measure(boolean quick) throws RunnerException {
        checkCanvases();
        List<Entry> entries = Stream.of("canvas", "tamboCanvas", "tree", "network")
                .map(method -> new Entry(method, new Samples(), new Samples()))
                .toList();
        for (int round = 0; round < (quick ? 3 : 5); round++) {
            for (Entry entry : entries) {
                Rendering.time(
                        new OptionsBuilder().include(DiagramBenchmark.class.getName() + "." + entry.method + "$"),
                        entry.microseconds,
                        entry.kilobytes);
            }
        }
        Table table = Table.of().style(TableStyle.MARKDOWN).heading("Diagram", "µs", "KB allocated");
        entries.forEach(entry -> table.row(entry.method, entry.microseconds, entry.kilobytes));
        table.print();
        System.out.println();
        return "canvas " + Samples.format(entries.get(1).microseconds.over(entries.get(0).microseconds));
    }

    /** The two round a line's dots differently, so about a tenth of the cells differ. */
    private static void checkCanvases() {
        String ours = tenthFrame(DiagramBenchmark::canvas);
        String theirs = tenthFrame(DiagramBenchmark::tamboCanvas);
        long either = IntStream.range(0, ours.length())
                .filter(i -> ours.charAt(i) > ' ' || theirs.charAt(i) > ' ')
                .count();
        long both = IntStream.range(0, ours.length())
                .filter(i -> ours.charAt(i) > ' ' && theirs.charAt(i) > ' ')
                .count();
        if (both <= 0.85 * either) {
            throw new IllegalStateException(
                    "The canvases share " + both + " of " + either + " cells:\n" + ours + "\n" + theirs);
        }
    }

    private static String tenthFrame(Consumer<DiagramBenchmark> draw) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DiagramBenchmark benchmark = new DiagramBenchmark(out);
        IntStream.range(0, 10).forEach(frame -> draw.accept(benchmark));
        Emulator terminal = new Emulator(Scene.WIDTH, Scene.HEIGHT);
        terminal.write(out.toString(StandardCharsets.UTF_8).replace("\n", "\r\n"));
        StringBuilder cells = new StringBuilder();
        terminal.screen()
                .toString()
                .lines()
                .forEach(row -> cells.append(row)
                        .append(" ".repeat(Scene.WIDTH - row.length()))
                        .append('\n'));
        return cells + " ".repeat((Scene.WIDTH + 1) * Scene.HEIGHT - cells.length());
    }
}
