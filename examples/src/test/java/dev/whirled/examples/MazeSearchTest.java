package dev.whirled.examples;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;

class MazeSearchTest {
    @ScreenTest(height = 8)
    void floodsThenTraces(Snapshot snapshot) {
        snapshot.verify(
                new MazeSearch(9, 7),
                frame -> frame.name().equals("solved") || (frame.has("distance") && frame.getInt("distance") == 4));
    }
}
