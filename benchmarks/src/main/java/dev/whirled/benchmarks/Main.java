package dev.whirled.benchmarks;

import dev.whirled.benchmarks.render.DiagramRendering;
import dev.whirled.benchmarks.render.Rendering;
import java.util.ArrayList;
import java.util.List;

/** Runs the named measurements, or all, and ends with the headline ratios. */
public final class Main {
    private static final List<String> PARTS = List.of(
            "growth", "view", "keys", "commands", "record", "watch", "emulate", "render", "diagram", "snapshot");

    private Main() {}

    public static void main(String[] args) throws Exception {
        List<String> parts = new ArrayList<>(List.of(args));
        boolean quick = parts.remove("--quick");
        if (!PARTS.containsAll(parts)) {
            System.err.println("Usage: benchmarks/run [--quick] " + PARTS);
            System.exit(2);
        }
        parts = parts.isEmpty() ? PARTS : parts;
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        List<String> ratios = new ArrayList<>();
        if (parts.contains("growth")) {
            Growth.measure(quick ? 3 : 7);
        }
        if (parts.contains("view")) {
            ViewGoal.measure(quick ? 3 : 11);
        }
        if (parts.contains("keys")) {
            Keystrokes.measure(quick);
        }
        if (parts.contains("commands")) {
            Commands.measure(quick);
        }
        if (parts.contains("record")) {
            Recordings.measure();
        }
        if (parts.contains("watch")) {
            Watch.measure(quick ? 3 : 7).forEach(System.out::println);
        }
        if (parts.contains("emulate")) {
            ratios.addAll(Emulation.measure(quick));
        }
        if (parts.contains("render")) {
            ratios.addAll(Rendering.measure(quick));
        }
        if (parts.contains("diagram")) {
            ratios.add(DiagramRendering.measure(quick));
        }
        if (parts.contains("snapshot")) {
            ratios.add(Snapshots.measure(quick ? 15 : 41));
        }
        ratios.forEach(System.out::println);
    }
}
