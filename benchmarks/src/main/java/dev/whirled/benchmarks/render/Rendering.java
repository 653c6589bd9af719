package dev.whirled.benchmarks.render;

import dev.whirled.benchmarks.Samples;
import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableStyle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks that all libraries draw the same screens, then times them in turns, each in a fresh JVM. */
public final class Rendering {
    private static final int CHECKED_FRAMES = 200;

    private record Entry(Library library, double bytesOut, Samples microseconds, Samples kilobytes) {}

    private Rendering() {}

    /** Returns, for each scene, TamboUI's time over Whirled's. */
    public static List<String> measure(boolean quick) throws IOException, RunnerException {
        Table table = Table.of()
                .style(TableStyle.MARKDOWN)
                .heading("Scene", "Library", "µs", "over Whirled", "KB allocated", "bytes out");
        List<String> ratios = new ArrayList<>();
        for (Scene scene : Scene.values()) {
            List<Screen> screens = new ArrayList<>();
            List<Entry> entries = new ArrayList<>();
            for (Library library : Library.values()) {
                if (library.draws(scene)) {
                    entries.add(new Entry(library, check(scene, library, screens), new Samples(), new Samples()));
                }
            }
            for (int round = 0; round < (quick ? 3 : 5); round++) {
                for (Entry entry : entries) {
                    // The two libraries outside the headline ratio get fewer rounds.
                    if (round < (quick ? 1 : 3)
                            || entry.library == Library.WHIRLED
                            || entry.library == Library.TAMBOUI) {
                        time(scene, entry);
                    }
                }
            }
            for (Entry entry : entries) {
                String ratio = Samples.format(entry.microseconds.over(entries.get(0).microseconds));
                table.row(
                        name(scene),
                        name(entry.library),
                        entry.microseconds,
                        ratio,
                        entry.kilobytes,
                        Samples.format(entry.bytesOut));
                if (entry.library == Library.TAMBOUI) {
                    ratios.add(name(scene) + " " + ratio);
                }
            }
        }
        table.print();
        System.out.println();
        return ratios;
    }

    /** Holds each frame against the first library's, and returns the mean bytes of the frames after the first. */
    private static double check(Scene scene, Library library, List<Screen> screens) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Renderer renderer = library.open(out);
        Emulator terminal = new Emulator(Scene.WIDTH, Scene.HEIGHT);
        long bytes = 0;
        for (int frame = 0; frame < CHECKED_FRAMES; frame++) {
            renderer.draw(scene, frame);
            bytes += frame == 0 ? 0 : out.size();
            // As a terminal's line discipline would.
            terminal.write(out.toString(StandardCharsets.UTF_8).replace("\n", "\r\n"));
            out.reset();
            Screen screen = terminal.screen().withoutCursor();
            if (screens.size() == frame) {
                screens.add(screen);
            } else if (!screens.get(frame).equals(screen)) {
                throw new IllegalStateException(library + " draws frame " + frame + " of " + scene + " differently:\n"
                        + screen + "\ninstead of\n" + screens.get(frame));
            }
        }
        return (double) bytes / (CHECKED_FRAMES - 1);
    }

    private static void time(Scene scene, Entry entry) throws RunnerException {
        time(
                new OptionsBuilder()
                        .include(FrameBenchmark.class.getName())
                        .param("scene", scene.name())
                        .param("library", entry.library.name()),
                entry.microseconds,
                entry.kilobytes);
    }

    /** Runs one benchmark in a fresh JVM, and adds its figures. */
    static void time(ChainedOptionsBuilder benchmark, Samples microseconds, Samples kilobytes) throws RunnerException {
        RunResult result = new Runner(benchmark
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(400))
                        .forks(1)
                        // Memory that is touched for the first time is slow, which would count against who allocates
                        // more.
                        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                        .addProfiler("gc")
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        microseconds.add(result.getPrimaryResult().getScore());
        kilobytes.add(Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()
                / 1000);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
