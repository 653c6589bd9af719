package dev.whirled.benchmarks;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.list;
import static dev.whirled.template.Elements.text;

import com.sun.management.ThreadMXBean;
import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.template.Element;
import dev.whirled.template.ItemList;
import dev.whirled.template.Template;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableStyle;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times each job, and counts what it allocates, at a size and at a tenth of it. */
final class Growth {
    private static final long LEAST_NANOSECONDS = 150_000_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Keeps results alive, so that the work cannot be optimised away. */
    static volatile @Nullable Object result;

    private final Table table =
            Table.of().style(TableStyle.MARKDOWN).heading("Job", "ms", "time grew", "KB allocated", "allocation grew");
    private final int rounds;

    private Growth(int rounds) {
        this.rounds = rounds;
    }

    static void measure(int rounds) throws IOException {
        Growth growth = new Growth(rounds);
        try (Scratch scratch = Scratch.create()) {
            PrintStream out = System.out;
            System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            ManySnapshots.run(10_000, scratch.folder(), true);
            System.setOut(out);
            growth.add("10,000 snapshots", 10_000, size -> () -> ManySnapshots.run(size, scratch.folder(), false));
        }
        growth.add("list of 100,000 rows, built and painted", 100_000, size -> {
            List<String> rows = rows("row ", size);
            return () -> Template.of(list(rows).viewport(20).active(size / 2)).render(80, 24);
        });
        growth.add("the same list, painted again", 100_000, size -> {
            ItemList list = list(rows("row ", size)).viewport(20);
            return () -> Template.of(list.active(size / 2)).render(80, 24);
        });
        growth.add("table of 100,000 rows", 100_000, size -> () -> table(size));
        growth.add("500 nested boxes", 499, size -> () -> nested(size));
        growth.add("diff of two wholly different 2,000-row screens", 2000, Growth::diff);
        growth.add("100 MB of plain text through the emulator", 100, Growth::emulate);
        growth.table.print();
        System.out.println();
    }

    private void add(String name, int size, IntFunction<Supplier<Object>> job) {
        List<Supplier<Object>> sizes = List.of(job.apply((size + 9) / 10), job.apply(size));
        List<Samples> times = List.of(new Samples(), new Samples());
        List<Samples> bytes = List.of(new Samples(), new Samples());
        sizes.forEach(warmUp -> time(warmUp, new Samples(), new Samples()));
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < sizes.size(); i++) {
                time(sizes.get(i), times.get(i), bytes.get(i));
            }
        }
        table.row(
                name,
                times.get(1),
                Samples.format(times.get(1).over(times.get(0))) + "x",
                bytes.get(1),
                Samples.format(bytes.get(1).over(bytes.get(0))) + "x");
    }

    private static void time(Supplier<Object> job, Samples milliseconds, Samples kilobytes) {
        System.gc();
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        int runs = 0;
        do {
            result = job.get();
            runs++;
        } while (System.nanoTime() - start < LEAST_NANOSECONDS);
        milliseconds.add((System.nanoTime() - start) / 1e6 / runs);
        kilobytes.add((THREADS.getCurrentThreadAllocatedBytes() - allocated) / 1e3 / runs);
    }

    private static List<String> rows(String word, int count) {
        return IntStream.range(0, count).mapToObj(i -> word + (1_000_000 + i)).toList();
    }

    private static Object table(int rows) {
        Table table = Table.of().heading("Row", "Pea", "Pods");
        for (int row = 0; row < rows; row++) {
            table.row(1_000_000 + row, "Alderman", row % 100);
        }
        return table.toText(80);
    }

    private static Object nested(int depth) {
        Element element = text("pea");
        for (int level = 0; level < depth; level++) {
            element = box(element);
        }
        return Template.of(element).render(80, 24);
    }

    private static Supplier<Object> diff(int height) {
        Content expected = Content.of(Screen.of(80, height, String.join("\n", rows("old ", height))));
        Content actual = Content.of(Screen.of(80, height, String.join("\n", rows("\033[32mnew ", height))));
        return () -> {
            List<String> lines = new ArrayList<>();
            Differences.write(expected, actual, Repertoire.UNICODE, lines::add);
            return lines;
        };
    }

    private static Supplier<Object> emulate(int megabytes) {
        byte[] tenThousand = "All the peas of one pod look alike, more or less\r\n"
                .repeat(200)
                .getBytes(StandardCharsets.US_ASCII);
        return () -> {
            Emulator emulator = new Emulator(80, 24);
            for (long fed = 0; fed < megabytes * 1_000_000L; fed += tenThousand.length) {
                emulator.write(tenThousand, 0, tenThousand.length);
            }
            return emulator.screen();
        };
    }
}
