package dev.whirled.examples;

import dev.whirled.animation.Frame;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.util.List;

class DashboardTest {
    private final Frame midway = Frame.of("tick")
            .with("traffic", List.of(500, 900, 700, 1300, 1100, 800))
            .with("done", 16)
            .with("memory", 55);

    @ScreenTest
    void theListScrollsToTheServerInHand(Snapshot snapshot) {
        snapshot.verify(new Dashboard().template(midway));
    }

    @ScreenTest(width = 56)
    void narrow(Snapshot snapshot) {
        snapshot.verify(new Dashboard().template(midway));
    }

    @ScreenTest
    void ends(Snapshot snapshot) {
        snapshot.verify(new Dashboard(), frame -> frame.name().equals("done"));
    }
}
