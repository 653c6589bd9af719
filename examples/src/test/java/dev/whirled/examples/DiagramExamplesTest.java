package dev.whirled.examples;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.util.Set;

class DiagramExamplesTest {
    @ScreenTest(width = 80, height = 24)
    void searchTree(Snapshot snapshot) {
        Set<String> moments = Set.of("35 < 40", "Inserted 62");
        snapshot.verify(new SearchTree(), frame -> moments.contains(frame.getString("says")));
    }

    @ScreenTest(width = 80, height = 24)
    void shortestPaths(Snapshot snapshot) {
        Set<String> moments = Set.of("F is 12 away through E", "H is settled at 20");
        snapshot.verify(new ShortestPaths(), frame -> moments.contains(frame.getString("says")));
    }

    @ScreenTest(width = 80, height = 24)
    void convexHull(Snapshot snapshot) {
        snapshot.verify(new ConvexHull(), frame -> frame.name().equals("done"));
    }
}
