package dev.whirled.benchmarks.render;

import static dev.whirled.diagram.Diagrams.binaryTree;

import dev.tamboui.terminal.Terminal;
import dev.tamboui.widgets.canvas.Canvas;
import dev.tamboui.widgets.canvas.Marker;
import dev.tamboui.widgets.canvas.shapes.Line;
import dev.tamboui.widgets.canvas.shapes.Points;
import dev.whirled.diagram.CanvasDiagram;
import dev.whirled.diagram.Diagrams;
import dev.whirled.diagram.NetworkDiagram;
import dev.whirled.template.Display;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One frame of a diagram that fills the screen, from the user's data to the bytes for the terminal. */
@State(Scope.Thread)
public class DiagramBenchmark {
    private static final int PHASES = 64;
    private static final int CURVES = 3;
    private static final int NETWORK_NODES = 20;

    /** For each phase: the curves, and then the scattered points, each a list of x and y from 0 to 100. */
    private final double[][][][] plots =
            IntStream.range(0, PHASES).mapToObj(DiagramBenchmark::plot).toArray(double[][][][]::new);

    private final List<Node> nodes = new ArrayList<>();
    private final int[] roads = new Random(1).ints(2 * NETWORK_NODES, 1, 4).toArray();
    private final Display display;
    private final Terminal<TamboBackend> terminal;
    private int frame;

    private static final class Node {
        final int key;
        final @Nullable Node[] children = new Node[2];

        Node(int key) {
            this.key = key;
        }
    }

    public DiagramBenchmark() {
        this(OutputStream.nullOutputStream());
    }

    DiagramBenchmark(OutputStream out) {
        display = new Display(out, Scene.WIDTH, Scene.HEIGHT, ColorDepth.TRUE_COLOR);
        terminal = new Terminal<>(new TamboBackend(out));
        new Random(1).ints(0, 10_000).distinct().limit(1000).forEach(key -> nodes.add(new Node(key)));
        nodes.stream().skip(1).forEach(node -> insert(nodes.get(0), node));
    }

    private static void insert(Node parent, Node node) {
        int side = node.key < parent.key ? 0 : 1;
        Node child = parent.children[side];
        if (child == null) {
            parent.children[side] = node;
        } else {
            insert(child, node);
        }
    }

    private static double[][][] plot(int phase) {
        double turn = 2 * Math.PI * phase / PHASES;
        double[][][] plot = new double[CURVES + 1][200][];
        for (int curve = 0; curve < CURVES; curve++) {
            for (int i = 0; i < plot[curve].length; i++) {
                plot[curve][i] =
                        new double[] {i / 2.0, 50 + 45.0 / (curve + 1) * Math.sin(turn + i * (curve + 1) / 20.0)};
            }
        }
        Random random = new Random(2);
        Arrays.setAll(plot[CURVES], i -> new double[] {(random.nextDouble(100) + phase) % 100, random.nextDouble(100)});
        return plot;
    }

    @Benchmark
    public void canvas() {
        double[][][] plot = plots[frame++ % PHASES];
        CanvasDiagram canvas = Diagrams.canvas(0, 0, 100, 100);
        for (int curve = 0; curve < CURVES; curve++) {
            canvas.color(Color.indexed(40 + curve)).path(Arrays.asList(plot[curve]), at -> at[0], at -> at[1]);
        }
        canvas.color(Color.YELLOW).points(Arrays.asList(plot[CURVES]), at -> at[0], at -> at[1]);
        display.draw(Template.of(canvas));
    }

    @Benchmark
    public void tamboCanvas() {
        double[][][] plot = plots[frame++ % PHASES];
        Canvas canvas = Canvas.builder()
                .xBounds(0, 100)
                .yBounds(0, 100)
                .marker(Marker.BRAILLE)
                .paint(context -> {
                    for (int curve = 0; curve < CURVES; curve++) {
                        dev.tamboui.style.Color color = dev.tamboui.style.Color.indexed(40 + curve);
                        double[][] at = plot[curve];
                        for (int i = 1; i < at.length; i++) {
                            context.draw(new Line(at[i - 1][0], at[i - 1][1], at[i][0], at[i][1], color));
                        }
                    }
                    context.draw(Points.of(plot[CURVES], dev.tamboui.style.Color.YELLOW));
                })
                .build();
        terminal.draw(screen -> screen.renderWidget(canvas, screen.area()));
    }

    @Benchmark
    public void tree() {
        Node current = nodes.get(frame++ % nodes.size());
        display.draw(Template.of(
                binaryTree(nodes.get(0), node -> node.children[0], node -> node.children[1], node -> node.key)
                        .mark(current)));
    }

    /** Outside a visualization no place is remembered, so this lays the network out in each frame. */
    @Benchmark
    public void network() {
        NetworkDiagram<Integer> network = Diagrams.network();
        for (int i = 0; i < roads.length; i++) {
            network.edge(i / 2, (i / 2 + roads[i]) % NETWORK_NODES, roads[i]);
        }
        display.draw(Template.of(network.mark(frame++ % NETWORK_NODES)));
    }
}
