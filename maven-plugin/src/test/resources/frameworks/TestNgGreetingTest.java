package app;

import dev.whirled.junit.Snapshot;
import org.testng.annotations.Test;

public class TestNgGreetingTest {
    @Test
    public void greets() {
        Snapshot.run(getClass(), "greets", 16, 2, snapshot -> snapshot.verifyOutput("Hello, peas"));
    }
}
