package dev.whirled.examples;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.WithScreen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    // doc:named-snapshots
    @ScreenTest(width = 24, height = 2)
    void help(Snapshot snapshot) {
        snapshot.verifyOutput("short", "\u001b[1mUsage:\u001b[0m pod [-v]\n");
        snapshot.verifyOutput("error", () -> System.err.println("pod: no peas"));
    }

    @WithScreen(width = 12, height = 1)
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void counts(int peas, Snapshot snapshot) {
        snapshot.verifyOutput(peas + (peas == 1 ? " pea" : " peas"));
    }
    // doc:end

    // doc:keys
    @WithScreen(width = 12, height = 1)
    @ParameterizedTest
    @ValueSource(strings = {"pea", "bean"})
    void sows(String plant, Snapshot snapshot) {
        snapshot.key(plant).verifyOutput("Sow a " + plant); // sows-pea.frame, sows-bean.frame
    }
    // doc:end
}
