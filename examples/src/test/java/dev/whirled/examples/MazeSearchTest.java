package dev.whirled.examples;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;

class MazeSearchTest {
    @ScreenTest
    void floodsThenTraces(Snapshot snapshot) {
        snapshot.verify(
                new MazeSearch(),
                frame -> frame.name().equals("solved") || (frame.has("distance") && frame.getInt("distance") == 20));
    }
}
