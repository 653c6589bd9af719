package dev.whirled.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.whirled.animation.Frame;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuickSortTest {
    @ScreenTest(width = 40, height = 21)
    void partitioning(Snapshot snapshot) {
        Frame frame = Frame.of("compare")
                .with("values", List.of(3, 30, 11, 36, 19, 25))
                .with("low", 1)
                .with("high", 4)
                .with("pivot", 4)
                .with("at", 2);
        snapshot.verify(new QuickSort().template(frame));
    }

    @Test
    void startsShuffledAndEndsSorted() {
        List<Frame> frames = new ArrayList<>();
        new QuickSort().drive(frames::add);
        List<Integer> sorted = IntStream.rangeClosed(1, 36).boxed().toList();
        List<Integer> first = frames.get(0).getList("values", Integer.class);
        assertEquals(sorted, first.stream().sorted().toList());
        assertNotEquals(sorted, first);
        assertEquals(sorted, frames.get(frames.size() - 1).getList("values", Integer.class));
    }
}
