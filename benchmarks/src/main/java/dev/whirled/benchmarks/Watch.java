package dev.whirled.benchmarks;

import dev.whirled.cli.internal.app.ClassPath;
import dev.whirled.cli.internal.app.Programs;
import dev.whirled.cli.internal.watch.Watching;
import dev.whirled.cli.internal.watch.debugger.Launch;
import dev.whirled.cli.internal.watch.debugger.Tracer;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.view.ArrayLook;
import dev.whirled.cli.internal.watch.view.StepPictures;
import dev.whirled.template.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Times a watched program's first frame against {@code java Sort.java}, and its steps against reading all anew. */
final class Watch {
    private static final int WARM_STEPS = 500;
    private static final String SORT = """
            public class Sort {
                static class Node {
                    int key;
                    Node left, right;
                }

                static Node insert(Node node, int key) {
                    if (node == null) {
                        node = new Node();
                        node.key = key;
                    } else if (key < node.key) {
                        node.left = insert(node.left, key);
                    } else {
                        node.right = insert(node.right, key);
                    }
                    return node;
                }

                static void sort(int[] a, Node root) {
                    for (int i = 1; i < a.length; i++) {
                        for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
                            int moved = a[j];
                            a[j] = a[j - 1];
                            a[j - 1] = moved;
                        }
                        root = insert(dropLeast(root), i * 37 % 100);
                    }
                }

                static Node dropLeast(Node node) {
                    if (node.left == null) {
                        return node.right;
                    }
                    node.left = dropLeast(node.left);
                    return node;
                }

                public static void main(String[] args) {
                    int[] a = new java.util.Random(7).ints(50, 0, 100).toArray();
                    Node root = null;
                    for (int i = 0; i < 30; i++) {
                        root = insert(root, (50 + i * 37) % 100);
                    }
                    sort(a, root);
                    System.out.println("sorted from " + a[0]);
                }
            }
            """;

    private Watch() {}

    static List<String> measure(int rounds) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path source = scratch.write("Sort.java", SORT);
            return List.of(
                    firstFrame(scratch, 2 * rounds + 1), steps(source, rounds, false), steps(source, rounds, true));
        }
    }

    /** The time of {@code still} has in it the end of both JVMs, which {@code play} does not wait for. */
    private static String firstFrame(Scratch scratch, int rounds) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar =
                Path.of("../engine/target/whirled-cli.jar").toAbsolutePath().toString();
        Command plain = new Command(scratch.folder(), List.of(java, "Sort.java"), "sorted from");
        Command watched = new Command(
                scratch.folder(), List.of(java, "-jar", jar, "still", "Sort.java", "--frame", "1"), "Call stack");
        watched.milliseconds();
        Samples running = new Samples();
        Samples watching = new Samples();
        for (int round = 0; round < rounds; round++) {
            running.add(plain.milliseconds());
            watching.add(watched.milliseconds());
        }
        return "watch: first frame " + watching + " ms, java Sort.java " + running + " ms: "
                + Samples.format(watching.over(running)) + "x the time";
    }

    private static String steps(Path source, int rounds, boolean drawn) throws InterruptedException {
        Launch launch = new Watching(List.of(), "sort", List.of(), null, null, null)
                .launch(Programs.find(source.toString(), new ClassPath(null), List.of()), List.of());
        Samples remembering = new Samples();
        Samples anew = new Samples();
        for (int round = 0; round < rounds; round++) {
            remembering.add(stepsPerSecond(launch, true, drawn));
            anew.add(stepsPerSecond(launch, false, drawn));
        }
        return "watch: " + remembering + " steps a second" + (drawn ? ", each drawn at 100x30" : "") + ", " + anew
                + " when every object is read anew: " + Samples.format(remembering.over(anew)) + "x";
    }

    private static double stepsPerSecond(Launch launch, boolean remember, boolean drawn) throws InterruptedException {
        StepPictures pictures = new StepPictures(ArrayLook.AUTO);
        List<Long> times = new ArrayList<>();
        AtomicReference<ProgramState> last = new AtomicReference<>();
        Tracer.Result result = Tracer.run(launch, remember, state -> {
            if (state.heap().size() < 30) {
                throw new IllegalStateException("The array and the tree are not in view");
            }
            ProgramState before = Objects.requireNonNullElse(last.getAndSet(state), state);
            if (drawn) {
                Template.of(pictures.of(new Step(state, before, Set.of()))).render(100, 30);
            }
            times.add(System.nanoTime());
        });
        if (result.status() != 0) {
            throw new IllegalStateException("The program failed: " + result);
        }
        // The last step is the exit.
        int end = times.size() - 2;
        return (end - WARM_STEPS) * 1e9 / (times.get(end) - times.get(WARM_STEPS));
    }
}
