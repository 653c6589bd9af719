package app

import dev.whirled.junit.ScreenTest
import dev.whirled.junit.Snapshot

class KotlinGreetingTest {
    @ScreenTest(width = 16, height = 2)
    fun `greets the peas`(snapshot: Snapshot) {
        snapshot.verifyOutput("Hello, peas")
    }
}
