package dev.whirled.golden.watch;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.cli.internal.app.ClassPath;
import dev.whirled.cli.internal.app.Programs;
import dev.whirled.cli.internal.watch.Watching;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How a watched program looks. */
class WatchScreensTest {
    private static final List<Step> STRUCTURES = steps("src/test/resources/watched/Structures.java");

    @ScreenTest
    void sort(Snapshot snapshot) {
        verifyBothSizes(snapshot, first(steps("../examples/watch/Sort.java"), "Sort.java:18"));
    }

    @ScreenTest
    void reverseList(Snapshot snapshot) {
        verifyBothSizes(snapshot, nth(steps("../examples/watch/ReverseList.java"), "ReverseList.java:14", 3));
    }

    @ScreenTest
    void subsequence(Snapshot snapshot) {
        verifyBothSizes(snapshot, nth(steps("../examples/watch/Subsequence.java"), "Subsequence.java:8", 5));
    }

    @ScreenTest
    void aTreeWithTheValueJustReturned(Snapshot snapshot) {
        snapshot.verify(nth(STRUCTURES, "Structures.java:30", 10).render(100, 30));
    }

    @ScreenTest
    void sharedAndCyclicReferences(Snapshot snapshot) {
        snapshot.verify(first(STRUCTURES, "Structures.java:46").render(100, 30));
    }

    @ScreenTest
    void collectionsAndOutput(Snapshot snapshot) {
        snapshot.verify(first(STRUCTURES, "Structures.java:55").render(100, 30));
    }

    @ScreenTest
    void barsAndAMillionElements(Snapshot snapshot) {
        snapshot.verify(first(STRUCTURES, "Structures.java:62").render(100, 30));
    }

    @ScreenTest
    void anUncaughtException(Snapshot snapshot) {
        snapshot.verify(first(STRUCTURES, "uncaught").render(80, 24));
    }

    @Test
    void anySizeCanBeDrawn() {
        for (String name : List.of(
                "Structures.java:38", "Structures.java:46", "Structures.java:55", "Structures.java:62", "uncaught")) {
            for (int width : List.of(1, 2, 7, 39, 40, 61, 300)) {
                for (int height : List.of(1, 2, 3, 5, 11, 12, 13, 14, 17, 90)) {
                    assertDoesNotThrow(
                            () -> first(STRUCTURES, name).render(width, height), name + " at " + width + "x" + height);
                }
            }
        }
    }

    private static void verifyBothSizes(Snapshot snapshot, Step step) {
        snapshot.verify("large", step.render(100, 30));
        snapshot.verify("small", step.render(80, 24));
    }

    private static Step first(List<Step> steps, String name) {
        return nth(steps, name, 1);
    }

    private static Step nth(List<Step> steps, String name, int count) {
        return steps.stream().filter(step -> step.name().equals(name)).toList().get(count - 1);
    }

    private static List<Step> steps(String file) {
        List<Step> steps = new ArrayList<>();
        VirtualRun.run(
                Watching.DEFAULTS.open(Programs.find(file, new ClassPath(null), List.of()), List.of()),
                VirtualRun.Limits.ofTest(),
                steps::add);
        return steps;
    }
}
