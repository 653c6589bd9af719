package dev.whirled.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.animation.Frame;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PairFinderTest {
    private static final List<Integer> NUMBERS = List.of(12, 87, 140, 263, 391, 455, 609, 772, 850, 996);

    private final PairFinder finder = new PairFinder(Duration.ZERO);

    @ScreenTest(height = 14)
    void loading(Snapshot snapshot) {
        snapshot.verify(finder.loading(Duration.ofMillis(250)).orElseThrow());
    }

    @ScreenTest(height = 14)
    void sumTooLarge(Snapshot snapshot) {
        snapshot.verify(finder.template(pointers("compare", 0, 9)));
    }

    @ScreenTest(height = 14)
    void sumTooSmall(Snapshot snapshot) {
        snapshot.verify(finder.template(pointers("compare", 2, 8)));
    }

    @ScreenTest(height = 14)
    void found(Snapshot snapshot) {
        snapshot.verify(finder.template(pointers("found", 4, 6)));
    }

    @ScreenTest(height = 14)
    void notFound(Snapshot snapshot) {
        snapshot.verify(finder.template(Frame.of("not-found").with("numbers", NUMBERS.subList(0, 4))));
    }

    @ScreenTest
    void endsOnThePairAmongItsFiftyNumbers(Snapshot snapshot) {
        snapshot.verify(finder, frame -> frame.name().equals("found"));
    }

    @Test
    void aSearchEndsWithItsResult() {
        List<Frame> frames = new ArrayList<>();
        PairFinder.search(List.of(1, 400, 600), frames::add);
        PairFinder.search(List.of(1, 500), frames::add);
        assertEquals(
                List.of("compare", "found", "compare", "not-found"),
                frames.stream().map(Frame::name).toList());
    }

    private static Frame pointers(String name, int low, int high) {
        return Frame.of(name).with("numbers", NUMBERS).with("low", low).with("high", high);
    }
}
