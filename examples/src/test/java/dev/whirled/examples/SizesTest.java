package dev.whirled.examples;

import dev.whirled.animation.Visualization;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Each example in the middle of its work, on a small, a middling and a large terminal. */
class SizesTest {
    @ScreenTest(width = 60, height = 16)
    void small(Snapshot snapshot) {
        verifyAll(snapshot);
    }

    @ScreenTest(width = 120, height = 32)
    void medium(Snapshot snapshot) {
        verifyAll(snapshot);
    }

    @ScreenTest(width = 200, height = 50)
    void large(Snapshot snapshot) {
        verifyAll(snapshot);
    }

    private static void verifyAll(Snapshot snapshot) {
        verify(snapshot, "dashboard", new Dashboard(), 70);
        verify(snapshot, "maze", new MazeSearch(), 30);
        verify(snapshot, "pairs", new PairFinder(Duration.ZERO), 5);
        verify(snapshot, "sort", new QuickSort(), 60);
    }

    private static void verify(Snapshot snapshot, String name, Visualization example, int frameNumber) {
        AtomicInteger sent = new AtomicInteger();
        snapshot.verify(name, example, frame -> sent.incrementAndGet() == frameNumber);
    }
}
