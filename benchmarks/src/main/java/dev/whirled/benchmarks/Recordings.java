package dev.whirled.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Records ten seconds of a 200x100 Game of Life in each format, and prints the sizes and times. */
final class Recordings {
    private static final String LIFE = """
            import dev.whirled.animation.*;
            import dev.whirled.template.Template;

            public class Life implements Visualization {
                final int rowsInALine;

                public Life(String... arguments) {
                    rowsInALine = Integer.parseInt(arguments[0]);
                }

                public void drive(Producer producer) {
                    java.util.Random random = new java.util.Random(1);
                    int[][] world = new int[100][200];
                    for (int[] row : world) {
                        java.util.Arrays.setAll(row, x -> random.nextInt(10) < 3 ? 1 : 0);
                    }
                    for (int generation = 0; generation < 300; generation++) {
                        producer.send(Frame.of("generation").with("world", world));
                        int[][] next = new int[100][200];
                        for (int y = 0; y < 100; y++) {
                            for (int x = 0; x < 200; x++) {
                                int block = 0;
                                for (int i = 0; i < 9; i++) {
                                    block += world[(y + 99 + i / 3) % 100][(x + 199 + i % 3) % 200];
                                }
                                next[y][x] = block == 3 ? 1 : block == 4 ? world[y][x] : 0;
                            }
                        }
                        world = next;
                    }
                }

                public Template template(Frame frame) {
                    int[][] world = frame.get("world", int[][].class);
                    StringBuilder text = new StringBuilder();
                    for (int y = 0; y < 100; y += rowsInALine) {
                        for (int x = 0; x < 200; x++) {
                            text.append(" ▀▄█".charAt(world[y][x] + 2 * world[y + rowsInALine - 1][x]));
                        }
                        text.append('\\n');
                    }
                    return Template.of(text.toString());
                }
            }
            """;

    private Recordings() {}

    static void measure() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            scratch.write("Life.java", LIFE);
            for (int rowsInALine = 1; rowsInALine <= 2; rowsInALine++) {
                record(scratch, rowsInALine, "life.svg");
                record(scratch, rowsInALine, "life.gif");
                for (int cellWidth : List.of(2, 4, 8)) {
                    record(scratch, rowsInALine, "life.gif", "--cell-width=" + cellWidth);
                }
            }
        }
    }

    private static void record(Scratch scratch, int rowsInALine, String file, String... options)
            throws IOException, InterruptedException {
        String size = "200x" + 100 / rowsInALine;
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Path.of("../engine/target/whirled-cli.jar").toAbsolutePath().toString(),
                "record",
                "Life.java",
                file,
                "--size=" + size,
                "--arg=" + rowsInALine));
        words.addAll(List.of(options));
        double milliseconds = new Command(scratch.folder(), words, "300 frames (10s)").milliseconds();
        System.out.printf(
                Locale.ROOT,
                "record: %s %s %s: %.2f MB in %.1f s%n",
                size,
                file,
                List.of(options),
                Files.size(scratch.folder().resolve(file)) / 1e6,
                milliseconds / 1000);
    }
}
